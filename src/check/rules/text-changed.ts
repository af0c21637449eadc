import { firstChangedText } from '../compare/compare-code.ts';
import { commonPrefixLength, groupByLine, type Difference } from '../compare/differences.ts';
import type { ComparedPair } from '../compare/compare-pages.ts';
import { linesAround, textOf, type Lexed, type Range } from '../languages/token.ts';
import { locate } from './code-differences.ts';
import type { Rule } from './rule.ts';

function firstRewording({ comparison }: ComparedPair): Difference | undefined {
  const { original, translated, rewordings } = comparison;
  if (rewordings.length > 0) return groupByLine(comparison, rewordings.slice(0, 1))[0];
  const changed = firstChangedText(comparison);
  if (!changed) return undefined;
  const { theirs, ours } = changed;
  const [removed, added] = [theirs ? textOf(original.code, theirs) : '', ours ? textOf(translated.code, ours) : ''];
  const shared = commonPrefixLength(removed, added);
  const place = ({ code }: Lexed, text: Range | undefined): [number, Range] => {
    const start = text ? text.start + shared : code.length;
    return [start, text ? linesAround(code, { start, end: start }) : { start, end: start }];
  };
  const [[originalOffset, expected], [offset, actual]] = [place(original, theirs), place(translated, ours)];
  return { offset, originalOffset, expected, actual, removed, added };
}

export const textChanged: Rule = {
  name: 'text-changed',
  severity: 'warning',
  summary: 'A string, label or piece of output in a block is not as in the original.',
  advice: 'That is fine if only people read it. If a program reads or prints it, keep it as in the original.',
  routine: true,
  cause: 'localised',
  translation: ({ differing }) =>
    differing().flatMap((pair) => {
      const difference = pair.comparison.changes.length === 0 ? firstRewording(pair) : undefined;
      return difference
        ? { message: 'Text in this block differs from the original.', ...locate(difference, pair) }
        : [];
    }),
};
