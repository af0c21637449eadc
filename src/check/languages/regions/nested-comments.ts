import { blankOut, withoutOverlaps, type Region } from '../token.ts';
import type { RegionFinder } from '../traits.ts';

const OPENS_TWICE = /\/\*(?:(?!\*\/)[^])*\/\*/;
const STRING_OR_MARKER = /"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*/g;

function findComments(code: string): Region[] {
  const comments: Region[] = [];
  const [outside, inside] = [new RegExp(STRING_OR_MARKER), /\/\*|\*\//g];
  for (let opening; (opening = outside.exec(code));) {
    if (opening[0] !== '/*') continue;
    inside.lastIndex = outside.lastIndex;
    let depth = 1;
    for (let marker; depth > 0 && (marker = inside.exec(code));) depth += marker[0] === '/*' ? 1 : -1;
    outside.lastIndex = depth === 0 ? inside.lastIndex : code.length;
    comments.push({ kind: 'comment', start: opening.index, end: outside.lastIndex });
  }
  return comments;
}

/** Prism ends a comment at the first closing marker, also in languages whose comments nest. */
export const withNestedComments =
  (regions: RegionFinder): RegionFinder =>
  (code) => {
    if (!OPENS_TWICE.test(code)) return regions(code);
    const comments = findComments(code);
    return withoutOverlaps([...comments, ...regions(blankOut(code, comments))]);
  };
