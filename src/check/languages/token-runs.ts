import { linesAround, type Lexed, type Range } from './token.ts';

/** A run of the original's tokens that the translation has replaced by a run of its own. Either may be empty. */
export interface Change {
  removed: Range;
  added: Range;
}

/** The characters that a run of tokens covers. An empty run lies at the end of the token before it. */
export function coveredBy({ tokens }: Lexed, run: Range): Range {
  const end = tokens[run.end - 1]?.end ?? tokens[0]?.start ?? 0;
  return { start: run.start < run.end ? (tokens[run.start]?.start ?? 0) : end, end };
}

export function startsLine({ code, tokens }: Lexed, index: number): boolean {
  const previous = index > 0 ? tokens[index - 1] : undefined;
  const next = tokens[index];
  return !previous || !next || code.slice(previous.end, next.start).includes('\n');
}

/** Whether a run of tokens has its lines to itself. */
export const fillsLines = (side: Lexed, run: Range): boolean =>
  startsLine(side, run.start) && startsLine(side, run.end);

/** The lines of one side that take part in a change. None do, if the other side only has whole lines more. */
export function changedLines(side: Lexed, run: Range, other: Lexed, otherRun: Range): Range {
  const covered = coveredBy(side, run);
  if (run.start < run.end) return linesAround(side.code, covered);
  const next = side.tokens[run.start]?.start ?? covered.end;
  if (fillsLines(other, otherRun)) return { start: next, end: next };
  const atLineStart = startsLine(other, otherRun.start);
  return linesAround(side.code, atLineStart ? { start: next, end: next } : covered);
}
