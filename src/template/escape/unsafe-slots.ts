import type { Declaration } from '../declaration.ts';
import { checkValue } from '../validate.ts';
import { findSlots } from './slots.ts';

export interface UnsafeSlot {
  name: string;
  start: number;
  /** A value that the placeholder's rules accept and this place cannot hold. */
  witness: string;
  /** What is wrong, and what the author can do about it. */
  message: string;
}

const HAZARDS = Array.from('"\'\\`$;{}()[]<>&|*/#%!?@=:,~^+ -.é');

/** Places that cannot hold every value their placeholder accepts, found by trying hazardous edits of its example. */
export function findUnsafeSlots(code: string, language: string, declaration: Declaration): UnsafeSlot[] {
  return findSlots(code, language, declaration).flatMap(({ placeholder, start, escape }) => {
    const { example, name } = placeholder;
    const edits = HAZARDS.flatMap((hazard) => [
      example.slice(0, 1) + hazard + example.slice(1),
      example.slice(0, 1) + hazard + example.slice(2),
      hazard + example,
      example + hazard,
    ]);
    const witness = [example, ...edits]
      .map((edit) => checkValue(placeholder, edit).value)
      .find((value) => value !== undefined && escape(value) === undefined);
    if (witness === undefined) return [];
    const message =
      `<${name}> cannot be placed safely here: its rules accept ${JSON.stringify(witness)}, which this place in ` +
      `${language} code cannot hold. Move it into an ordinary quoted string, or give it a stricter rule.`;
    return [{ name, start, witness, message }];
  });
}
