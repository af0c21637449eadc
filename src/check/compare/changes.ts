import { diffArrays } from 'diff/lib/diff/array.js';
import type { Change } from '../languages/token-runs.ts';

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
  const parts = diffArrays(original.slice(start, originalEnd), translated.slice(start, translatedEnd), {
    maxEditLength: MAX_EDITS,
  });
  if (!parts)
    return (
      changesInPlace(original, translated) ?? [
        { removed: { start, end: originalEnd }, added: { start, end: translatedEnd } },
      ]
    );

  const changes: Change[] = [];
  let [left, right] = [start, start];
  for (const { added, removed, count } of parts) {
    const last = changes.at(-1);
    const adjoins = last?.removed.end === left && last.added.end === right;
    const change = adjoins ? last : { removed: { start: left, end: left }, added: { start: right, end: right } };
    if (!added) left += count;
    if (!removed) right += count;
    if (!added && !removed) continue;
    [change.removed.end, change.added.end] = [left, right];
    if (!adjoins) changes.push(change);
  }
  return changes;
}

/** A long list of translated strings is many edits, but each stands where its original does. */
function changesInPlace(original: string[], translated: string[]): Change[] | undefined {
  if (original.length !== translated.length) return undefined;
  return original.flatMap((key, start) => {
    const range = { start, end: start + 1 };
    return key === translated[start] ? [] : { removed: range, added: range };
  });
}
