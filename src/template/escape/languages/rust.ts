import { chain, doubled, only, plainWord, verbatim, without, type Escaper } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { CHARACTER_LITERAL, DOUBLE_QUOTED, formatString, lineComment, NESTING_COMMENT } from '../regions.ts';

const string: Region = { ...DOUBLE_QUOTED, close: /"/y };
const ascii = only(/^[ -~]+$/);
const FORMAT_MACRO =
  /\b(?:(?:e?print(?:ln)?|format|panic|anyhow|bail|trace|debug|info|warn|error)!\(|write(?:ln)?!\([^,()]+,)/;

/** `r"…"` cannot hold a quote, and `r#"…"#` cannot hold one before a hash. */
function raw(prefix: string, escape: Escaper = verbatim): Region[] {
  const close = (opening: RegExpExecArray): RegExp => new RegExp(`"${opening[1] ?? ''}`, 'y');
  return [
    { open: new RegExp(`${prefix}r"`, 'y'), close, escape: chain(without(/"/), escape) },
    { open: new RegExp(`${prefix}r(#+)"`, 'y'), close, escape: chain(without(/"[#\ue000]|(?<="#*)#/), escape) },
  ];
}

export const rust: Grammar = {
  skip: CHARACTER_LITERAL,
  regions: [
    lineComment(/\/\//y),
    NESTING_COMMENT,
    ...raw(`(?=r[#"])(?<=${FORMAT_MACRO.source}\\s*)`, doubled(/[{}]/)),
    ...raw('\\bb', ascii),
    ...raw('\\bc?'),
    { ...string, open: /\bb"/y, escape: chain(ascii, string.escape) },
    formatString(string, FORMAT_MACRO, /[{}]/),
    string,
  ],
  bare: plainWord,
};
