import { chain, doubled, notAsPadding, plainWord, without } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BLOCK_COMMENT, CHARACTER_LITERAL, DOUBLE_QUOTED, formatString, lineComment } from '../regions.ts';

export const JAVA_FORMAT_CALL = /\b(?:String\.format|printf)\(/;

// Its last line is trimmed like the others.
const textBlock: Region = {
  ...DOUBLE_QUOTED,
  open: /"""/y,
  close: /"""/y,
  escape: chain(notAsPadding, without(/\s$/), DOUBLE_QUOTED.escape),
};

export const java: Grammar = {
  skip: CHARACTER_LITERAL,
  regions: [
    // A Unicode escape counts even in a comment.
    lineComment(/\/\//y, doubled(/\\/)),
    BLOCK_COMMENT,
    { ...textBlock, open: /"""(?=(?:(?!""")[^])*"""\s*\.formatted\()/y, escape: chain(textBlock.escape, doubled(/%/)) },
    textBlock,
    {
      ...DOUBLE_QUOTED,
      open: /"(?=(?:\\.|[^"\\\n])*"\s*\.formatted\()/y,
      escape: chain(DOUBLE_QUOTED.escape, doubled(/%/)),
    },
    formatString(DOUBLE_QUOTED, JAVA_FORMAT_CALL, /%/),
    DOUBLE_QUOTED,
  ],
  bare: plainWord,
};
