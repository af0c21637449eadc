import { mentions } from '../cause/localised/page-code.ts';
import type { Basis } from '../cause/verdict.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { findMistyping } from '../compare/foreign-characters.ts';
import { isWord } from '../languages/brackets.ts';
import { isKeyword } from '../languages/keywords.ts';
import type { Lexer } from '../languages/lexer.ts';
import { isReservedWord } from '../languages/names.ts';
import { tokensIn, type Token } from '../languages/token.ts';
import { withoutUsualComments } from '../pair/likeness.ts';
import { isPlainWord, wordsOf, type Fault } from './fault.ts';
import { isTypo } from './meant-words.ts';

/** What all but the barest statements have. */
const SIGN_OF_STATEMENT = /[=;(){}:"'`@$]|\w\.\p{L}/u;
const LEAST_WORDS = 3;
const LITERALS = ['true', 'false', 'null', 'nil', 'undefined', 'self'];

const isReservedIn = ({ language }: Lexer, word: string): boolean =>
  LITERALS.includes(word) || isKeyword(language, word);

/** Whether a fault is on lines such as `A false statement` or `small < medium < large`, where a keyword is a word. */
export function liesInSketch({ comparison: { lexer } }: Basis, { theirLines }: Fault): boolean {
  const isSketch = (line: string): boolean => {
    const [first = ''] = wordsOf(line);
    const opensStatement = isReservedWord(first) || isKeyword(lexer.language, first);
    return !SIGN_OF_STATEMENT.test(line) && wordsOf(line).filter(isPlainWord).length >= LEAST_WORDS && !opensStatement;
  };
  return lexer.genre === 'code' && theirLines.split('\n').some(isSketch);
}

/** What stands beside a name that something else defines: a call, a member, a key, a tag or an option. */
const [BINDS_NEXT, BINDS_PREVIOUS] = [/^(?:[.<@-]|--|->|::|\?\.)$/, /^(?:[(.:=[]|->|::|\?\.)$/];

/** Whether a fault only rewords bare operands that the page's code has nowhere else, as in `some + long + sum`. */
export function swapsLooseWords({ translation }: PagePair, { comparison }: Basis, fault: Fault): boolean {
  const { original, lexer } = comparison;
  const isLoose = ({ kind, text }: Token, at: number): boolean => {
    const [previous, next] = [-1, 1].map((step) => original.tokens[fault.removed.start + at + step]?.text ?? '');
    const isBound = BINDS_NEXT.test(previous ?? '') || BINDS_PREVIOUS.test(next ?? '');
    const isNeeded = (): boolean =>
      translation.page.blocks.some(({ code }) => mentions(withoutUsualComments(code), text));
    return (
      kind === 'code' &&
      (!isWord(text) || (/^[a-z]+$/.test(text) && !isBound && !isReservedIn(lexer, text) && !isNeeded()))
    );
  };
  const rewords =
    wordsOf(fault.theirs).length > 0 && wordsOf(fault.ours).length > 0 && !isTypo(fault.theirs, fault.ours);
  return (
    lexer.genre === 'code' &&
    rewords &&
    !findMistyping(fault.ours, fault.theirs) &&
    tokensIn(original, fault.removed).every(isLoose)
  );
}
