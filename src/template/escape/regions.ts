// The parts that many languages share.
import { backslashed, chain, doubled, verbatim, without, type Escaper } from './escaper.ts';
import type { Hole, Region } from './grammar.ts';

export const BACKSLASH_ESCAPE = /\\[^]/y;
/** `'"'` or `'\''`. A lone apostrophe, as in Rust's `&'a str`, opens nothing. */
export const CHARACTER_LITERAL = /'(\\.[^'\n]{0,8}|[^\\'])'/uy;
export const LINE_END = /(?=\n)/y;
export const DOLLAR_BRACE_HOLE: Hole = { open: /\$\{/y, close: '}', nests: '{' };
export const DOLLAR_PAREN_HOLE: Hole = { open: /\$\(/y, close: ')', nests: '(' };
export const BRACE_HOLE: Hole = { open: /\{/y, close: '}', nests: '{' };

/** Matches where text ends in this, and no backslash takes its meaning away. */
export function endsInUnescaped({ source }: RegExp): RegExp {
  return new RegExp(String.raw`(?<=(?<!\\)(?:\\\\)*)(?:${source})$`);
}

export function lineComment(open: RegExp, escape: Escaper = verbatim): Region {
  return { open, close: LINE_END, kind: 'comment', escape };
}

export const BLOCK_COMMENT: Region = {
  open: /\/\*/y,
  close: /\*\//y,
  kind: 'comment',
  escape: without(/[*\\]|(?<=\*)\/|\/\*/),
};

export const NESTING_COMMENT: Region = { ...BLOCK_COMMENT };
NESTING_COMMENT.inside = [NESTING_COMMENT];

export const DOUBLE_QUOTED: Region = {
  open: /"/y,
  close: /["\n]/y,
  skip: BACKSLASH_ESCAPE,
  escape: backslashed(/["\\]/),
};

export const SINGLE_QUOTED: Region = { ...DOUBLE_QUOTED, open: /'/y, close: /['\n]/y, escape: backslashed(/['\\]/) };

/** A string of several lines with variables in it. `variable` is one that a value would lengthen. */
export function interpolated(variable: RegExp, hole: Hole, escape: Escaper): Region {
  return { ...DOUBLE_QUOTED, close: /"/y, hole, swallows: endsInUnescaped(variable), escape };
}

/** The first argument of a function such as `printf`, in which `signs` are doubled. */
export function formatString(string: Region, call: RegExp, signs: RegExp): Region {
  const open = new RegExp(String.raw`(?=")(?<=(?:${call.source})\s*)"`, 'y');
  return { ...string, open, escape: chain(string.escape, doubled(signs)) };
}
