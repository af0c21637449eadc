import { prismRegions } from './prism.ts';
import { matchRegions, withoutOverlaps, type Region } from '../token.ts';

const BEFORE_VALUE = /^[ \t]*(?:- +)*(?:(?:"[^"]*"|'[^']*'|[^\s"'#[{][^#]*?):(?: +|$))?/;
const PLAIN_VALUE = /^[^\s"'[\]{}|>&*!#-].*?(?= #|$)/;

/** Prism leaves unquoted values unmarked, though `title: Getting started` is a string like any other. */
export function yamlRegions(code: string): Region[] {
  const values: Region[] = [];
  let lineStart = 0;
  for (const line of code.split('\n')) {
    const before = BEFORE_VALUE.exec(line)?.[0].length ?? 0;
    const value = PLAIN_VALUE.exec(line.slice(before))?.[0];
    const [start, last] = [lineStart + before, values.at(-1)];
    const continues = last?.end === lineStart - 1 && line.slice(0, before).trim() === '' && before > 0;
    if (value && last && continues) last.end = start + value.length;
    // A trailing comma means an item of a `[…]` list that spans lines.
    else if (value && !/^\S+,$/.test(value)) values.push({ kind: 'string', start, end: start + value.length });
    lineStart += line.length + 1;
  }
  return withoutOverlaps([...prismRegions(code, 'yaml'), ...values]);
}

/** Helm's comment in double braces, or Ansible's `{# … #}`. */
const TEMPLATE_COMMENT = /\{\{-? ?\/\*[^]{0,2000}?\*\/ ?-?\}\}|\{# .{0,2000}? #\}/g;

export const templatedYamlRegions = (code: string): Region[] =>
  withoutOverlaps([...matchRegions(code, TEMPLATE_COMMENT, 'comment'), ...yamlRegions(code)]);
