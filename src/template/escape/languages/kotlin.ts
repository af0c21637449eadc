import { backslashed, chain, notAsIndent, plainWord, replacing, without } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import {
  CHARACTER_LITERAL,
  DOLLAR_BRACE_HOLE,
  formatString,
  interpolated,
  lineComment,
  NESTING_COMMENT,
} from '../regions.ts';
import { JAVA_FORMAT_CALL } from './java.ts';

const string = interpolated(/\$\w*/, DOLLAR_BRACE_HOLE, backslashed(/["\\$]/));
const raw: Region = {
  open: /"""/y,
  close: /"{3,}/y,
  hole: DOLLAR_BRACE_HOLE,
  swallows: /\$\w*$/,
  // A raw string has no escapes, but it has templates. It is usually trimmed.
  escape: chain(
    notAsIndent,
    replacing(/\$|"(?=["\ue000])|(?<=")"/, (character) => `\${'${character}'}`),
  ),
};

export const kotlin: Grammar = {
  skip: CHARACTER_LITERAL,
  regions: [
    lineComment(/\/\//y),
    NESTING_COMMENT,
    { open: /`/y, close: /[`\n]/y, kind: 'other', escape: plainWord },
    // After `$$`, a template starts with as many dollar signs.
    { ...raw, open: /\${2,}"""/y, hole: undefined, escape: chain(notAsIndent, without(/["$]/)) },
    raw,
    formatString(string, JAVA_FORMAT_CALL, /%/),
    string,
  ],
  bare: plainWord,
};
