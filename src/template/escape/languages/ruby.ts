import { documentLanguages } from '../documents.ts';
import { backslashed, chain, notAsIndent, plainPath, plainWord } from '../escaper.ts';
import type { Grammar, Hole, Region } from '../grammar.ts';
import { BACKSLASH_ESCAPE, interpolated, lineComment, SINGLE_QUOTED } from '../regions.ts';
import { REGEX_LITERAL } from './javascript.ts';

const HOLE: Hole = { open: /#\{/y, close: '}', nests: '{' };
/** `#{`, `#$` and `#@` interpolate, whichever half of them the value brings. */
const SPECIAL = /\\|#(?=[{$@\ue000])|(?<=#)[{$@]/;
const string = interpolated(/#[$@]+\w*/, HOLE, backslashed(new RegExp(`"|${SPECIAL.source}`)));

const document: Region = {
  ...string,
  open: /<<[~-]?(["`]?)([A-Z_]\w*|(?<=["~-])\w+)\1/y,
  close: (opening) => new RegExp(`\\n[ \\t]*${opening[2]}(?=\\n|$)`, 'y'),
  kind: 'document',
  languages: documentLanguages,
  escape: chain(notAsIndent, backslashed(SPECIAL)),
};

/** `%w[…]`, `%q(…)` and their kin, where an operand is due. Brackets nest in them. */
function percentLiteral([open, close = open]: string): Region {
  const closing = new RegExp(`\\${close}`, 'y');
  const body: Region = {
    open: new RegExp(`\\${open}`, 'y'),
    close: closing,
    skip: BACKSLASH_ESCAPE,
    escape: plainPath,
  };
  body.inside = open === close ? [] : [body];
  return {
    ...body,
    open: new RegExp(`(?<![\\w)\\]])%[qQwWiIrsx]?\\${open}`, 'y'),
    escape: open === '/' ? plainWord : plainPath,
  };
}

export const ruby: Grammar = {
  // The variables `$'` and `$"`, and a character such as `?"`.
  skip: /\$['"`]|(?<=[\s(,=])\?['"#`](?=[\s),]|$)/y,
  regions: [
    lineComment(/#/y),
    { open: /(?<=^|\n)=begin\b/y, close: /\n=end\b/y, kind: 'comment', escape: plainPath },
    document,
    {
      ...document,
      open: /<<[~-]?(')(\w+)'/y,
      skip: undefined,
      hole: undefined,
      swallows: undefined,
      escape: notAsIndent,
    },
    ...['()', '[]', '{}', '<>', '|', '!', '/'].map(percentLiteral),
    REGEX_LITERAL,
    { ...string, open: /`/y, close: /`/y, escape: plainPath },
    string,
    { ...SINGLE_QUOTED, close: /'/y },
  ],
  bare: plainWord,
};
