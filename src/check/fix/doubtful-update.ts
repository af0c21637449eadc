import type { Comparison } from '../compare/compare-code.ts';
import { tokensIn } from '../languages/token.ts';
import { contentOf } from '../languages/wording/literals.ts';
import { squeezed } from '../read/squeezed.ts';

const SWITCH = /\b(?:true|false|on|off|yes|no|enabled|disabled)\b/gi;

function flipsSwitch({ original, translated, changes }: Comparison): boolean {
  return changes.some(({ removed, added }) => {
    const [before, after] = [tokensIn(original, removed), tokensIn(translated, added)].map((tokens) =>
      tokens.map(({ text }) => contentOf(text).toLowerCase()).join(' '),
    ) as [string, string];
    return before !== after && before.replace(SWITCH, '\0') === after.replace(SWITCH, '\0');
  });
}

const sortedLines = (code: string): string => code.split('\n').map(squeezed).filter(Boolean).sort().join('\n');
/** `\{`, `\<` or `&lt;`, which prose needs and a block shows as they are. */
const MARKDOWN_ESCAPE = /\\[{}<>*_]|&(?:lt|gt|amp|quot);/g;
const countEscapes = (code: string): number => code.match(MARKDOWN_ESCAPE)?.length ?? 0;

/** Why a change of the original's is better left to a person, whatever the page round it. `update` compares old with new. */
export function doubtAboutUpdate(update: Comparison): string | undefined {
  const [before, after] = [update.original.code, update.translated.code];
  if (flipsSwitch(update)) return 'The original has turned a setting on or off, which the text may say too.';
  if (countEscapes(before) === 0 && countEscapes(after) > 0)
    return "The original's new escapes may be its own mistake.";
  return sortedLines(before) === sortedLines(after) && squeezed(before) !== squeezed(after)
    ? 'The original has only reordered lines, and the text may go by their order.'
    : undefined;
}
