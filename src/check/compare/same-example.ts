import type { Comparison } from './compare-code.ts';
import { tokensIn, type Token } from '../languages/token.ts';

const SHARED_WORDS = 0.4;
/** In so short a block, one slip is most of it. */
const FEW_WORDS = 3;

const countWords = (tokens: Token[]): number => tokens.filter(({ text }) => /[\p{L}\d]/u.test(text)).length;

/** Two blocks with little in common may be different examples, and a fix would destroy one. */
export function isSameExample({ original, translated, changes }: Comparison): boolean {
  const [theirs, ours] = [countWords(original.tokens), countWords(translated.tokens)];
  const shared = ours - countWords(changes.flatMap(({ added }) => tokensIn(translated, added)));
  return shared === ours || 2 * shared >= SHARED_WORDS * (theirs + ours) || Math.max(theirs, ours) <= FEW_WORDS;
}
