import { documentLanguages } from '../documents.ts';
import { backslashed, chain, coded, notAsIndent, plainPath, plainWord, without } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BLOCK_COMMENT, formatString, interpolated, lineComment, SINGLE_QUOTED } from '../regions.ts';

/** A brace before a variable, or the `>` of `$object->`, has no escape but its code. */
const besideVariable = coded(/\{(?=\$)|(?<=\$\w+-)>/, '\\x', 2);
const string = interpolated(
  /\$(\w*|\w+->\w*|\w+\[[^\]]*)/,
  { open: /\{\$|\$\{/y, close: '}', nests: '{' },
  chain(backslashed(/["\\$]/), besideVariable),
);
const document: Region = {
  ...string,
  open: /<<< *("?)(\w+)\1/y,
  close: (opening) => new RegExp(`\\n[ \\t]*${opening[2]}\\b`, 'y'),
  kind: 'document',
  languages: documentLanguages,
  escape: chain(notAsIndent, backslashed(/[\\$]/), besideVariable),
};

export const php: Grammar = {
  regions: [
    // The page around the code.
    {
      open: /\?>|^(?=\s*<[!a-z])/iy,
      close: /<\?(php|=)/y,
      kind: 'other',
      languages: () => ['html'],
      escape: without(/<\?/),
    },
    { ...lineComment(/\/\/|#(?!\[)/y, without(/\?>|(?<=\?)>/)), close: /(?=\n|\?>)/y },
    BLOCK_COMMENT,
    document,
    {
      ...document,
      open: /<<< *(')(\w+)'/y,
      skip: undefined,
      hole: undefined,
      swallows: undefined,
      escape: notAsIndent,
    },
    { ...string, open: /`/y, close: /`/y, escape: plainPath },
    formatString(string, /\bs?printf\(/, /%/),
    string,
    { ...SINGLE_QUOTED, close: /'/y },
  ],
  bare: plainWord,
};
