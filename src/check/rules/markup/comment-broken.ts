import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { matchesIn, positionOf, proseOf, type Piece } from '../../read/markup/prose.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { beyondOriginal, bySection, lineAt, without } from './shared.ts';

/** What is left of a comment after the whole ones are masked: an opener (group 1), or a closer at the end of a line. */
const REMAINS = /(<!--|< ?[!！] ?[-–—－]|&lt;!--)|--(?:>|&gt;) *$/gm;
/** `<!-- truncate -->`, `<!--DOCUSAURUS_CODE_TABS-->`, `<!-- tabs:start -->`: comments that a generator reads. */
const MARKER = /^(?:truncate|more|[A-Z]+(?:_[A-Z]+)+|tabs:\w+)$/;

const MAX_REMAINS = 50;

const wordsOf = ({ text }: Piece): string => text.replace(/^(?:<!--|\{\/\*)|(?:-->|\*\/\})$/g, '').trim();

function findRemains(page: Page): Draft[] {
  const matches = matchesIn(page, REMAINS).slice(0, MAX_REMAINS);
  return matches.flatMap(({ index, 1: opener }, at) => {
    const position = positionOf(page, { offset: index });
    if (!opener && matches[at - 1]?.[1]) return [];
    const above = page.lines
      .slice(0, position.line)
      .join('\n')
      .replace(/--(?:>|&gt;) *$/, '');
    if (!opener && above.lastIndexOf('<!--') > above.lastIndexOf('-->')) return [];
    // A comment that starts in the middle of a line may hold blocks, and end further down than the prose shows.
    const rest = page.lines
      .slice(position.line - 1)
      .join('\n')
      .slice(position.column + 3);
    if (opener === '<!--' && rest.includes('-->') && !rest.slice(0, rest.indexOf('-->')).includes('<!--')) return [];
    const message = !opener
      ? 'This closes a comment that nothing opens, so the text above it shows.'
      : opener === '<!--'
        ? 'This comment is not closed, so it hides what follows.'
        : 'This no longer opens a comment, so it shows as text.';
    return { ...position, message, actual: lineAt(page, position.line) };
  });
}

/** The comments that a generator reads. Between those that mark tabs, the one above a block names it. */
function markersOf(page: Page, hasTabs: boolean): Piece[] {
  const blockLines = new Set(hasTabs ? page.blocks.map(({ line }) => line) : []);
  const opensBlock = (line: number): boolean => blockLines.has(line + 1) || blockLines.has(line + 2);
  return proseOf(page).comments.filter(
    (comment) => MARKER.test(wordsOf(comment)) || (hasTabs && opensBlock(positionOf(page, comment).line)),
  );
}

function findLostMarkers(pair: PagePair): Draft[] {
  const { original, translation } = pair;
  const hasTabs = proseOf(original.page).comments.some((comment) => wordsOf(comment).endsWith('_TABS'));
  const keyOf = (comment: Piece): string => (MARKER.test(wordsOf(comment)) ? wordsOf(comment) : 'a name');
  const [theirs, ours] = [markersOf(original.page, hasTabs), markersOf(translation.page, hasTabs)];
  const lostKeys = new Set(without(theirs, ours, keyOf).map(keyOf));
  return (lostKeys.size > 0 ? bySection(pair, theirs, ours) : []).flatMap((section) => {
    const lost = without(section.theirs, section.ours, keyOf).find((comment) => lostKeys.has(keyOf(comment)));
    if (!lost) return [];
    return {
      ...section.placeFor(lost),
      message: `The comment ${quote(lost.text)}, which the site's generator reads, is missing here.`,
      advice: 'Copy the comment from the original, and do not translate it.',
    };
  });
}

export const commentBroken: Rule = {
  name: 'comment-broken',
  severity: 'warning',
  ruleset: 2,
  summary: 'A comment has lost its opener or closer, or one that marks something is gone.',
  advice: 'Start the comment with <!-- and end it with -->, or remove it altogether.',
  translation: (pair) => [...beyondOriginal(pair, findRemains), ...findLostMarkers(pair)],
};
