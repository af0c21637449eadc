import { backslashed, chain, doubled, only, plainWord, verbatim, without } from '../escaper.ts';
import { BACKSLASH_ESCAPE, BRACE_HOLE, lineComment } from '../regions.ts';
import type { Grammar, Region } from '../grammar.ts';

function literal(prefix: string, quote: string): Region {
  const special = new RegExp(`[${quote[0]}\\\\]`);
  const quoted = prefix.includes('r') ? without(special) : backslashed(special);
  const formatted = /[ft]/.test(prefix);
  const encodable = prefix.includes('b') ? only(/^[ -~]+$/) : verbatim;
  return {
    open: new RegExp(prefix ? `\\b${prefix}${quote}` : quote, 'iy'),
    close: new RegExp(quote.length === 1 ? `[${quote}\\n]` : quote, 'y'),
    skip: formatted ? /\\[^{]|\{\{/y : BACKSLASH_ESCAPE,
    hole: formatted ? BRACE_HOLE : undefined,
    escape: chain(encodable, formatted ? chain(quoted, doubled(/[{}]/)) : quoted),
  };
}

const PREFIXES = ['rf', 'fr', 'rb', 'br', 'r', 'f', 't', 'b', ''];

export const python: Grammar = {
  regions: [
    lineComment(/#/y),
    ...PREFIXES.flatMap((prefix) => ['"""', "'''", '"', "'"].map((quote) => literal(prefix, quote))),
  ],
  bare: plainWord,
};
