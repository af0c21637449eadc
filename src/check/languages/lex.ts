import { gapReader } from './layout.ts';
import type { Lexer } from './lexer.ts';
import { findRegions, scan } from './scan.ts';
import { stringKey } from './string-key.ts';
import type { Lexed, Region, Token } from './token.ts';

const INTRODUCES_VALUE = [':', '|', '>', '-'];

type Parts = Pick<Lexed, 'tokens' | 'asides'>;

function cut(code: string, regions: Region[], lexer: Lexer): Parts {
  const { pieces, asides } = scan(code, regions, lexer);
  const tokens = lexer.freedoms.reduce((rest, freedom) => freedom(rest, code), pieces);
  const readGap = gapReader(lexer.traits, code);
  const { foldsValues } = lexer.traits;
  let previous = '';
  tokens.forEach((token) => {
    const { kind, start, text, space, readsAs } = token;
    const isValue = foldsValues && kind === 'string' && INTRODUCES_VALUE.includes(previous);
    const gap = kind === 'directive' ? '' : readGap(isValue ? ' ' : space, text, start);
    const meant = kind === 'directive' && lexer.mode === 'ordinary' ? text.replaceAll(' ', '') : (readsAs ?? text);
    const key = kind === 'string' ? stringKey(meant, start, code, lexer) : meant;
    token.gap = gap;
    token.key = gap === '' ? key : gap + key;
    previous = text;
  });
  return { tokens, asides };
}

class LexedOnDemand implements Lexed {
  readonly code: string;
  readonly regions: Region[];
  private readonly lexer: Lexer;
  private parts: Parts | undefined = undefined;

  constructor(code: string, lexer: Lexer) {
    this.code = code;
    this.regions = findRegions(code, lexer);
    this.lexer = lexer;
  }

  get tokens(): Token[] {
    return (this.parts ??= cut(this.code, this.regions, this.lexer)).tokens;
  }

  get asides(): Region[] {
    return (this.parts ??= cut(this.code, this.regions, this.lexer)).asides;
  }
}

/** Cuts code into the tokens that must stay the same, and the asides that a translator may change. */
export const lex = (code: string, lexer: Lexer): Lexed => new LexedOnDemand(code, lexer);
