import type { Lexed, Range } from '../languages/token.ts';
import { fillsLines, startsLine, type Change } from '../languages/token-runs.ts';

const MAX_SLIDE = 200;

/** How far to move a run that only `side` has, within `limits`, for the lines around it to match up best. */
function bestShift(side: Lexed, keys: string[], run: Range, other: Lexed, point: number, limits: Range): number {
  let shift = 0;
  while (shift < MAX_SLIDE && run.end + shift < limits.end && keys[run.start + shift] === keys[run.end + shift])
    shift++;
  let best = { shift, cost: Infinity };
  for (let mismatches = 0; ; shift--) {
    const [start, end] = [run.start + shift, run.end + shift];
    const cost = 2 * mismatches + Number(!fillsLines(side, { start, end }));
    if (cost < best.cost) best = { shift, cost };
    if (shift <= -MAX_SLIDE || start <= limits.start || keys[start - 1] !== keys[end - 1]) return best.shift;
    const opensLine = startsLine(other, point + shift - 1);
    mismatches += Number(startsLine(side, end - 1) !== opensLine) - Number(startsLine(side, start - 1) !== opensLine);
  }
}

/** Which of two `)` was lost, or where a doubled line starts, is all one to a diff. To a reader it is not. */
export function snapToLines(
  changes: Change[],
  original: Lexed,
  translated: Lexed,
  keys: [string[], string[]],
): Change[] {
  const aligned: Change[] = [];
  changes.forEach(({ removed, added }, index) => {
    const limits = (side: keyof Change, length: number): Range => ({
      start: (aligned.at(-1)?.[side].end ?? -1) + 1,
      end: (changes[index + 1]?.[side].start ?? length + 1) - 1,
    });
    let shift = 0;
    if (added.start === added.end)
      shift = bestShift(original, keys[0], removed, translated, added.start, limits('removed', keys[0].length));
    else if (removed.start === removed.end)
      shift = bestShift(translated, keys[1], added, original, removed.start, limits('added', keys[1].length));
    const moved = ({ start, end }: Range): Range => ({ start: start + shift, end: end + shift });
    aligned.push({ removed: moved(removed), added: moved(added) });
  });
  return aligned;
}
