import { chain, coded, doubled, plainWord, replacing, without } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BLOCK_COMMENT, CHARACTER_LITERAL, DOUBLE_QUOTED, formatString, lineComment } from '../regions.ts';

// The compiler refuses a byte order mark anywhere but at the start.
const withoutMark = without(/\ufeff/);
const string: Region = { ...DOUBLE_QUOTED, escape: chain(DOUBLE_QUOTED.escape, coded(/\ufeff/)) };
const raw: Region = {
  open: /`/y,
  close: /`/y,
  escape: chain(
    withoutMark,
    replacing(/`/, () => '` + "`" + `'),
  ),
};
const FORMAT_CALL = /\b(?:(?:Print|Sprint|Error|Fatal|Panic|Log)f\(|Fprintf\([\w.&]+,)/;

export const go: Grammar = {
  skip: CHARACTER_LITERAL,
  regions: [
    lineComment(/\/\//y, withoutMark),
    { ...BLOCK_COMMENT, escape: chain(withoutMark, BLOCK_COMMENT.escape) },
    formatString(string, FORMAT_CALL, /%/),
    string,
    // A field's tag must be one literal, and holds quoted strings of its own.
    { ...raw, open: /`(?=\w+:")/y, escape: without(/[`"\\]/) },
    {
      ...raw,
      open: new RegExp(`(?=\`)(?<=${FORMAT_CALL.source}\\s*)\``, 'y'),
      escape: chain(raw.escape, doubled(/%/)),
    },
    raw,
  ],
  bare: plainWord,
};
