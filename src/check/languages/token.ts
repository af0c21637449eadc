import { allMatches } from '../../markdown/matches.ts';

export interface Range {
  start: number;
  end: number;
}

/** A stretch of a block that is not bare code. `text` is for people: JSX and HTML text, labels, program output. */
export interface Region extends Range {
  kind: 'comment' | 'string' | 'text';
}

export interface Token extends Range {
  kind: 'code' | 'string' | 'directive';
  text: string;
  /** The whitespace before it, in which a comment counts as a space. */
  space: string;
  /** What it is compared as, where its language has another way to write the same. */
  readsAs?: string;
  /** The whitespace before the token, reduced to what means something in its language. */
  gap: string;
  /** What must be equal in two tokens. */
  key: string;
}

/** A token whose `gap` and `key` are not filled in yet. */
export type Piece = Token;

/** Pieces that are all made here have one hidden class, which a spread would not keep. */
export function toPiece(
  kind: Piece['kind'],
  start: number,
  text: string,
  space: string,
  end = start + text.length,
): Piece {
  return { kind, start, end, text, space, readsAs: undefined, gap: '', key: '' };
}

/** A piece with another space before it, or another reading. */
export function changedPiece(piece: Piece, space: string, readsAs = piece.readsAs): Piece {
  const changed = toPiece(piece.kind, piece.start, piece.text, space, piece.end);
  changed.readsAs = readsAs;
  return changed;
}

export interface Lexed {
  code: string;
  /** In order, and without the whitespace at their ends. Unlike what follows, they need no tokens to be cut. */
  regions: Region[];
  tokens: Token[];
  /** Comments and text for people, which take no part in the comparison of code. */
  asides: Region[];
}

export const textOf = (code: string, { start, end }: Range): string => code.slice(start, end);

export function matchRegions(code: string, pattern: RegExp, kind: Region['kind'], base = 0): Region[] {
  return allMatches(code, pattern).map(({ index, 0: text }) => ({
    kind,
    start: base + index,
    end: base + index + text.length,
  }));
}

/** Sorts regions, and drops each that starts inside an earlier one. */
export function withoutOverlaps(regions: Region[]): Region[] {
  let covered = 0;
  return regions
    .toSorted((one, other) => one.start - other.start)
    .filter((region) => {
      if (region.start < covered) return false;
      covered = region.end;
      return true;
    });
}

/** The code with sorted ranges turned into spaces, so that a lexer does not see them and offsets still hold. */
export function blankOut(code: string, ranges: Range[]): string {
  let result = '';
  for (const range of ranges) {
    result += code.slice(result.length, range.start) + textOf(code, range).replace(/[^\n]/g, ' ');
  }
  return result + code.slice(result.length);
}

/** On a minified line, this many characters on either side stand for the line. */
const REACH = 1000;

/** The whole lines that a range touches. */
export function linesAround(code: string, { start, end }: Range): Range {
  const from = Math.max(0, start - REACH);
  const after = code.slice(end, end + REACH);
  const lineEnd = after.indexOf('\n');
  return {
    start: from + code.slice(from, start).lastIndexOf('\n') + 1,
    end: end + (lineEnd === -1 ? after.length : lineEnd),
  };
}

/** Text may run over something that was hidden from the lexer. */
export function cutOut(text: Region, hidden: Range[]): Region[] {
  const inside = hidden.filter(({ start }) => start >= text.start && start < text.end);
  return [text.start, ...inside.map(({ end }) => end)]
    .map((start, index) => ({ ...text, start, end: inside[index]?.start ?? text.end }))
    .filter(({ start, end }) => start < end);
}

export const tokensIn = ({ tokens }: Lexed, { start, end }: Range): Token[] => tokens.slice(start, end);

/** The indexes of the pieces with a text. */
export function placesOf(pieces: Piece[], text: string): number[] {
  const places: number[] = [];
  for (let index = 0; index < pieces.length; index++) if ((pieces[index] as Piece).text === text) places.push(index);
  return places;
}
