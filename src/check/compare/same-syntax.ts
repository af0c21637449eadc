import type { Lexer } from '../languages/lexer.ts';
import type { Change } from '../languages/token-runs.ts';
import { tokensIn, type Lexed, type Token } from '../languages/token.ts';
import { perObject } from '../read/remember.ts';
import type { Comparison } from './compare-code.ts';
import { haveSameOutline } from './same-outline.ts';

const PLAIN_STRING = /^(?:"[^"\\\n]*"|'[^'\\\n]*')$/;

const isPlainString = ({ kind, text }: Token): boolean => kind === 'string' && PLAIN_STRING.test(text);

/** What a parser sees of the space between two tokens, in which an optional semicolon may stand. */
function shapeOf(space: string, { traits }: Lexer): string {
  if (!space.includes('\n')) return space.includes(';') ? ';' : space ? ' ' : '';
  return traits.layout === 'indented' ? space.slice(space.lastIndexOf('\n')) : '\n';
}

function haveSameLayout(original: Lexed, translated: Lexed, lexer: Lexer): boolean {
  const [theirs, ours] = [original.tokens, translated.tokens];
  let [left, right] = [0, 0];
  const followsSameSpace = (token: Token, index: number): boolean => {
    const own = ours[index] as Token;
    const isSame =
      token.start - left + own.start - right <= 0 ||
      shapeOf(original.code.slice(left, token.start), lexer) ===
        shapeOf(translated.code.slice(right, own.start), lexer);
    left = token.end;
    right = own.end;
    return isSame;
  };
  return theirs.length === ours.length && theirs.every(followsSameSpace);
}

/** The same tokens on the same lines at the same depth parse the same, and need no parser. */
export const mayParseDifferently = perObject(({ original, translated, changes, rewordings, lexer }: Comparison) => {
  const commentsMatter = lexer.traits.lenientParser !== undefined;
  const swapsStrings = ({ removed, added }: Change): boolean =>
    lexer.traits.family === 'script' &&
    removed.end - removed.start === added.end - added.start &&
    [...tokensIn(original, removed), ...tokensIn(translated, added)].every(isPlainString);
  if (commentsMatter || ![...changes, ...rewordings].every(swapsStrings)) return true;
  return !haveSameOutline(original, translated, lexer) && !haveSameLayout(original, translated, lexer);
});
