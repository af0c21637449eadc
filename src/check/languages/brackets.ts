import type { Piece } from './token.ts';

export const isOpener = (text?: string): boolean => text === '(' || text === '[' || text === '{';
export const isCloser = (text?: string): boolean => text === ')' || text === ']' || text === '}';
export const isWord = (text = ''): boolean => /^[\p{L}\p{N}_]/u.test(text);

export interface Nesting {
  /** For a bracket, the index of its other half. */
  partner: Int32Array;
  /** For each piece, the index of the bracket that it stands in. */
  opener: Int32Array;
}

const known = new WeakMap<Piece[], Nesting>();

/** In both lists, -1 means none. */
export function nestingOf(pieces: Piece[]): Nesting {
  const cached = known.get(pieces);
  if (cached) return cached;
  const [partner, opener] = [new Int32Array(pieces.length).fill(-1), new Int32Array(pieces.length)];
  let inside = -1;
  for (let index = 0; index < pieces.length; index++) {
    const { text } = pieces[index] as Piece;
    const isSign = text.length === 1;
    if (isSign && inside !== -1 && isCloser(text)) {
      partner[index] = inside;
      partner[inside] = index;
      inside = opener[inside] ?? -1;
    }
    opener[index] = inside;
    if (isSign && isOpener(text)) inside = index;
  }
  const nesting = { partner, opener };
  known.set(pieces, nesting);
  return nesting;
}
