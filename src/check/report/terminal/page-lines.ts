import { groupBy } from '../../read/group-by.ts';
import { commonPrefixLength } from '../../compare/differences.ts';
import type { Finding } from '../../types.ts';
import { excerpt } from '../excerpt.ts';
import { byBlock, byPage } from '../order.ts';
import { printable } from '../printable.ts';
import { count, sinceWhen } from '../wording.ts';
import { lineList, placeOf, type Style } from './entries.ts';

/** A change that this many originals have is said once. */
const MANY_PAGES = 3;

/** What two lines differ in, as whole words. */
function changeOf({ expected = '', actual = '' }: Finding): Pick<Finding, 'expected' | 'actual'> {
  const [theirs, ours] = [expected, actual].map((text): string[] => text.trim().match(/[\p{L}\d_]+|[^]/gu) ?? []) as [
    string[],
    string[],
  ];
  const start = commonPrefixLength(theirs, ours);
  const end = commonPrefixLength(theirs.slice(start).reverse(), ours.slice(start).reverse());
  // Of words that only one side has, a neighbour shows the place.
  const margin = Math.min(theirs.length, ours.length) === start + end ? 2 : 0;
  const middle = (words: string[]): string =>
    words.slice(Math.max(0, start - margin), words.length - end + margin).join('');
  return { expected: middle(theirs), actual: middle(ours) };
}

function since(findings: Finding[]): string {
  const [oldest] = findings
    .flatMap(({ outdatedSince }) => outdatedSince ?? [])
    .sort((one, other) => one.date.localeCompare(other.date));
  return oldest ? `, since ${sinceWhen(oldest)}` : '';
}

function repeatedChange(findings: [Finding, ...Finding[]], { colours }: Style): string {
  const [first] = findings;
  const locales = [...new Set(findings.map(({ locale }) => printable(locale)))].join(', ');
  return [
    `${colours.bold(`One change in ${count(findings.length, 'place')} on ${count(byPage(findings).length, 'page')}`)} (${locales})${since(findings)}. First at ${placeOf(first)}`,
    ...excerpt({ ...first, ...changeOf(first) }).map((text) =>
      text.startsWith('-') ? colours.green(text) : colours.red(text),
    ),
  ].join('\n  ');
}

function pageLine(findings: [Finding, ...Finding[]], { colours }: Style): string {
  const kindOf = ({ rule, block }: Finding): string =>
    rule === 'block-missing' ? 'missing' : rule === 'block-extra' ? 'extra' : block ? 'changed' : rule;
  const blocks = byBlock(findings)
    .map(([first]) => first)
    .sort((one, other) => one.line - other.line);
  const kinds = groupBy(blocks, kindOf).map((same) => `${same.length} ${kindOf(same[0])}`);
  return `${colours.bold(printable(findings[0].file))}  ${kinds.join(', ')}${since(findings)}  ${colours.dim(lineList(blocks.map(({ line }) => line)))}`;
}

/** Each change that many pages share, then a line for each page that has more. */
export function pageLines(findings: Finding[], style: Style): string[] {
  const comparable = findings.filter(
    ({ expected, actual, rule }) => (expected ?? actual) && !rule.startsWith('block-'),
  );
  const repeated = groupBy(comparable, (finding) => Object.values(changeOf(finding)).join('\0'))
    .filter((same) => new Set(same.map(({ canonical }) => canonical?.file)).size >= MANY_PAGES)
    .sort((one, other) => other.length - one.length);
  const said = new Set(repeated.flat());
  const lines = byPage(findings.filter((finding) => !said.has(finding))).map((page) => pageLine(page, style));
  return [repeated.map((same) => repeatedChange(same, style)).join('\n'), lines.join('\n')].filter(Boolean);
}
