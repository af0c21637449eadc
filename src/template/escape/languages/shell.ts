import { documentLanguages } from '../documents.ts';
import {
  backslashed,
  chain,
  never,
  only,
  plainPath,
  plainWord,
  replacing,
  verbatim,
  type Escaper,
} from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BACKSLASH_ESCAPE, DOLLAR_PAREN_HOLE, endsInUnescaped, lineComment, SINGLE_QUOTED } from '../regions.ts';

export const inSingleQuotes = (value: string): string => value.replaceAll("'", String.raw`'\''`);
export const SAFE_WORD = /^[\w./:@%+-]+$/;
export const VARIABLE = endsInUnescaped(/\$\w*/);

// An interactive shell expands "!" inside double quotes, and keeps a backslash put before it.
const outsideHistory = replacing(/!/, () => `"'!'"`);
const asWord: Escaper = (value) => (SAFE_WORD.test(value) ? value : `'${inSingleQuotes(value)}'`);

/** `${NAME:-…}`. Only a default takes a value, and shells differ on quotes there. */
export const PARAMETER: Region = {
  open: /\$\{/y,
  close: /\}/y,
  kind: 'other',
  swallows: VARIABLE,
  escape: (value, around) => (/^\w+:?[-=+]/.test(around.before) ? plainPath : never)(value, around),
};
PARAMETER.inside = [PARAMETER];

const EXPANSIONS: Region[] = [
  PARAMETER,
  { open: /\$\(\(|(?<=^|[\s;])\(\((?=.*\)\))/y, close: /\)\)/y, kind: 'other', escape: only(/^(0|[1-9]\d*)$/) },
  { open: /`/y, close: /`/y, kind: 'other', skip: BACKSLASH_ESCAPE, escape: plainWord },
];

/** `margin` matches what may stand before the delimiter on a here-document's last line. */
export function hereDocuments(margin = ''): [quoted: Region, unquoted: Region] {
  const quoted: Region = {
    open: /(?<!<)<<(-?)[ \t]*(?:['"]([\w .-]+)['"]|\\(\w+))/y,
    close: ([, dash, name, other]) =>
      new RegExp(`\\n${margin}${dash ? '[ \\t]*' : ''}${(name ?? other)?.replaceAll('.', '\\.')}(?=\\n|$)`, 'y'),
    kind: 'document',
    languages: documentLanguages,
    escape: verbatim,
  };
  const unquoted: Region = {
    ...quoted,
    open: /(?<!<)<<(-?)[ \t]*([A-Za-z_][\w.-]*)/y,
    skip: /\\[\\$`\ue000]/y,
    hole: DOLLAR_PAREN_HOLE,
    inside: EXPANSIONS,
    swallows: VARIABLE,
    escape: backslashed(/[\\$`]/),
  };
  return [quoted, unquoted];
}

export const shell: Grammar = {
  skip: BACKSLASH_ESCAPE,
  hole: DOLLAR_PAREN_HOLE,
  swallows: VARIABLE,
  joinsStrings: true,
  regions: [
    lineComment(/(?<=^|[\s;])#/y),
    ...hereDocuments(),
    ...EXPANSIONS,
    { ...SINGLE_QUOTED, open: /\$'/y, close: /'/y },
    { open: /'/y, close: /'/y, escape: inSingleQuotes },
    {
      open: /"/y,
      close: /"/y,
      skip: BACKSLASH_ESCAPE,
      hole: DOLLAR_PAREN_HOLE,
      inside: EXPANSIONS,
      swallows: VARIABLE,
      escape: chain(backslashed(/["\\$`]/), outsideHistory),
    },
  ],
  bare: asWord,
};
