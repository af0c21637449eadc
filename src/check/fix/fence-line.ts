import type { CodeBlock } from '../../markdown/page.ts';
import { findChanges } from '../compare/changes.ts';
import type { BlockPair } from '../pair/align-blocks.ts';

/** The original's fence line, with the translation's title if both have one. */
export function restoredInfo({ original, translated }: BlockPair): string {
  const title = /\b(?:title|label|caption)=(?:"[^"]*"|'[^']*')|(?<=^|\s)\[[^\]]*\]/;
  const kept = title.exec(translated.info)?.[0];
  return kept ? original.info.replace(title, () => kept) : original.info;
}

/** `{1,4-6}`, `hl_lines="1 2"`, `ins={3}`: lines that are marked by their numbers. */
const MARKED_LINES = /\{[\d\s,-]*\d\s*\}|\b(?:hl_lines|highlight|lines)=(?:"[\d\s,-]+"|\[[\d\s,"-]+\]|[\d,-]+)/g;
/** Numbers in some other form, such as `{[[1, 4, "name"]]}`. */
const OTHER_MARKS = /[[{][^[\]{}]*\d/;
const TITLE_OR_FILE =
  /\b(?:title|label|caption|src|file\w*|name)=(?:"[^"]*"|'[^']*'|\S*)|(?<=^|\s)\[[^[\]]*\](?=\s|$)/g;

/** For each line of the original, the numbers of the first and last line that it has in the translation. */
function lineMap(original: string, translated: string): [number, number][] {
  const [theirs, ours] = [original, translated].map((code) => code.split('\n').map((line) => line.trim())) as [
    string[],
    string[],
  ];
  const places: [number, number][] = [];
  const copyTo = (end: number, shift: number): void => {
    while (places.length < end) places.push([places.length + shift + 1, places.length + shift + 1]);
  };
  let shift = 0;
  for (const { removed, added } of findChanges(theirs, ours)) {
    const isEven = removed.end - removed.start === added.end - added.start;
    copyTo(isEven ? removed.end : removed.start, shift);
    while (places.length < removed.end) places.push([added.start + 1, Math.max(added.start + 1, added.end)]);
    shift = added.end - removed.end;
  }
  copyTo(theirs.length, shift);
  return places;
}

/**
 * The fence line for a block whose lines have changed: the translation's, with the marks of `original` at their new
 * lines. Nothing, if a mark cannot be brought along.
 */
export function infoWithMarks(original: CodeBlock, block: CodeBlock, code: string): string | undefined {
  const marksOf = (info: string): string => info.replace(TITLE_OR_FILE, '');
  const hasMarks = ({ info }: CodeBlock): boolean => /[{"[]|_lines=/.test(marksOf(info));
  if (!hasMarks(original) && !hasMarks(block)) return block.info;
  const places = lineMap(original.code, code);
  const hasMoved = places.some(([first, last], index) => first !== index + 1 || last !== first);
  const others = marksOf(original.info).replace(MARKED_LINES, '');
  const markedWords = [...others.matchAll(/"([^"]+)"/g)].map(([, text = '']) => text);
  const losesWord = markedWords.some((text) => original.code.includes(text) && !code.includes(text));
  if (losesWord || (hasMoved && OTHER_MARKS.test(others))) return undefined;

  const moved = (range: string): string => {
    const [from = 0, to = from] = range.split('-').map(Number);
    const [first, last] = [places[from - 1]?.[0] ?? from, places[to - 1]?.[1] ?? to];
    return first === last && !range.includes('-') ? String(first) : `${first}-${last}`;
  };
  const ours = block.info.match(TITLE_OR_FILE) ?? [];
  const titleFor = (theirs: string): string =>
    ours.find((own) => (own[0] === theirs[0] && own[1] === theirs[1]) || (own[0] === '[' && theirs[0] === '[')) ??
    theirs;
  const info = original.info
    .replace(MARKED_LINES, (marks) => marks.replace(/\d+(?:-\d+)?/g, moved))
    .replace(TITLE_OR_FILE, titleFor);
  return info.replace(/\s+/g, '') === block.info.replace(/\s+/g, '') ? block.info : info;
}
