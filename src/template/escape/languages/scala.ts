import { chain, doubled, plainWord, without } from '../escaper.ts';
import { CHARACTER_LITERAL, DOLLAR_BRACE_HOLE, DOUBLE_QUOTED, lineComment, NESTING_COMMENT } from '../regions.ts';
import type { Grammar, Region } from '../grammar.ts';

const interpolated: Region = {
  ...DOUBLE_QUOTED,
  skip: /\\[^]|\$[$"]/y,
  hole: DOLLAR_BRACE_HOLE,
  swallows: /(?<=(?<!\$)(\$\$)*)\$\w*$/,
};
const tripleClose = /"{3,}/y;

export const scala: Grammar = {
  skip: CHARACTER_LITERAL,
  regions: [
    // Scala 2 reads a Unicode escape even in a comment.
    lineComment(/\/\//y, doubled(/\\/)),
    NESTING_COMMENT,
    { ...interpolated, open: /(?<=\w)"""/y, close: tripleClose, skip: /\$\$/y, escape: without(/["\\$%]/) },
    { open: /"""/y, close: tripleClose, escape: without(/"|\\/) },
    { ...interpolated, open: /(?<=\bs)"/y, escape: chain(DOUBLE_QUOTED.escape, doubled(/\$/)) },
    { ...interpolated, open: /(?<=\bf)"/y, escape: chain(DOUBLE_QUOTED.escape, doubled(/[$%]/)) },
    { ...interpolated, open: /(?<=\w)"/y, escape: without(/["\\$]/) },
    DOUBLE_QUOTED,
  ],
  bare: plainWord,
};
