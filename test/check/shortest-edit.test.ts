import { diffArrays } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortestEdit } from '../../src/check/compare/shortest-edit.ts';

const list = fc.array(fc.constantFrom('a', 'b', 'c', '(', ')'), { maxLength: 14 });

test('the same items are kept as by the diff package, which the first release used', () => {
  const property = fc.property(list, list, fc.integer({ min: 1, max: 30 }), (theirs, ours, limit) => {
    const marks = (length: number, runs: { start: number; end: number }[]) =>
      Array.from({ length }, (_, at) => runs.some(({ start, end }) => at >= start && at < end));
    const changes = shortestEdit(theirs, ours, limit);
    const parts = diffArrays(theirs, ours, { maxEditLength: limit });
    const expected = (side: 'added' | 'removed', other: 'added' | 'removed') =>
      parts?.filter((part) => !part[other]).flatMap((part) => part.value.map(() => part[side]));
    expect(
      changes &&
        marks(
          theirs.length,
          changes.map(({ removed }) => removed),
        ),
    ).toEqual(expected('removed', 'added'));
    expect(
      changes &&
        marks(
          ours.length,
          changes.map(({ added }) => added),
        ),
    ).toEqual(expected('added', 'removed'));
  });
  fc.assert(property, { seed: 20260101, numRuns: 3000 });
});
