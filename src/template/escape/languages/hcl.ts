import { documentLanguages } from '../documents.ts';
import { chain, coded, doubled, notAsIndent, plainWord, without, type Escaper } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BLOCK_COMMENT, DOUBLE_QUOTED, lineComment } from '../regions.ts';

/** `$${` is the text `${`, and `%%{` the text `%{`. */
const templateSigns = doubled(/[$%](?=\{)/);
/** A sign that doubling cannot save: it stands before another that opens a template, or before another value. */
const STRAY_SIGN = /([$%])(?=\1\{|\ue000)/;

/** The author's own sign, before a value that starts with a brace or with more of them. */
const afterSign =
  (escape: Escaper): Escaper =>
  (value, around) =>
    /[$%]$/.test(around.before) ? escape(value, { ...around, before: '' }) : value;

const string: Region = {
  ...DOUBLE_QUOTED,
  skip: /\\[^]|\$\$\{|%%\{/y,
  hole: { open: /[$%]\{/y, close: '}', nests: '{' },
  escape: chain(DOUBLE_QUOTED.escape, afterSign(coded(/^[{$%]/)), coded(STRAY_SIGN), templateSigns),
};

export const hcl: Grammar = {
  regions: [
    lineComment(/#|\/\//y),
    BLOCK_COMMENT,
    {
      open: /<<-?([\w-]+)(?=\n)/y,
      close: (opening) => new RegExp(`\\n\\s*${opening[1]}[^\\S\\n]*(?=\\n|$)`, 'y'),
      kind: 'document',
      skip: /\$\$\{|%%\{/y,
      hole: string.hole,
      languages: documentLanguages,
      escape: chain(notAsIndent, afterSign(without(/^[{$%]/)), without(STRAY_SIGN), templateSigns),
    },
    string,
  ],
  bare: plainWord,
};
