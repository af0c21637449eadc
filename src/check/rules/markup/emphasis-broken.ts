import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { matchesIn, positionOf, proseOf } from '../../read/markup/prose.ts';
import type { Draft, Rule } from '../rule.ts';
import { beyondOriginal, lineAt } from './shared.ts';
import { allMatches } from '../../../markdown/matches.ts';

/** Bold within a paragraph, paired from the left as its author would. */
const BOLD = /\*\*(?<!\*\*\*)(?!\*)((?:[^*\n]|\n(?!\n)|\*(?!\*)){1,1000}?)\*\*(?!\*)/g;
/** `*"words"*`, with punctuation at an end. */
const ITALIC = /\*(?<![*\w]\*)([^\s*][^*\n]{0,200}[^\s*])\*(?!\*)/g;

const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
/** `_words_` or `__words__`, but not the middle of `a_b_c`. */
const UNDERSCORED = /(__?)(?<![A-Za-z\d_]\1)[^\s_](?:[^_\n]{0,200}[^\s_])?\1(?![A-Za-z\d_])/g;
/** Two asterisks that touch text, outside a path such as `a/**`. */
const BOLD_MARKER = /\*\*(?<![/*]\*\*)(?![/*])(?:(?=\S)|(?<=\S\*\*))/g;
const LOOK_BACK = 200;

const isSpace = (character = ' '): boolean => /\s/.test(character);
const isPunctuation = (character = ' '): boolean => /[\p{P}\p{S}]/u.test(character);

/** CommonMark's rule: a marker touches its text, and after punctuation needs a space or more of it outside. */
const holds = (inside?: string, outside?: string): boolean =>
  !isSpace(inside) && (!isPunctuation(inside) || isSpace(outside) || isPunctuation(outside));

function findBlocked(page: Page): Draft[] {
  const { text } = proseOf(page);
  if (!text.includes('*')) return [];
  const italics = matchesIn(page, ITALIC).filter(({ 0: found, index }) =>
    /[^\0-\u2DFF]/.test(text.slice(Math.max(0, index - 1), index + found.length + 1)),
  );
  return [...matchesIn(page, BOLD), ...italics].flatMap(({ index, 0: found, 1: words = '' }) => {
    const [before, after] = [text[index - 1], text[index + found.length]];
    if (holds(words[0], before) && holds(words.at(-1), after)) return [];
    // `2 ** 3 ** 4`, a pattern such as `src/**/a/**`, or a marker that belongs to the next pair.
    const isArithmetic = isSpace(words[0]) && isSpace(words.at(-1)) && !/\p{L}{2}/u.test(words);
    if (isArithmetic || before === '/' || words.includes('|')) return [];
    const position = positionOf(page, { offset: index });
    const hasSpace = isSpace(words[0]) || isSpace(words.at(-1));
    return {
      ...position,
      actual: lineAt(page, position.line).slice(position.column - 1, position.column + found.length + 10),
      message: `These asterisks show as text, because ${hasSpace ? 'a space stands inside them' : 'one has punctuation on its inside and a letter on its outside'}.`,
      advice: hasSpace ? 'Put the space outside the asterisks.' : undefined,
    };
  });
}

/** An underscore never opens or closes beside a letter, and these scripts leave no space there. */
function findUnderscored(page: Page): Draft[] {
  return matchesIn(page, UNDERSCORED).flatMap(({ index, input, 0: found }) => {
    if (!CJK.test(`${input[index - 1]}${input[index + found.length]}`)) return [];
    const isInAddress = /[/#][^\s)]*$/.test(input.slice(Math.max(0, index - LOOK_BACK), index));
    const message = 'These underscores show as text, because a letter touches one on its outside.';
    const advice = 'Use asterisks in their place.';
    return isInAddress ? [] : { ...positionOf(page, { offset: index }), actual: found, message, advice };
  });
}

/** Paragraphs with an odd number of bold markers. */
function findUnclosed(page: Page): Draft[] {
  const { text } = proseOf(page);
  const drafts: Draft[] = [];
  for (let end = 0, first; (first = text.indexOf('**', end)) !== -1;) {
    const start = text.lastIndexOf('\n\n', first) + 1;
    end = text.indexOf('\n\n', first) + 1 || text.length;
    const paragraph = text.slice(start, end);
    if (paragraph.includes('***') || paragraph.split('**').length % 2 === 1) continue;
    const markers = allMatches(paragraph, BOLD_MARKER);
    const last = markers.at(-1);
    if (!last || markers.length % 2 === 0) continue;
    const position = positionOf(page, { offset: start + last.index });
    drafts.push({
      ...position,
      actual: lineAt(page, position.line),
      message: 'A ** in this paragraph has no partner, so it shows as text.',
      advice: 'Put ** at both ends of the bold words.',
    });
  }
  return drafts;
}

function find(pair: PagePair): Draft[] {
  const unclosed = beyondOriginal(pair, findUnclosed);
  // After a lost marker, the others pair up wrongly.
  const lines = new Set(unclosed.map(({ line }) => line));
  const blocked = beyondOriginal(pair, findBlocked).filter(({ line }) => !lines.has(line));
  const underscored =
    matchesIn(pair.original.page, UNDERSCORED).length > 0 ? beyondOriginal(pair, findUnderscored) : [];
  return [...unclosed, ...blocked, ...underscored];
}

export const emphasisBroken: Rule = {
  name: 'emphasis-broken',
  severity: 'warning',
  ruleset: 2,
  summary: 'Bold or italic text cannot open or close, so its asterisks show.',
  advice: 'Move the punctuation outside the asterisks, put a space beside them on the outside, or use <strong>.',
  translation: (pair) => (pair.site.renderer.strictEmphasis ? find(pair) : []),
};
