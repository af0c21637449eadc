import { documentLanguages } from '../documents.ts';
import {
  backslashed,
  chain,
  only,
  plainPath,
  plainWord,
  replacing,
  variableName,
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

/** `${NAME:-…}`. A value can be the name or a default, and shells differ on quotes there. */
export const PARAMETER: Region = {
  open: /\$\{/y,
  close: /\}/y,
  kind: 'other',
  swallows: VARIABLE,
  escape: (value, around) => (/^\w+:?[-=+]/.test(around.before) ? plainPath : variableName)(value, around),
};
PARAMETER.inside = [PARAMETER];

export const ARITHMETIC: Region = {
  open: /\$\(\(|(?<=^|[\s;])\(\((?=.*\)\))/y,
  close: /\)\)/y,
  kind: 'other',
  escape: only(/^(0|[1-9]\d*)$/),
};

const EXPANSIONS: Region[] = [
  PARAMETER,
  ARITHMETIC,
  { open: /`/y, close: /`/y, kind: 'other', skip: BACKSLASH_ESCAPE, escape: plainWord },
];

export const QUOTED_DOCUMENT: Region = {
  open: /(?<!<)<<(-?)[ \t]*(?:['"]([\w .-]+)['"]|\\(\w+))/y,
  close: ([, dash, name, other]) =>
    new RegExp(`\\n${dash ? '[ \\t]*' : ''}${(name ?? other)?.replaceAll('.', '\\.')}(?=\\n|$)`, 'y'),
  kind: 'document',
  languages: documentLanguages,
  escape: verbatim,
};

const expandedDocument: Region = {
  ...QUOTED_DOCUMENT,
  open: /(?<!<)<<(-?)[ \t]*([A-Za-z_][\w.-]*)/y,
  skip: /\\[\\$`\ue000]/y,
  hole: DOLLAR_PAREN_HOLE,
  inside: EXPANSIONS,
  swallows: VARIABLE,
  escape: backslashed(/[\\$`]/),
};

export const shell: Grammar = {
  skip: BACKSLASH_ESCAPE,
  hole: DOLLAR_PAREN_HOLE,
  swallows: VARIABLE,
  joinsStrings: true,
  regions: [
    lineComment(/(?<=^|[\s;])#/y),
    QUOTED_DOCUMENT,
    expandedDocument,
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
