import type { Page } from '../../../markdown/page.ts';

export interface Field {
  key: string;
  value: string;
  indent: number;
  line: number;
}

/** `key: value`, `- key: value` or TOML's `key = value`. */
const FIELD = /^([ \t]*(?:- +)?)(["']?)([^\s"'#:=[{-][^"':=]*?)\2 *(?::(?= |$)|=(?= )) *(.*)$/;

/** The keys of some lines, without the text of values that span lines. */
export function fieldsIn(lines: string[], firstLine: number): Field[] {
  const fields: Field[] = [];
  for (const [index, text] of lines.entries()) {
    const [, margin, , key = '', value = ''] = FIELD.exec(text) ?? [];
    const last = fields.at(-1);
    const continuesValue = last !== undefined && last.value !== '' && (margin?.length ?? 0) > last.indent;
    if (margin !== undefined && !continuesValue)
      fields.push({ key, value: value.trimEnd(), indent: margin.length, line: firstLine + index });
  }
  return fields;
}

export const frontMatterLines = ({ frontMatter }: Page): string[] => frontMatter.split('\n').slice(1, -1);
export const fieldsOf = (page: Page): Field[] => fieldsIn(frontMatterLines(page), 2);
export const unquoted = (value: string): string => value.replace(/ +#.*/, '').replace(/^(["'])(.*)\1$/, '$2');
