import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { dependency } from '../../languages/dependency.ts';
import { fieldsOf, frontMatterLines } from '../../read/markup/front-matter.ts';
import type { Draft, LineFix } from '../rule.ts';
import { lineAt } from './shared.ts';

const PLAIN_VALUE = /[\p{L}\d/<(](?:[^:#\t]|:(?=\S)|(?<=\S)#)*/u.source;
const QUOTED_VALUE = /"[^"\\]*"|'(?:[^']|'')*'/.source;
/** `title: Plain words`, which needs no parser. */
const PLAIN_FIELD = new RegExp(`^[\\p{L}\\w-]+: +(?:${PLAIN_VALUE}|(?:${QUOTED_VALUE}) *)$`, 'u');
/** A key and its value, whatever became of the colon and the space between them. */
const LOOSE_FIELD = /^(\s*[\w-]+) ?[:：]\s*(\S.*)$/;
/** `"words"` or `'words'`, perhaps with a comment. */
const TOML_STRING = /^(?:"(?:[^"\\]|\\.)*"|'[^']*') *(?:#.*)?$/;
const TOML_LONG_STRING = /^(?:"""|''')/;
/** Beyond these, no line is tried by itself. */
const MAX_LINES_TRIED = 200;

/** `title: "Long words`, with the quote that it leaves open as a group. */
const OPENS_QUOTE = /^[\w-]+: +(["'])(?:(?!\1).)*$/;

/** The generators' parsers let a quoted value go on at the start of the next line, which the standard does not. */
const withQuotedLinesIndented = (lines: string[]): string[] =>
  lines.map((line, index) => {
    const quote = OPENS_QUOTE.exec(lines[index - 1] ?? '')?.[1];
    return quote && line.trimEnd().endsWith(quote) && !LOOSE_FIELD.test(line) ? ` ${line}` : line;
  });

export function yamlError(lines: string[]): { line: number; column: number; reason: string } | undefined {
  const keys = lines.filter(Boolean).map((line) => PLAIN_FIELD.test(line) && line.slice(0, line.indexOf(':')));
  if (keys.every(Boolean) && new Set(keys).size === keys.length) return undefined;
  const { parseDocument, isMap } = dependency('yaml') as typeof import('yaml');
  const document = parseDocument(withQuotedLinesIndented(lines).join('\n'));
  const [error] = document.errors;
  if (error) {
    const { line = 1, col = 1 } = error.linePos?.[0] ?? {};
    return { line: Math.min(line, lines.length), column: col, reason: error.message.replace(/ at line [^]*/, '') };
  }
  try {
    document.toJS();
  } catch (unresolved) {
    const alias = lines.findIndex((line) => line.includes(': *'));
    return { line: Math.max(0, alias) + 1, column: 1, reason: (unresolved as Error).message };
  }
  const isFields = document.contents === null || isMap(document.contents);
  return isFields ? undefined : { line: 1, column: 1, reason: 'It has no `key: value`' };
}

/** The line with its value in double quotes, unless it is unclear where the value starts and ends. */
function requoted(line: string): string | undefined {
  const [, key, written = ''] = LOOSE_FIELD.exec(line.trimEnd()) ?? [];
  const value = /^(["']).*\1$/.test(written) ? written.slice(1, -1) : written;
  const isAmbiguous = /^["'[{]/.test(value) && value === written;
  return key && !isAmbiguous ? `${key}: ${JSON.stringify(value.replaceAll('\\"', '"'))}` : undefined;
}

/** The indexes of the fields of one line that are no YAML by themselves. A parser may notice only lines later. */
function faultyFields(lines: string[]): number[] {
  const indentOf = (line = ''): number => Math.max(0, line.search(/\S/));
  let textIndent = Infinity;
  return lines.slice(0, MAX_LINES_TRIED).flatMap((line, index) => {
    if (!line.trim() || indentOf(line) > textIndent) return [];
    const isField = LOOSE_FIELD.test(line);
    textIndent = isField ? indentOf(line) : Infinity;
    return isField && indentOf(lines[index + 1]) <= indentOf(line) && yamlError([line]) ? index : [];
  });
}

/** Jekyll takes the last of two equal keys, where the generators that have a name here stop. */
const onlyRepeatsKey = (lines: string[]): boolean =>
  !yamlError([...new Map(lines.map((line, index) => [/^[\w-]+:/.exec(line)?.[0] ?? index, line])).values()]);

function findInYaml({ site, original: { page: original }, translation: { page } }: PagePair): Draft[] {
  const lines = frontMatterLines(page);
  const error = yamlError(lines);
  if (!error || (original.frontMatter.startsWith('-') && yamlError(frontMatterLines(original)))) return [];
  const faulty = new Map(faultyFields(lines).map((index) => [index, requoted(lines[index] ?? '')]));
  const isMended = faulty.size > 0 && !yamlError(lines.map((line, index) => faulty.get(index) ?? line));
  const mend = [...faulty].map(([index, text = '']): LineFix => ({ line: index + 2, count: 1, lines: [text] }));
  const line = mend[0]?.line ?? error.line + 1;
  return [
    {
      line,
      column: line === error.line + 1 ? error.column : 1,
      message: `The front matter is not valid YAML: ${error.reason}.`,
      advice:
        'Put the value between straight double quotes, and write \\" for a quote inside it. Each key stands once, with a colon and a space after it.',
      actual: lineAt(page, line),
      severity:
        !site.renderer.name && site.renderer.compiles === 'none' && onlyRepeatsKey(lines) ? 'warning' : undefined,
      mend: isMended && [...faulty.values()].every(Boolean) ? mend : undefined,
    },
  ];
}

/** A translator changes only strings, so only those are checked. */
function findInToml(page: Page, original: Page): Draft[] {
  const strings = new Set(fieldsOf(original).flatMap(({ key, value }) => (TOML_STRING.test(value) ? key : [])));
  const inherited = new Set(frontMatterLines(original));
  return fieldsOf(page)
    .filter(({ key, value }) => strings.has(key) && !TOML_STRING.test(value) && !TOML_LONG_STRING.test(value))
    .filter(({ line }) => !inherited.has(lineAt(page, line)))
    .map(({ line }) => ({
      line,
      column: 1,
      message: 'The front matter is not valid TOML: this value is no string.',
      advice: 'Put the value between straight double quotes, and write \\" for a quote inside it.',
      actual: lineAt(page, line),
    }));
}

export function findInvalid(pair: PagePair): Draft[] {
  const { page } = pair.translation;
  return page.frontMatter.startsWith('-') ? findInYaml(pair) : findInToml(page, pair.original.page);
}
