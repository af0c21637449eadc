import { isOpener } from '../brackets.ts';
import { changedPiece, placesOf, type Piece } from '../token.ts';

/** `places` are in order. What follows an opening bracket that is left out takes that one's place on its line. */
export function leaveOutAt(pieces: Piece[], places: number[]): Piece[] {
  if (places.length === 0) return pieces;
  const kept = pieces.slice(0, places[0]);
  let dropped: Piece | undefined;
  for (let index = kept.length; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const moved = dropped
      ? withSpace(piece, isOpener(dropped.text) ? dropped.space : dropped.space + piece.space)
      : piece;
    const next = index - kept.length;
    dropped = next < places.length && places[next] === index ? moved : undefined;
    if (!dropped) kept.push(moved);
  }
  return kept;
}

/** Most freedoms concern one sign, and need not be asked about each piece. */
export const leaveOutSign = (pieces: Piece[], sign: string, isOptional: (index: number) => boolean): Piece[] =>
  leaveOutAt(pieces, placesOf(pieces, sign).filter(isOptional));

export function leaveOut(pieces: Piece[], isOptional: (piece: Piece, index: number) => boolean): Piece[] {
  const places: number[] = [];
  for (let index = 0; index < pieces.length; index++) if (isOptional(pieces[index] as Piece, index)) places.push(index);
  return leaveOutAt(pieces, places);
}

const withSpace = (piece: Piece, space: string): Piece => (space === piece.space ? piece : changedPiece(piece, space));
