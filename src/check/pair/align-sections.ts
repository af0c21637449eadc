import type { Section } from '../../markdown/sections.ts';
import { longestOrderedRun, type Match } from './order.ts';

/**
 * For each section of the original, the translation's: the one with its id, or else the one at its place, where as
 * many sections lie between the same two ids on both sides.
 */
export function alignSections(theirs: Section[], ours: Section[]): (Section | undefined)[] {
  const places = new Map(ours.map(({ id }, place) => [id, place]));
  const found = theirs.map(({ id }) => places.get(id));
  const taken = new Set(found);
  const matches = found.flatMap((place, index): Match[] => (place === undefined ? [] : [[index, place]]));
  let [row, column] = [0, 0];
  for (const [nextRow, nextColumn] of [...longestOrderedRun(matches), [theirs.length, ours.length] as Match]) {
    const even = nextRow - row === nextColumn - column;
    for (; even && row < nextRow; row++, column++) if (!taken.has(column)) found[row] ??= column;
    [row, column] = [nextRow + 1, nextColumn + 1];
  }
  return found.map((place) => ours[place ?? -1]);
}
