import { distance } from 'fastest-levenshtein';
import type { Page, Position } from '../../../markdown/page.ts';
import type { Section } from '../../../markdown/sections.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { positionOf, type Piece } from '../../read/markup/prose.ts';
import type { Draft, LineFix } from '../rule.ts';

export const lineAt = ({ lines }: Page, line: number): string => lines[line - 1] ?? '';

/** The place of a piece of the translation, with its line and that of its counterpart. */
export function beside(
  { original, translation }: PagePair,
  ours: Pick<Piece, 'offset'>,
  theirs?: Pick<Piece, 'offset'>,
): Omit<Draft, 'message'> {
  const position = positionOf(translation.page, ours);
  const originalLine = theirs && positionOf(original.page, theirs).line;
  const shown = (page: Page, piece: Pick<Piece, 'offset'>): string => {
    const { line, column } = positionOf(page, piece);
    const from = Math.max(0, column - 1 - LEAD);
    return (
      (from > 0 ? '…' : '') +
      lineAt(page, line)
        .slice(from, column + REACH)
        .trim()
    );
  };
  return {
    ...position,
    originalLine,
    expected: theirs && shown(original.page, theirs),
    actual: shown(translation.page, ours),
  };
}

/** How much of a long line is shown before a fault, and after its start. */
const LEAD = 30;
const REACH = 120;

/** The fix that puts `text` in place of the `length` characters at a position. */
export function replacing(page: Page, { line, column }: Position, length: number, text: string): LineFix[] {
  const written = lineAt(page, line);
  return [{ line, count: 1, lines: [written.slice(0, column - 1) + text + written.slice(column - 1 + length)] }];
}

/** The items that are left when each of `others` has cancelled one with its key. */
export function without<Item>(items: Item[], others: Item[], keyOf: (item: Item) => string): Item[] {
  const counts = new Map<string, number>();
  others.map(keyOf).forEach((key) => counts.set(key, (counts.get(key) ?? 0) + 1));
  return items.filter((item) => {
    const key = keyOf(item);
    const left = counts.get(key) ?? 0;
    if (left > 0) counts.set(key, left - 1);
    return left === 0;
  });
}

/** The first finding of each line. */
export function oncePerLine(drafts: Draft[]): Draft[] {
  const lines = new Set<number>();
  return drafts.filter(({ line }) => lines.size < lines.add(line).size);
}

/** From 0 for the same text to 1 for one with nothing in common. */
export const unlikeness = (one: string, other: string): number =>
  distance(one.slice(0, 300), other.slice(0, 300)) / Math.max(1, Math.min(300, Math.max(one.length, other.length)));

/** The pieces of one section of the original, and those of its translation. */
export interface InSection<Item> {
  theirs: Item[];
  ours: Item[];
  /** About where in the translation a piece of the original belongs. */
  placeFor(piece: Piece): Position & { originalLine: number };
  /** Whether both have as many paragraphs, so that nothing but the piece was left out. */
  isInStep(): boolean;
  /** Whether the translation has more paragraphs there. */
  isLonger(): boolean;
}

/** The parts, in the order of their lines, that start in a section. */
function inside<Part extends { line: number }>(parts: Part[], { line, endLine }: Section): Part[] {
  const firstFrom = (bound: number): number => {
    let low = 0;
    let high = parts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((parts[middle] as Part).line < bound) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return parts.slice(firstFrom(line), firstFrom(endLine + 1));
}

/** Sorts both pages' pieces into the sections that both have. */
export function bySection<Item extends Piece>(pair: PagePair, theirs: Item[], ours: Item[]): InSection<Item>[] {
  const { original, translation } = pair;
  const placed = (page: Page, pieces: Item[]): { piece: Item; line: number }[] =>
    pieces
      .toSorted((one, other) => one.offset - other.offset)
      .map((piece) => ({ piece, line: positionOf(page, piece).line }));
  const [left, right] = [placed(original.page, theirs), placed(translation.page, ours)];
  return original.sections().flatMap((section, index) => {
    const counterpart = pair.sections()[index];
    if (!counterpart) return [];
    const paragraphs = (page: Page, range: Section): Page['paragraphs'] => inside(page.paragraphs, range);
    return {
      theirs: inside(left, section).map(({ piece }) => piece),
      ours: inside(right, counterpart).map(({ piece }) => piece),
      isInStep: () => paragraphs(original.page, section).length === paragraphs(translation.page, counterpart).length,
      isLonger: () => paragraphs(original.page, section).length < paragraphs(translation.page, counterpart).length,
      placeFor(piece: Piece) {
        const originalLine = positionOf(original.page, piece).line;
        const own = paragraphs(translation.page, counterpart);
        const place = paragraphs(original.page, section).findLastIndex(({ line }) => line <= originalLine);
        return { line: (own[place] ?? own.at(-1))?.line ?? Math.max(1, counterpart.line), column: 1, originalLine };
      },
    };
  });
}

/** Faults of the translation, without as many as the original has of each kind. */
export function beyondOriginal(pair: PagePair, find: (page: Page) => Draft[]): Draft[] {
  const ours = find(pair.translation.page);
  return ours.length === 0 ? ours : without(ours, find(pair.original.page), ({ message }) => message);
}
