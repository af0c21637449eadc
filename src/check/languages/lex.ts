import { gapReader } from './layout.ts';
import type { Lexer } from './lexer.ts';
import { scan } from './scan.ts';
import { stringKey } from './string-key.ts';
import type { Lexed } from './token.ts';

const INTRODUCES_VALUE = [':', '|', '>', '-'];

/** Cuts code into the tokens that must stay the same, and the asides that a translator may change. */
export function lex(code: string, lexer: Lexer): Lexed {
  const { pieces: written, asides } = scan(code, lexer);
  const pieces = lexer.freedoms.reduce((rest, freedom) => freedom(rest, code), written);
  const readGap = gapReader(lexer.traits, code);
  pieces.forEach((piece, index) => {
    const { kind, start, text, space, readsAs } = piece;
    const isValue =
      lexer.traits.foldsValues && kind === 'string' && INTRODUCES_VALUE.includes(pieces[index - 1]?.text ?? '');
    const gap = kind === 'directive' ? '' : readGap(isValue ? ' ' : space, text, start);
    const meant = kind === 'directive' && lexer.mode === 'ordinary' ? text.replaceAll(' ', '') : (readsAs ?? text);
    piece.gap = gap;
    piece.key = gap + (kind === 'string' ? stringKey(meant, start, code, lexer) : meant);
  });
  return { code, tokens: pieces, asides };
}
