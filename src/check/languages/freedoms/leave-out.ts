import { isOpener } from '../brackets.ts';
import { changedPiece, type Piece } from '../token.ts';

/** What follows an opening bracket that is left out takes that one's place on its line. */
export function leaveOut(pieces: Piece[], isOptional: (piece: Piece, index: number) => boolean): Piece[] {
  const first = pieces.findIndex(isOptional);
  if (first === -1) return pieces;
  const kept = pieces.slice(0, first);
  let dropped: Piece | undefined;
  for (let index = first; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const moved = dropped
      ? withSpace(piece, isOpener(dropped.text) ? dropped.space : dropped.space + piece.space)
      : piece;
    dropped = isOptional(piece, index) ? moved : undefined;
    if (!dropped) kept.push(moved);
  }
  return kept;
}

const withSpace = (piece: Piece, space: string): Piece => (space === piece.space ? piece : changedPiece(piece, space));
