import { linesAround, textOf, type Range } from '../languages/token.ts';
import { changedLines, coveredBy, type Change } from '../languages/token-runs.ts';
import type { Comparison } from './compare-code.ts';

/** The changes on one line, or on lines that one change runs over. Offsets are into the blocks' code. */
export interface Difference {
  /** The first character of the translation that differs. */
  offset: number;
  originalOffset: number;
  expected: Range;
  actual: Range;
  /** The tokens that went and came, without the rest of their lines. */
  removed: string;
  added: string;
}

export function commonPrefixLength(one: ArrayLike<string>, other: ArrayLike<string>): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Where two texts part. In strings that span lines, a difference of layout is seldom the one that matters. */
function partingOf(removed: string, added: string): [number, number] {
  const shared = removed === added ? 0 : commonPrefixLength(removed, added);
  if (!removed.includes('\n') || !added.includes('\n')) return [shared, shared];
  const isSpace = (character?: string): boolean => character === ' ' || character === '\t' || character === '\n';
  for (let [left, right] = [shared, shared]; ; left++, right++) {
    while (isSpace(removed[left])) left++;
    while (isSpace(added[right])) right++;
    if (left >= removed.length || right >= added.length) return [shared, shared];
    if (removed[left] !== added[right]) return [left, right];
  }
}

function describe({ original, translated }: Comparison, change: Change): Difference {
  const [theirs, ours] = [coveredBy(original, change.removed), coveredBy(translated, change.added)];
  const [removed, added] = [textOf(original.code, theirs), textOf(translated.code, ours)];
  const expected = changedLines(original, change.removed, translated, change.added);
  const actual = changedLines(translated, change.added, original, change.removed);
  const [theirShare, ourShare] = partingOf(removed, added);
  const offset = added ? ours.start + ourShare : Math.max(ours.start, actual.start);
  const originalOffset = removed ? theirs.start + theirShare : Math.max(theirs.start, expected.start);
  // Of a string that spans lines, show only the line that differs.
  const narrow = (code: string, lines: Range, at: number): Range =>
    lines.start < lines.end ? { start: linesAround(code, { start: at, end: at }).start, end: lines.end } : lines;
  return {
    offset,
    originalOffset,
    expected: narrow(original.code, expected, originalOffset),
    actual: narrow(translated.code, actual, offset),
    removed,
    added,
  };
}

export function groupByLine(comparison: Comparison, changes: Change[]): Difference[] {
  const differences: Difference[] = [];
  for (const change of changes) {
    const next = describe(comparison, change);
    const last = differences.at(-1);
    if (!last || (next.actual.start > last.actual.end && next.expected.start > last.expected.end))
      differences.push(next);
    else {
      last.expected.end = Math.max(last.expected.end, next.expected.end);
      last.actual.end = Math.max(last.actual.end, next.actual.end);
      last.removed += ` ${next.removed}`;
      last.added += ` ${next.added}`;
    }
  }
  return differences;
}
