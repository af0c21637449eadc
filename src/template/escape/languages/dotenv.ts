// The readers of these files agree on no escape sequence, so a value gets the quotes in which it needs none.
import { only, plainPath, plainWord, without } from '../escaper.ts';
import type { Grammar, Quoting, Region } from '../grammar.ts';
import { BACKSLASH_ESCAPE, endsInUnescaped, lineComment } from '../regions.ts';

const PLAIN: Quoting = { quote: '', escape: only(/^[\p{L}\p{N}_./:@%+=,-]+$/u) };
// python-dotenv reads `\\` and `${` even here.
const SINGLE: Quoting = { quote: "'", escape: without(/'|\\([\\\ue000]|$)|(?<=\\)\\|\$[{\ue000]|(?<=\$)\{/) };
const DOUBLE: Quoting = { quote: '"', escape: without(/["\\$`]/) };
/** The last resort, which only a shell reads otherwise. */
const UNQUOTED: Quoting = { quote: '', escape: without(/[$`;&|<>()]/), fits: (text) => !/^['"\s]|#|\s$/.test(text) };

function value(open: RegExp, close: RegExp, written: Quoting): Region {
  return {
    open,
    close,
    skip: written.quote ? BACKSLASH_ESCAPE : undefined,
    swallows: written === SINGLE ? undefined : endsInUnescaped(/\$(\w*|\{[^}]*)/),
    escape: written.escape,
    quotings(text) {
      // The author's own text must mean the same in the other quotes.
      if (/[\\'"`\n]/.test(text)) return [written, ...(written === PLAIN ? [UNQUOTED] : [])];
      if (!text.includes('$')) return [written, SINGLE, DOUBLE, UNQUOTED];
      return written === SINGLE ? [written] : [written, DOUBLE, UNQUOTED];
    },
  };
}

export const dotenv: Grammar = {
  regions: [
    lineComment(/#/y),
    value(/(?<== *)"/y, /"/y, DOUBLE),
    value(/(?<== *)'/y, /'/y, SINGLE),
    { open: /(?<== *)`/y, close: /`/y, escape: plainPath },
    value(/(?<== *)(?=\S)/y, /(?= +#| *(\n|$))/y, PLAIN),
  ],
  bare: plainWord,
};
