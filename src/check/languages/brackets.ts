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
  const open: number[] = [];
  pieces.forEach(({ text }, index) => {
    const closed = isCloser(text) ? open.pop() : undefined;
    if (closed !== undefined) [partner[index], partner[closed]] = [closed, index];
    opener[index] = open.at(-1) ?? -1;
    if (isOpener(text)) open.push(index);
  });
  known.set(pieces, { partner, opener });
  return { partner, opener };
}
