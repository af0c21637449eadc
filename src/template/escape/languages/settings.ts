// Files of `key = value` lines.
import { backslashed, chain, coded, plainWord, without } from '../escaper.ts';
import type { Grammar } from '../grammar.ts';
import { BACKSLASH_ESCAPE, DOUBLE_QUOTED, LINE_END, lineComment } from '../regions.ts';

/** Java's. Such a file may be read as Latin-1, so all else is written as its code. */
export const properties: Grammar = {
  regions: [
    lineComment(/(?<=(^|\n) *)[#!]/y),
    {
      open: / *[=:] */y,
      close: LINE_END,
      skip: BACKSLASH_ESCAPE,
      escape: chain(backslashed(/\\|(?<=^|\n *) /), coded(/[^ -~]/)),
    },
  ],
  bare: plainWord,
};

/** Its readers agree on no escape. These start a comment, a quotation or an expansion in one or another. */
const inEveryReader = without(/[;#"\\%]|(?<=^)['\s]|\s$/);

export const ini: Grammar = {
  regions: [
    lineComment(/[;#]/y),
    { ...DOUBLE_QUOTED, open: /(?<== *)"/y, escape: without(/["\\%]/) },
    { open: /(?<== *)(?=\S)/y, close: LINE_END, escape: inEveryReader },
  ],
  bare: without(/[;#=:[\]]/),
};
