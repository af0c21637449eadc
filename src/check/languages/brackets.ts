import type { Piece } from './token.ts';
import { perObject } from '../read/remember.ts';

export const isOpener = (text?: string): boolean => text === '(' || text === '[' || text === '{';
export const isCloser = (text?: string): boolean => text === ')' || text === ']' || text === '}';

const STARTS_WORD = /^[\p{L}\p{N}_]/u;
const ASCII_STARTS_WORD = Array.from({ length: 128 }, (_, code) => STARTS_WORD.test(String.fromCharCode(code)));

export const isWord = (text = ''): boolean =>
  text !== '' && (ASCII_STARTS_WORD[text.charCodeAt(0)] ?? STARTS_WORD.test(text));

export interface Nesting {
  /** For a bracket, the index of its other half. */
  partner: number[];
  /** For each piece, the index of the bracket that it stands in. */
  opener: number[];
}

/** In both lists, -1 means none. */
export const nestingOf = perObject((pieces: Piece[]): Nesting => {
  const partner = new Array<number>(pieces.length).fill(-1);
  const opener = partner.slice();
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
  return { partner, opener };
});
