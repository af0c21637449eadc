import type { Placeholder } from '../declaration.ts';
import { checkValue } from '../validate.ts';
import { fill } from './fill.ts';
import { escapeThrough, type Slot } from './slots.ts';

/** One slot of a block, on trial. */
export interface Trial {
  code: string;
  slots: Slot[];
  slot: Slot;
}

export const HAZARDS = Array.from('"\'\\`$;{}()[]<>&|*/#%!?@=:,~^+ -.é');

export function holds({ code, slots, slot }: Trial, value: string): boolean {
  const together = slot.scalar ? slots.filter(({ scalar }) => scalar?.start === slot.scalar?.start) : [slot];
  const pieces = fill(code, together, (each, quoting) =>
    each === slot ? escapeThrough(slot.steps, value, quoting) : undefined,
  );
  return pieces.some(({ filled }) => filled);
}

/** The example with a hazard at its start, inside it and at its end. */
export function editsOf(example: string, hazard: string): string[] {
  const [first, rest] = [example.slice(0, 1), example.slice(1)];
  return [first + hazard + rest, first + hazard + rest.slice(1), hazard + example, example + hazard];
}

/** The example, and those of its hazardous edits that `placeholder` accepts. */
export function trialValues(placeholder: Placeholder): string[] {
  const { example } = placeholder;
  const edits = [example, ...HAZARDS.flatMap((hazard) => editsOf(example, hazard))];
  return edits.flatMap((edit) => checkValue(placeholder, edit).value ?? []);
}

/** A value that `placeholder` accepts and the slot cannot hold. */
export function findWitness(trial: Trial, placeholder: Placeholder): string | undefined {
  return trialValues(placeholder).find((value) => !holds(trial, value));
}
