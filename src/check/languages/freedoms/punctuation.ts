import { leaveOut, leaveOutAt, leaveOutSign } from './leave-out.ts';
import { isCloser, isOpener, isWord, nestingOf } from '../brackets.ts';
import { changedPiece, placesOf, type Piece } from '../token.ts';
import type { Freedom } from '../traits.ts';

/** With no semicolon before it, a line that starts so continues the one above. */
const CONTINUES_STATEMENT = /^[([`+\-*/.,<]/;
const HAS_BODY = ['if', 'for', 'while'];

/** Whether the semicolon at `index` ends a statement that the end of its line, or of its block, would end too. */
export function isOptionalSemicolon(pieces: Piece[], index: number): boolean {
  const previous = pieces[index - 1];
  const next = pieces[index + 1];
  const { partner, opener } = nestingOf(pieces);
  const isInLoopHead = pieces[(opener[index] ?? -1) - 1]?.text === 'for';
  if (isInLoopHead || previous?.text === ';') return false;
  const isEmptyBody = previous?.text === ')' && HAS_BODY.includes(pieces[(partner[index - 1] ?? 0) - 1]?.text ?? '');
  if (isEmptyBody) return false;
  if (!next || next.text === '}' || next.kind === 'directive') return true;
  // A tag after an import or a declaration is a snippet's markup, and no comparison.
  return next.space.includes('\n') && (next.text === '<' || !CONTINUES_STATEMENT.test(next.text));
}

export const semicolons: Freedom = (pieces) => leaveOutSign(pieces, ';', (index) => isOptionalSemicolon(pieces, index));

/** The one before `}` in a style sheet, or after the last statement of SQL. */
export const lastSemicolon: Freedom = (pieces) =>
  leaveOutSign(pieces, ';', (index) => (pieces[index + 1]?.text ?? '}') === '}');

export function isTrailingComma(pieces: Piece[], index: number, closers = ')]}'): boolean {
  const previous = pieces[index - 1]?.text;
  const next = pieces[index + 1]?.text ?? '';
  return isCloser(next) && closers.includes(next) && previous !== ',' && !isOpener(previous);
}

/** `(1,)` and `rows[1,]` are tuples only through their comma. */
function makesTuple(pieces: Piece[], index: number): boolean {
  const { opener } = nestingOf(pieces);
  const open = opener[index] ?? -1;
  const before = pieces[open - 1]?.text;
  const followsValue = !pieces[open]?.space && (isWord(before) || isCloser(before));
  if (pieces[open]?.text !== (followsValue ? '[' : '(')) return false;
  for (let at = index - 1; at > open; at--) if (pieces[at]?.text === ',' && opener[at] === open) return false;
  return true;
}

const commas =
  (isOptional: (pieces: Piece[], index: number) => boolean): Freedom =>
  (pieces) =>
    leaveOutSign(pieces, ',', (index) => isOptional(pieces, index));

export const trailingCommas = commas(isTrailingComma);
export const trailingCommasInLists = commas((pieces, index) => isTrailingComma(pieces, index, ']}'));
export const trailingCommasButInTuples = commas(
  (pieces, index) => isTrailingComma(pieces, index) && !makesTuple(pieces, index),
);
/** Go needs one wherever the bracket closes on another line. */
export const trailingCommasOnOneLine = commas(
  (pieces, index) => isTrailingComma(pieces, index) && !pieces[index + 1]?.space.includes('\n'),
);

/** The brackets that a formatter puts round an arrow function's one parameter, round JSX, or round what is returned. */
export const spareParentheses: Freedom = (pieces) => {
  const { partner } = nestingOf(pieces);
  const isSpare = (open: number, close: number): boolean => {
    if (pieces[open]?.text !== '(' || pieces[close]?.text !== ')') return false;
    if (pieces[open - 1]?.text !== 'return' && pieces[open + 1]?.text !== '<' && close !== open + 2) return false;
    const holdsOneName = close === open + 2 && isWord(pieces[open + 1]?.text);
    const holdsElement = pieces[open + 1]?.text === '<' && pieces[close - 1]?.text === '>';
    const before = pieces[open - 1]?.text;
    const isCall = (isWord(before) && before !== 'return') || isCloser(before);
    const after = pieces[close + 1];
    const endsStatement = !after || after.text === '}' || (after.space.includes('\n') && isWord(after.text));
    return (
      (before === 'return' && endsStatement) ||
      (holdsOneName && pieces[close + 1]?.text === '=>') ||
      (holdsElement && !isCall)
    );
  };
  const opening = placesOf(pieces, '(').filter((open) => isSpare(open, partner[open] ?? -1));
  const spare = opening.concat(opening.map((open) => partner[open] ?? -1));
  return leaveOutAt(
    pieces,
    spare.sort((one, other) => one - other),
  );
};

/** JSON that has comments or dots is read by something lenient, or by nothing. */
export const trailingCommasInSketches: Freedom = (pieces, code) =>
  /(?:^|\s)\/\/|^\s*\.\.\./m.test(code) ? trailingCommasInLists(pieces, code) : pieces;

/** The no-break space and the ideographic one. */
const WIDE_SPACES = ['\u00A0', '\u3000'];

/** Dots that stand for code left out, as in `{ ... }`, and such spaces that indent a line of JavaScript. */
export const dotsAndIndents: Freedom = (pieces, code) => {
  if (!code.includes('...') && !WIDE_SPACES.some((space) => code.includes(space))) return pieces;
  return leaveOut(pieces, ({ text, space }, index) => {
    const isSpace = WIDE_SPACES.includes(text);
    if (text !== '...' && !isSpace) return false;
    const [previous, next] = [pieces[index - 1], pieces[index + 1]];
    if (isSpace) return space.includes('\n') || previous?.text === text;
    return text === '...' && previous?.text === '{' && next?.text === '}';
  });
};

/** `puts("hi")` for `puts "hi"`, where the call is the last thing on its line and in no other. */
export const callParentheses: Freedom = (pieces) => {
  const { partner, opener } = nestingOf(pieces);
  const isSpare = (open: number, close: number): boolean => {
    const endsLine = pieces[close + 1]?.space.includes('\n') ?? true;
    const isCall = pieces[open]?.text === '(' && !pieces[open].space && isWord(pieces[open - 1]?.text);
    return isCall && endsLine && close > open + 1 && opener[open] === -1 && pieces[close]?.text === ')';
  };
  const spaced = pieces.map((piece, at) => (isSpare(at, partner[at] ?? -1) ? changedPiece(piece, ' ') : piece));
  return leaveOut(spaced, (_, at) => isSpare(at, partner[at] ?? -1) || isSpare(partner[at] ?? -1, at));
};

/** Directly between brackets, these make another value of what stands there. */
const MAKES_OTHER_VALUE = [',', 'for', 'yield', ':='];

/** `name = (value)`, which a formatter writes to wrap a long line. */
export const wrappedValues: Freedom = (pieces) => {
  const wraps = (open: number): boolean => {
    const { partner, opener } = nestingOf(pieces);
    const close = partner[open] ?? -1;
    const endsLine = pieces[close + 1]?.space.includes('\n') ?? true;
    const makesOtherValue = ({ text }: Piece, at: number): boolean =>
      opener[open + 1 + at] === open && MAKES_OTHER_VALUE.includes(text);
    return close > open + 1 && opener[open] === -1 && endsLine && !pieces.slice(open + 1, close).some(makesOtherValue);
  };
  const opening = new Set(placesOf(pieces, '(').filter((open) => pieces[open - 1]?.text === '=' && wraps(open)));
  if (opening.size === 0) return pieces;
  const { partner, opener } = nestingOf(pieces);
  const isWrapped = (at: number): boolean => opening.has(opener[at] ?? -1) || opening.has(partner[at] ?? -1);
  const onOneLine = pieces.map((piece, at) => (isWrapped(at) && piece.space ? changedPiece(piece, ' ') : piece));
  return leaveOut(onOneLine, (_, at) => opening.has(at) || opening.has(partner[at] ?? -1));
};
