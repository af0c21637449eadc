import type { Comparison } from '../compare/compare-code.ts';
import { linesAround, textOf, type Lexed, type Range, type Region } from '../languages/token.ts';
import { perObject } from '../read/remember.ts';

/** For each token of the original, the index of the translation's. Runs that differ in length have none. */
export function matchTokens({ original, changes, rewordings }: Comparison): Map<number, number> {
  const matches = new Map<number, number>();
  let [theirs, ours] = [0, 0];
  for (const { removed, added } of [...changes, ...rewordings].sort(
    (one, other) => one.removed.start - other.removed.start,
  )) {
    const isEven = removed.end - removed.start === added.end - added.start;
    while (theirs < (isEven ? removed.end : removed.start)) matches.set(theirs++, ours++);
    [theirs, ours] = [removed.end, added.end];
  }
  while (theirs < original.tokens.length) matches.set(theirs++, ours++);
  return matches;
}

/** A comment or a text. Comments on lines that follow each other count as one. */
export interface Note extends Region {
  text: string;
  /** The index of the token after it. */
  next: number;
  ownLine: boolean;
}

export const notesOf = perObject(({ code, tokens, asides }: Lexed): Note[] => {
  const notes: Note[] = [];
  let next = 0;
  for (const aside of asides) {
    while ((tokens[next]?.start ?? Infinity) < aside.start) next++;
    const last = notes.at(-1);
    const continues =
      last?.kind === aside.kind &&
      (last.ownLine || aside.kind === 'text') &&
      /^[ \t]*\n?[ \t]*$/.test(code.slice(last.end, aside.start));
    const ownLine = code.slice(linesAround(code, aside).start, aside.start).trim() === '';
    if (last && continues) Object.assign(last, { end: aside.end, text: code.slice(last.start, aside.end) });
    else notes.push({ kind: aside.kind, start: aside.start, end: aside.end, text: textOf(code, aside), next, ownLine });
  }
  return notes;
});

export const within = <Part extends Range>(parts: Part[], range: Range): Part[] =>
  parts.filter(({ start, end }) => start >= range.start && end <= range.end);

/** Everything between the unchanged tokens on either side of a run. */
export function gapAround({ tokens, code }: Lexed, run: Range): Range {
  return { start: tokens[run.start - 1]?.end ?? 0, end: tokens[run.end]?.start ?? code.length };
}
