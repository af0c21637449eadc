/** The index of a canonical block, and that of its translation. */
export type Match = [original: number, translated: number];

/** The most matches that stand in the same order on both sides. */
export function longestOrderedRun(matches: Match[]): Match[] {
  type Link = { match: Match; previous: Link | undefined };
  const tails: Link[] = [];
  for (const match of matches.toSorted((one, other) => one[0] - other[0])) {
    let low = 0;
    let high = tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle]?.match[1] ?? 0) < match[1]) low = middle + 1;
      else high = middle;
    }
    tails[low] = { match, previous: low > 0 ? tails[low - 1] : undefined };
  }
  const run: Match[] = [];
  for (let link = tails.at(-1); link; link = link.previous) run.push(link.match);
  return run.reverse();
}

/** How far from the diagonal a match is sought. It keeps the work linear on a page where every block differs. */
const BAND = 40;

/** The matches of two lists, in order, with the highest total score. A score of 0 means no match. */
export function bestOrderedMatches(left: number[], right: number[], score: (...match: Match) => number): Match[] {
  type Path = { total: number; match?: Match; previous?: Path };
  const empty: Path = { total: 0 };
  // best[n] is the best path that uses only the first n of `right`; past its end, the last one holds.
  const best: Path[] = [empty];
  left.forEach((original, row) => {
    const centre = Math.floor((row * right.length) / left.length);
    const [from, to] = [Math.max(0, centre - BAND), Math.min(right.length, centre + BAND + 1)];
    while (best.length <= to) best.push(best.at(-1) ?? empty);
    let diagonal = best[from] ?? empty;
    for (let column = from; column < to; column++) {
      const translated = right[column] ?? 0;
      const gain = score(original, translated);
      const above = best[column + 1] ?? empty;
      const before = best[column] ?? empty;
      const skipping = above.total >= before.total ? above : before;
      const total = diagonal.total + gain;
      best[column + 1] =
        gain > 0 && total > skipping.total ? { total, match: [original, translated], previous: diagonal } : skipping;
      diagonal = above;
    }
  });
  const matches: Match[] = [];
  for (let path = best.at(-1); path?.match; path = path.previous) matches.push(path.match);
  return matches.reverse();
}
