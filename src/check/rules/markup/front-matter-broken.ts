import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { fieldsOf, frontMatterLines } from '../../read/markup/front-matter.ts';
import type { Draft, Rule } from '../rule.ts';
import { findInvalid, yamlError } from './front-matter-syntax.ts';
import { lineAt } from './shared.ts';

/** What is left of a line of dashes: `- - -`, `—`, `***`, `\---`. */
const DASHES = /^\s*(?:\\?[-+*_–—−－ー] *)+$/;
/** `key:`, `key =`, an item of a list, or a line that continues a value. */
const FIELD_LIKE = /^\s*(?:- |[\p{L}\d_-]+\s*[:：=])|^\s+\S/u;
/** The key of a line, even of one that has become a heading or was joined to the dashes. */
const KEY = /^[#\s-]*([\w.-]{1,100})\s*[:：=]/;
const MAX_LEAD = 5;
/** Generators that look for front matter after empty lines too. */
const SKIP_EMPTY_LINES = ['Hugo', 'Starlight'];

const isField = (line = ''): boolean => FIELD_LIKE.test(line) && !DASHES.test(line);

/** The lines that were front matter, with what is left of their dashes. */
function findRemains(page: Page, original: Page): { first: number; last: number } | undefined {
  const keys = new Set(fieldsOf(original).map(({ key }) => key.toLowerCase()));
  const hasKey = (line: string): boolean => keys.has(KEY.exec(line)?.[1]?.toLowerCase() ?? '');
  const start = page.lines.slice(0, MAX_LEAD + keys.size).findIndex(hasKey);
  if (start === -1 || page.blocks.some(({ line, endLine }) => line <= start && endLine > start)) return undefined;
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
  const fields = page.lines
    .slice(first - 1, last)
    .map((line, index) => (first + index === last ? line.replace(/ ---$/, '') : line));
  const hasTextAbove = !lead.every((line) => DASHES.test(line));
  const isCertain = !hasTextAbove && fields.every(isField) && !(marker === '---' && yamlError(fields));
  return [
    {
      line: 1,
      column: 1,
      originalLine: 1,
      message: 'The front matter does not stand between its two lines of dashes at the very top, so it shows as text.',
      advice: `${hasTextAbove ? 'Remove the text above it. ' : ''}Make ${marker} the first line of the file, and put another ${marker} after the last key. Give each key its own line.`,
      expected: marker,
      actual: lineAt(page, 1),
      mend: isCertain ? [{ line: 1, count: end, lines: [marker, ...fields, marker] }] : undefined,
    },
  ];
}

/** Whether the closing dashes are lost, so that a rule further down ends the front matter. */
function overruns(page: Page): boolean {
  const lines = frontMatterLines(page);
  const gap = lines.findIndex((line, index) => lines[index - 1] === '' && line !== '' && !isField(line));
  return (
    gap > 1 && page.frontMatter.startsWith('-') && !yamlError(lines.slice(0, gap)) && yamlError(lines) !== undefined
  );
}

/** A builder that has no name here may read no front matter, and then takes dashes above a subheading for a rule. */
const opensWithRule = ({ site, original, translation: { page } }: PagePair): boolean =>
  !site.renderer.name && !original.page.frontMatter && /^##+ /.test(frontMatterLines(page).find(Boolean) ?? '');

export const frontMatterBroken: Rule = {
  name: 'front-matter-broken',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'The front matter is not YAML, or has lost its dashes.',
  advice: 'Write the lines at the top of the page as the original does, and translate only the values.',
  translation(pair) {
    const { page } = pair.translation;
    if (page.frontMatter && page.frontMatter === pair.original.page.frontMatter) return [];
    if (opensWithRule(pair)) return [];
    return page.frontMatter && !overruns(page) ? findInvalid(pair) : findUndelimited(pair);
  },
};
