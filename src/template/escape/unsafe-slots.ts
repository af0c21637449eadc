import type { Declaration } from '../declaration.ts';
import { adviceFor } from './advice.ts';
import { asFirstReleased } from './first-release.ts';
import { findSlots } from './slots.ts';
import { findWitness, trialValues } from './trial.ts';

export interface UnsafeSlot {
  name: string;
  start: number;
  /** A value that the placeholder's rules accept and this place cannot hold. */
  witness: string;
  /** What is wrong, and what the author can do about it. */
  message: string;
  /** The first release built this, so it must not fail a build now. */
  isWarning: boolean;
}

/** Places that cannot hold every value their placeholder accepts. */
export function findUnsafeSlots(code: string, language: string, declaration: Declaration): UnsafeSlot[] {
  const slots = findSlots(code, language, declaration);
  return slots.flatMap((slot) => {
    const trial = { code, slots, slot };
    const witness = findWitness(trial, slot.placeholder);
    if (witness === undefined) return [];
    const { name } = slot.placeholder;
    const message =
      `<${name}> cannot be placed safely here: its rules accept ${JSON.stringify(witness)}, which this place in ` +
      `${language || 'the'} code cannot hold. ${adviceFor(trial, witness, language)}`;
    const isWarning = trialValues(slot.placeholder).every((value) => asFirstReleased(slot, value) !== undefined);
    return [{ name, start: slot.start, witness, message, isWarning }];
  });
}
