import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { dependency } from '../../languages/dependency.ts';
import { fieldsOf, frontMatterLines } from '../../read/markup/front-matter.ts';
import type { Draft, LineFix, Rule } from '../rule.ts';
import { lineAt } from './shared.ts';

const PLAIN_VALUE = /[\p{L}\d/](?:[^:#\t]|:(?=\S)|(?<=\S)#)*/u.source;
const QUOTED_VALUE = /"[^"\\]*"|'[^']*'/.source;
/** `title: Plain words`, which needs no parser. */
const PLAIN_FIELD = new RegExp(`^[\\w-]+: +(?:${PLAIN_VALUE}|(?:${QUOTED_VALUE}) *)$`, 'u');
/** What is left of a line of dashes: `- - -`, `—`, `***`, `\---`. */
const DASHES = /^\s*(?:\\?[-+*_–—−－ー] *){1,}$/;
const MAX_LEAD = 5;
/** Generators that look for front matter after empty lines too. */
const SKIP_EMPTY_LINES = ['Hugo', 'Starlight'];

function yamlError(lines: string[]): { line: number; column: number; reason: string } | undefined {
  const keys = lines.filter(Boolean).map((line) => PLAIN_FIELD.test(line) && line.slice(0, line.indexOf(':')));
  if (keys.every(Boolean) && new Set(keys).size === keys.length) return undefined;
  const { parseDocument, isMap } = dependency('yaml') as typeof import('yaml');
  const document = parseDocument(lines.join('\n'));
  const [error] = document.errors;
  if (error) {
    const { line = 1, col = 1 } = error.linePos?.[0] ?? {};
    return { line: Math.min(line, lines.length), column: col, reason: error.message.replace(/ at line [^]*/, '') };
  }
  try {
    document.toJS();
  } catch (unresolved) {
    return {
      line:
        Math.max(
          0,
          lines.findIndex((line) => line.includes(': *')),
        ) + 1,
      column: 1,
      reason: (unresolved as Error).message,
    };
  }
  return document.contents === null || isMap(document.contents)
    ? undefined
    : { line: 1, column: 1, reason: 'It has no `key: value`' };
}

/** The line with its value in double quotes, if the front matter is then YAML. */
function requoted(lines: string[], at: number): LineFix[] | undefined {
  const [, key, written = ''] = /^(\s*[\w-]+)(?:: |\s*：\s*)\s*(.+?)\s*$/.exec(lines[at - 1] ?? '') ?? [];
  const value = /^(["']).*\1$/.test(written) ? written.slice(1, -1) : written;
  const isAmbiguous = /^["'[{]/.test(value) && value === written;
  const mended = `${key}: ${JSON.stringify(value.replaceAll('\\"', '"'))}`;
  return key && !isAmbiguous && !yamlError(lines.with(at - 1, mended))
    ? [{ line: at + 1, count: 1, lines: [mended] }]
    : undefined;
}

function findInvalid({ original, translation: { page } }: PagePair): Draft[] {
  if (page.frontMatter === original.page.frontMatter || !page.frontMatter.startsWith('-')) return [];
  const lines = frontMatterLines(page);
  const error = yamlError(lines);
  if (!error || (original.page.frontMatter && yamlError(frontMatterLines(original.page)))) return [];
  const mend = requoted(lines, error.line) ?? requoted(lines, error.line - 1);
  const line = mend?.[0]?.line ?? error.line + 1;
  return [
    {
      line,
      column: line === error.line + 1 ? error.column : 1,
      message: `The front matter is not valid YAML: ${error.reason}.`,
      advice:
        'Put the value between straight double quotes, and write \\" for a quote inside it. Each key stands once, with a colon and a space after it.',
      actual: lineAt(page, line),
      mend,
    },
  ];
}

/** The lines that were front matter, with what is left of their dashes. */
function findRemains(page: Page, original: Page): { first: number; last: number } | undefined {
  const keys = fieldsOf(original).map(({ key }) => key);
  const hasKey = (line: string): boolean =>
    keys.some((key) => new RegExp(`^[#\\s-]*${key.replace(/\W/g, '.')}\\s*[:：=]`, 'i').test(line));
  const start = page.lines.slice(0, MAX_LEAD + keys.length).findIndex(hasKey);
  if (start === -1 || page.blocks.some(({ line, endLine }) => line <= start && endLine > start)) return undefined;
  const isField = (line = ''): boolean => /^\s*(?:- |[\p{L}\d_-]+\s*[:：=])|^\s+\S/u.test(line) && !DASHES.test(line);
  let [first, last] = [start, start];
  while (first > 0 && isField(page.lines[first - 1])) first--;
  while (isField(page.lines[last + 1])) last++;
  return { first: first + 1, last: last + 1 };
}

function findUndelimited({ site, original, translation: { page } }: PagePair): Draft[] {
  const remains = original.page.frontMatter ? findRemains(page, original.page) : undefined;
  if (!remains) return [];
  const marker = original.page.lines[0]?.trim() ?? '---';
  const { first, last } = remains;
  const lead = page.lines.slice(0, first - 1).filter((line) => line.trim());
  const isOnlyLate =
    lead.length === 1 && lead[0]?.trim() === marker && page.lines.slice(last).some((line) => line.trim() === marker);
  if (isOnlyLate && SKIP_EMPTY_LINES.includes(site.renderer.name ?? '')) return [];
  const next = page.lines.findIndex((line, index) => index >= last && line.trim() !== '');
  const end = DASHES.test(page.lines[next] ?? '') ? next + 1 : last;
  const fields = page.lines.slice(first - 1, last);
  const isCertain = lead.every((line) => DASHES.test(line)) && !(marker === '---' && yamlError(fields));
  return [
    {
      line: 1,
      column: 1,
      originalLine: 1,
      message: 'The front matter does not stand between its two lines of dashes at the very top, so it shows as text.',
      advice: `Make ${marker} the first line of the file, and put another ${marker} after the last key. Give each key its own line.`,
      expected: marker,
      actual: lineAt(page, 1),
      mend: isCertain ? [{ line: 1, count: end, lines: [marker, ...fields, marker] }] : undefined,
    },
  ];
}

/** Whether the closing dashes are lost, so that a rule further down ends the front matter. */
const overruns = (page: Page): boolean =>
  /\n\n#{1,6} \S[^]*\n\n/.test(page.frontMatter) && yamlError(frontMatterLines(page)) !== undefined;

export const frontMatterBroken: Rule = {
  name: 'front-matter-broken',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'The front matter is not YAML, or has lost its dashes.',
  advice: 'Write the lines at the top of the page as the original does, and translate only the values.',
  translation: (pair) =>
    pair.translation.page.frontMatter && !overruns(pair.translation.page) ? findInvalid(pair) : findUndelimited(pair),
};
