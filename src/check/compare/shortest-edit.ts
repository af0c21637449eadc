import type { Change } from '../languages/token-runs.ts';

const UNREACHED = -2;

/**
 * Myers' shortest edit script, or `undefined` if it is longer than `limit`. It breaks ties as the `diff` package does,
 * which baselines rest on, and is several times as fast because it makes no object for each step.
 */
export function shortestEdit(theirs: string[], ours: string[], limit: number): Change[] | undefined {
  const follow = (from: number, diagonal: number): number => {
    let at = from;
    while (at < theirs.length && at - diagonal < ours.length && theirs[at] === ours[at - diagonal]) at++;
    return at;
  };
  // For each number of edits, how far into `theirs` each diagonal reaches. Entry n is the diagonal 2n - edits.
  const reach: number[][] = [[follow(0, 0)]];
  const comesByAdding = (previous: number[], index: number, diagonal: number): boolean | undefined => {
    const removing = index > 0 ? (previous[index - 1] as number) : UNREACHED;
    const adding = index < previous.length ? (previous[index] as number) : UNREACHED;
    const canRemove = removing !== UNREACHED && removing < theirs.length;
    const canAdd = adding !== UNREACHED && adding - diagonal <= ours.length;
    return canRemove || canAdd ? !canRemove || (canAdd && removing < adding) : undefined;
  };

  function traceBack(lastIndex: number): Change[] {
    const changes: Change[] = [];
    for (let [edits, index] = [reach.length - 1, lastIndex]; edits > 0; edits--) {
      const previous = reach[edits - 1] as number[];
      const diagonal = 2 * index - edits;
      const adds = comesByAdding(previous, index, diagonal);
      if (!adds) index--;
      const left = previous[index] as number;
      const right = left - (adds ? diagonal + 1 : diagonal - 1);
      const step = {
        removed: { start: left, end: left + Number(!adds) },
        added: { start: right, end: right + Number(adds) },
      };
      const next = changes.at(-1);
      const adjoins = next?.removed.start === step.removed.end && next.added.start === step.added.end;
      if (adjoins) [next.removed.start, next.added.start] = [left, right];
      else changes.push(step);
    }
    return changes.reverse();
  }

  if (reach[0]?.[0] === theirs.length && theirs.length === ours.length) return [];
  for (let edits = 1; edits <= limit; edits++) {
    const [previous, row] = [reach[edits - 1] as number[], [] as number[]];
    reach.push(row);
    for (let index = 0; index <= edits; index++) {
      const diagonal = 2 * index - edits;
      const adds = comesByAdding(previous, index, diagonal);
      const at =
        adds === undefined
          ? UNREACHED
          : follow(adds ? (previous[index] as number) : (previous[index - 1] as number) + 1, diagonal);
      row.push(at);
      if (at === theirs.length && at - diagonal === ours.length) return traceBack(index);
    }
  }
  return undefined;
}
