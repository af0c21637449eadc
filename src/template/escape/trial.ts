import type { Placeholder } from '../declaration.ts';
import { checkValue } from '../validate.ts';
import { fill } from './fill.ts';
import type { Slot } from './slots.ts';

/** One slot of a block, on trial. */
export interface Trial {
  code: string;
  slots: Slot[];
  slot: Slot;
}

export const HAZARDS = Array.from('"\'\\`$;{}()[]<>&|*/#%!?@=:,~^+ -.é');

export function holds({ code, slots, slot }: Trial, value: string): boolean {
  const together = slot.scalar ? slots.filter(({ scalar }) => scalar?.start === slot.scalar?.start) : [slot];
  return fill(code, together, (each) => (each === slot ? value : undefined)).some(({ filled }) => filled);
}

/** The example with a hazard at its start, inside it and at its end. */
export function editsOf(example: string, hazard: string): string[] {
  const [first, rest] = [example.slice(0, 1), example.slice(1)];
  return [first + hazard + rest, first + hazard + rest.slice(1), hazard + example, example + hazard];
}

/** A value that `placeholder` accepts and the slot cannot hold, found by trying hazardous edits of its example. */
export function findWitness(trial: Trial, placeholder: Placeholder): string | undefined {
  const { example } = placeholder;
  return [example, ...HAZARDS.flatMap((hazard) => editsOf(example, hazard))]
    .map((edit) => checkValue(placeholder, edit).value)
    .find((value) => value !== undefined && !holds(trial, value));
}
