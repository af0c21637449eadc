import { traitsOf } from '../language.ts';
import { blankOut, cutOut, matchRegions, withoutOverlaps } from '../token.ts';
import type { RegionFinder } from '../traits.ts';

const MARKERS = ['//', '#', '%%', '<!--'];

const native = new Map<string, boolean>();

function isNative(marker: string, language: string, regions: RegionFinder): boolean {
  const key = `${language} ${marker}`;
  if (!native.has(key))
    native.set(
      key,
      regions(`x=y ${marker} a -->`).some(({ kind }) => kind === 'comment'),
    );
  return native.get(key) ?? false;
}

/** Authors put `# notes` in JSON and `// notes` in a shell. Where the original does, they are comments. */
export function withBorrowedComments(regions: RegionFinder, language: string, original: string): RegionFinder {
  const { codeAtLineStart, codeAfterCode, trailingComment } = traitsOf(language);
  const patterns = MARKERS.concat(trailingComment ?? []).flatMap((marker) => {
    if (codeAtLineStart?.includes(marker) || !original.includes(`${marker} `)) return [];
    if (isNative(marker, language, regions)) return [];
    const outsideStrings = `(?=${marker})(?<=^(?:[^"'\`\\n]|"[^"\\n]*"|'[^'\\n]*')*[ \\t])`;
    const start = codeAfterCode?.includes(marker) ? '^[ \\t]*' : `(?:^[ \\t]*|${outsideStrings})`;
    return `${start}${marker}(?: .*|[^\\0-~].*|$)`;
  });
  if (patterns.length === 0) return regions;
  const pattern = new RegExp(patterns.join('|'), 'gm');
  return (code) => {
    const borrowed = matchRegions(code, pattern, 'comment');
    const own = regions(blankOut(code, borrowed));
    return withoutOverlaps([
      ...borrowed,
      ...own.flatMap((region) => (region.kind === 'text' ? cutOut(region, borrowed) : region)),
    ]);
  };
}
