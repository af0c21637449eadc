import { likeness } from '../pair/likeness.ts';
import { perObject } from '../read/remember.ts';
import type { Comparison } from './compare-code.ts';
import { tokensIn, type Lexed, type Token } from '../languages/token.ts';

const SHARED_WORDS = 0.4;
const NEARLY_ALL_WORDS = 0.7;
/** In so short a block, one slip is most of it. */
const FEW_WORDS = 3;

const countWords = (tokens: Token[]): number => tokens.filter(({ text }) => /[\p{L}\d]/u.test(text)).length;
const wordCountOf = perObject(({ tokens }: Lexed) => countWords(tokens));

/** Two blocks with little in common may be different examples, and a fix would destroy one. */
export function isSameExample({ original, translated, changes }: Comparison): boolean {
  if (changes.length === 0) return true;
  const [theirs, ours] = [wordCountOf(original), wordCountOf(translated)];
  const shared = ours - changes.reduce((words, { added }) => words + countWords(tokensIn(translated, added)), 0);
  if (shared === ours || 2 * shared >= SHARED_WORDS * (theirs + ours) || Math.max(theirs, ours) <= FEW_WORDS)
    return true;
  // A lost quote turns code into strings, and the words are then all that is left to go by.
  return likeness(original, translated) >= NEARLY_ALL_WORDS;
}
