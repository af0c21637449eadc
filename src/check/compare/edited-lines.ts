import type { Range } from '../languages/token.ts';
import { findChanges } from './changes.ts';
import type { Comparison } from './compare-code.ts';
import type { Difference } from './differences.ts';

/** For each offset of the code, whether it lies on one of the given runs of lines. */
function markLines(lines: string[], runs: Range[]): Uint8Array {
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
  const marks = new Uint8Array(starts.at(-1) ?? 0);
  for (const { start, end } of runs) marks.fill(1, starts[start], starts[end]);
  return marks;
}

/** A lost quote or tag changes how later lines are lexed. Lines that nobody touched are not worth a finding. */
export function onEditedLines({ original, translated }: Comparison, differences: Difference[]): Difference[] {
  if (differences.length < 2) return differences;
  const [left, right] = [original.code.split('\n'), translated.code.split('\n')];
  const edits = findChanges(left, right);
  const theirs = markLines(
    left,
    edits.map(({ removed }) => removed),
  );
  const ours = markLines(
    right,
    edits.map(({ added }) => added),
  );
  const touches = (marks: Uint8Array, { start, end }: Range): boolean => marks.subarray(start, end).includes(1);
  const edited = differences.filter(({ expected, actual }) => touches(theirs, expected) || touches(ours, actual));
  return edited.length > 0 ? edited : differences;
}
