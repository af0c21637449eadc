import { leaveOut } from './leave-out.ts';
import { changedPiece, type Piece } from '../token.ts';
import type { Freedom } from '../traits.ts';
import { isJson } from '../wording/data-in-strings.ts';

const SINGLE_QUOTED = /^([A-Za-z]{0,2})'((?:\\.|[^'\\\n])*)'$/;
const DOUBLE_QUOTED = /^([A-Za-z]{0,2})"((?:\\.|[^"\\\n])*)"$/;

const quotes =
  (expanded?: RegExp): Freedom =>
  (pieces) =>
    pieces.map((piece) => {
      // JSON in a string has its own way to be compared.
      if (piece.kind !== 'string' || isJson(piece.text.slice(1))) return piece;
      const written = piece.readsAs ?? piece.text;
      const { 1: prefix, 2: content } = SINGLE_QUOTED.exec(written) ?? DOUBLE_QUOTED.exec(written) ?? [];
      if (content === undefined || expanded?.test(content)) return piece;
      return changedPiece(piece, piece.space, `${prefix}"${content.replace(/\\(["'])/g, '$1')}"`);
    });

export const eitherQuote = quotes();
/** For languages that expand variables or escapes only between double quotes. */
export const eitherQuoteIfLiteral = quotes(/[$\\`]|#\{/);

const isQuote = (piece?: Piece): boolean => piece?.kind === 'code' && (piece.text === '"' || piece.text === "'");
const MAX_KEY_PIECES = 40;
/** A comment may stand between them. */
const QUOTE_BEFORE_COLON = /["']\s*[:/#<]/;

/** Prism takes a quoted key for code. Its quotes may be of either kind, and a plain name needs none. */
export const quotedKeys: Freedom = (pieces, code) => {
  if (!QUOTE_BEFORE_COLON.test(code) || !pieces.some(isQuote)) return pieces;
  const spare = new Set<number>();
  const quoting = new Set<number>();
  pieces.forEach((piece, close) => {
    if (!isQuote(piece) || pieces[close + 1]?.text !== ':') return;
    let open = close - 1;
    while (open > 0 && close - open < MAX_KEY_PIECES && !isQuote(pieces[open])) open--;
    if (pieces[open]?.text !== piece.text) return;
    const name = pieces[open + 1];
    const isPlainName = close === open + 2 && !piece.space && !name?.space && /^[A-Za-z_]\w*$/.test(name?.text ?? '');
    (isPlainName ? spare : quoting).add(open).add(close);
  });
  const unified = pieces.map((piece, index) => (quoting.has(index) ? changedPiece(piece, piece.space, '"') : piece));
  return leaveOut(unified, (_, index) => spare.has(index));
};
