import type { Basis } from '../cause/verdict.ts';
import { isKeyword } from '../languages/keywords.ts';
import { isReservedWord } from '../languages/names.ts';
import { isPlainWord, wordsOf, type Fault } from './fault.ts';

/** What all but the barest statements have. */
const SIGN_OF_STATEMENT = /[=;(){}:."'`@$]/;
const LEAST_WORDS = 3;

/** Whether a fault is on lines such as `A false statement` or `small < medium < large`, where a keyword is a word. */
export function liesInSketch({ comparison: { lexer } }: Basis, { theirLines }: Fault): boolean {
  const isSketch = (line: string): boolean => {
    const [first = ''] = wordsOf(line);
    const opensStatement = isReservedWord(first) || isKeyword(lexer.language, first);
    return !SIGN_OF_STATEMENT.test(line) && wordsOf(line).filter(isPlainWord).length >= LEAST_WORDS && !opensStatement;
  };
  return lexer.genre === 'code' && theirLines.split('\n').some(isSketch);
}
