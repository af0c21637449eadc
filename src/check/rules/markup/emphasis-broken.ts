import type { Page } from '../../../markdown/page.ts';
import { matchesIn, positionOf, proseOf } from '../../read/markup/prose.ts';
import type { Draft, Rule } from '../rule.ts';
import { beyondOriginal, lineAt } from './shared.ts';

/** Bold within a paragraph, paired from the left as its author would. */
const BOLD = /\*\*(?<!\*\*\*)(?!\*)((?:[^*\n]|\n(?!\n)|\*(?!\*)){1,1000}?)\*\*(?!\*)/g;
/** `*"words"*`, with punctuation at an end. */
const ITALIC = /\*(?<![*\w]\*)([^\s*][^*\n]{0,200}[^\s*])\*(?!\*)/g;

const isSpace = (character = ' '): boolean => /\s/.test(character);
const isPunctuation = (character = ' '): boolean => /[\p{P}\p{S}]/u.test(character);

/** CommonMark's rule: a marker touches its text, and after punctuation needs a space or more of it outside. */
const holds = (inside?: string, outside?: string): boolean =>
  !isSpace(inside) && (!isPunctuation(inside) || isSpace(outside) || isPunctuation(outside));

function find(page: Page): Draft[] {
  const { text } = proseOf(page);
  if (!text.includes('*')) return [];
  const italics = matchesIn(page, ITALIC).filter(({ 0: found, index }) =>
    /[^\0-\u2DFF]/.test(text.slice(Math.max(0, index - 1), index + found.length + 1)),
  );
  return [...matchesIn(page, BOLD), ...italics].flatMap(({ index, 0: found, 1: words = '' }) => {
    const [before, after] = [text[index - 1], text[index + found.length]];
    if (holds(words[0], before) && holds(words.at(-1), after)) return [];
    // `2 ** 3 ** 4`, a pattern such as `src/**/a/**`, or a marker that belongs to the next pair.
    if (
      (isSpace(words[0]) && isSpace(words.at(-1)) && !/\p{L}{2}/u.test(words)) ||
      before === '/' ||
      words.includes('|')
    )
      return [];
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

export const emphasisBroken: Rule = {
  name: 'emphasis-broken',
  severity: 'warning',
  ruleset: 2,
  summary: 'Bold or italic text cannot open or close, so its asterisks show.',
  advice: 'Move the punctuation outside the asterisks, put a space beside them on the outside, or use <strong>.',
  translation: (pair) => (pair.site.renderer.strictEmphasis ? beyondOriginal(pair, find) : []),
};
