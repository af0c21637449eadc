import type { Change } from '../languages/token-runs.ts';
import type { Range } from '../languages/token.ts';
import { shortestEdit } from './shortest-edit.ts';

/** Past this many edits a block is rewritten, and finding the shortest diff would take quadratic time. */
const MAX_EDITS = 200;

/** `startsLines` keeps the equal tail to whole lines, so that the `)` of one line is not taken for the next one's. */
export function findChanges(
  original: string[],
  translated: string[],
  startsLines?: (left: number, right: number) => boolean,
): Change[] {
  let start = 0;
  let [originalEnd, translatedEnd] = [original.length, translated.length];
  while (start < originalEnd && start < translatedEnd && original[start] === translated[start]) start++;
  while (originalEnd > start && translatedEnd > start && original[originalEnd - 1] === translated[translatedEnd - 1]) {
    originalEnd--;
    translatedEnd--;
  }
  if (start === originalEnd && start === translatedEnd) return [];
  const replaces = start < originalEnd && start < translatedEnd;
  while (replaces && startsLines && !startsLines(originalEnd, translatedEnd)) {
    originalEnd++;
    translatedEnd++;
  }
  const [theirs, ours] = [original.slice(start, originalEnd), translated.slice(start, translatedEnd)];
  const whole = { removed: { start, end: originalEnd }, added: { start, end: translatedEnd } };
  if (theirs.length === 0 || ours.length === 0) return [whole];
  const found = leastEdits(theirs, ours) > MAX_EDITS ? undefined : shortestEdit(theirs, ours, MAX_EDITS);
  const moved = (run: Range): Range => ({ start: run.start + start, end: run.end + start });
  const changes = found?.map(({ removed, added }) => ({ removed: moved(removed), added: moved(added) }));
  return changes ?? changesInPlace(original, translated) ?? [whole];
}

/** A long list of translated strings is many edits, but each stands where its original does. */
function changesInPlace(original: string[], translated: string[]): Change[] | undefined {
  if (original.length !== translated.length) return undefined;
  return original.flatMap((key, start) => {
    const range = { start, end: start + 1 };
    return key === translated[start] ? [] : { removed: range, added: range };
  });
}

/** How many items one list has and the other lacks, in any order. */
function leastEdits(one: string[], other: string[]): number {
  if (one.length + other.length <= MAX_EDITS) return 0;
  const counts = new Map<string, number>();
  for (const item of one) counts.set(item, (counts.get(item) ?? 0) + 1);
  for (const item of other) counts.set(item, (counts.get(item) ?? 0) - 1);
  return [...counts.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}
