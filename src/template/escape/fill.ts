import type { Quoting } from './grammar.ts';
import type { Scalar, Slot } from './slots.ts';

/** A part of the finished code: the author's text, or a slot. */
export interface Piece {
  text: string;
  slot?: Slot;
  filled?: boolean;
}

/** Gives a slot's value, escaped for its place. */
type Writer = (slot: Slot, quoting?: Quoting) => string | undefined;

/** Cuts `code` into pieces, with each value that can be placed in its slot. */
export function fill(code: string, slots: Slot[], escaped: Writer): Piece[] {
  const pieces: Piece[] = [];
  let copied = 0;
  for (const slot of slots) {
    if (slot.start < copied) continue;
    const { scalar } = slot;
    const { start, end } = scalar ?? slot;
    const together = slots.filter((other) => other.start >= start && other.end <= end);
    pieces.push({ text: code.slice(copied, start) });
    pieces.push(...(scalar ? fillScalar(code, scalar, together, escaped) : [fillSlot(code, slot, escaped(slot))]));
    copied = end;
  }
  return [...pieces, { text: code.slice(copied) }];
}

function fillSlot(code: string, slot: Slot, escaped?: string): Piece {
  return { slot, text: escaped ?? code.slice(slot.start, slot.end), filled: escaped !== undefined };
}

/** Takes the quoting that holds the most values, and of those the first. */
function fillScalar(code: string, scalar: Scalar, slots: Slot[], escaped: Writer): Piece[] {
  const write = ({ start, end }: Scalar['text'], quoting?: Quoting): Piece[] => {
    const literal = (from: number, to: number): Piece => ({ text: (quoting?.literal ?? String)(code.slice(from, to)) });
    const pieces = slots.flatMap((slot, index) => [
      literal(slots[index - 1]?.end ?? start, slot.start),
      fillSlot(code, slot, quoting && escaped(slot, quoting)),
    ]);
    return [...pieces, literal(slots.at(-1)?.end ?? start, end)];
  };
  const count = (pieces: Piece[]): number => pieces.filter(({ filled }) => filled).length;

  let best = write(scalar);
  for (const quoting of scalar.quotings) {
    const pieces = write(scalar.text, quoting);
    const fits = quoting.fits?.(pieces.map(({ text }) => text).join('')) ?? true;
    if (fits && count(pieces) > count(best)) best = [{ text: quoting.quote }, ...pieces, { text: quoting.quote }];
  }
  return best;
}
