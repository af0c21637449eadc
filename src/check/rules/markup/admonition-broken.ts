import type { PagePair } from '../../compare/compare-pages.ts';
import { isMdx } from '../../languages/mdx/mdx-error.ts';
import { boxLinesOf, endsInColons, isOpener } from '../../read/markup/admonitions.ts';
import type { Draft, Rule } from '../rule.ts';
import { findKeywords } from './box-keywords.ts';
import { findMarkers, lacksCloser } from './box-markers.ts';
import { findOpeners, findTabs } from './box-openers.ts';
import { oncePerLine } from './shared.ts';

function find(pair: PagePair): Draft[] {
  // In MDX, three slashes start a comment in code.
  const theirs = boxLinesOf(pair.original.page).filter(
    ({ marker }) => marker[0] !== '/' || !isMdx(pair.site, pair.original),
  );
  if (!theirs.some(isOpener) || pair.exact) return [];
  const signs = new Set(theirs.map(({ marker }) => marker[0]));
  const ours = boxLinesOf(pair.translation.page).filter(({ marker }) => signs.has(marker[0]));
  const [left, right] = [theirs.filter(isOpener), ours.filter(isOpener)];
  const markers = findMarkers(pair, theirs, ours);
  // A closer with text after it reads as an opener.
  const isExplained = right.length > left.length && markers.length === 1;
  const openers = [...findKeywords(pair, left, right), ...findOpeners(pair, left, right)];
  // While a box lacks its closer, a mended opener would swallow the text below it.
  const wouldSwallow = right.some(endsInColons) || lacksCloser(ours);
  const safe = wouldSwallow ? openers.map((draft) => ({ ...draft, mend: undefined })) : openers;
  return oncePerLine(isExplained ? [...markers, ...safe] : [...safe, ...markers]);
}

export const admonitionBroken: Rule = {
  name: 'admonition-broken',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An admonition has a translated keyword, or a broken opener or closer.',
  advice: 'Open and close the box as the original does. Translate only its title and its text.',
  translation: (pair) => [...find(pair), ...findTabs(pair)],
};
