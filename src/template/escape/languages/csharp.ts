import { chain, doubled, notAsIndent, plainWord, without } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BLOCK_COMMENT, BRACE_HOLE, CHARACTER_LITERAL, DOUBLE_QUOTED, formatString, lineComment } from '../regions.ts';

const verbatimString: Region = { open: /@"/y, close: /"/y, skip: /""/y, escape: doubled(/"/) };
const raw: Region = {
  open: /("{3,})/y,
  close: (opening) => new RegExp(opening[1] ?? '', 'y'),
  // Quotes are text while they are fewer than the delimiter's, and do not touch it.
  escape: chain(notAsIndent, without(/"(?=["\ue000]|$)|(?<=^|")"/)),
};
const braces = doubled(/[{}]/);

export const csharp: Grammar = {
  skip: CHARACTER_LITERAL,
  regions: [
    lineComment(/\/\/|(?<=^|\n) *#/y),
    BLOCK_COMMENT,
    { ...raw, open: /\$+("{3,})/y, escape: chain(raw.escape, without(/[{}]/)) },
    raw,
    { ...verbatimString, open: /(\$@|@\$)"/y, skip: /""|\{\{/y, hole: BRACE_HOLE, escape: doubled(/["{}]/) },
    verbatimString,
    {
      ...DOUBLE_QUOTED,
      open: /\$"/y,
      skip: /\\[^]|\{\{/y,
      hole: BRACE_HOLE,
      escape: chain(DOUBLE_QUOTED.escape, braces),
    },
    formatString(DOUBLE_QUOTED, /\b[Ss]tring\.Format\(/, /[{}]/),
    DOUBLE_QUOTED,
  ],
  bare: plainWord,
};
