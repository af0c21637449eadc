// The first release knew fewer languages, and so found fault with fewer places. What it built must still build.
import { plainWord, type Around } from './escaper.ts';
import type { Quoting } from './grammar.ts';
import { ARITHMETIC } from './languages/shell.ts';
import { swallower, type Layer } from './places.ts';
import { escapeThrough, type Slot } from './slots.ts';

const KNOWN_THROUGHOUT = /^(scala|t?-?sql|py(thon)?|(java|type)script|[cm]?[jt]s|[jt]sx|json[c5]?)$/i;
/** It did not look into their here-documents and block scalars. */
const KNOWN_IN_PART = /^((ba|z)?sh|shell|ya?ml)$/i;

/** A value as the first release wrote it: with no thought for JSON in a string, or as a plain word in code it could not read. */
export function asFirstReleased(slot: Slot, value: string, quoting?: Quoting): string | undefined {
  const { place, steps, fence, placeholder } = slot;
  const outermost = place.at(-1) as Layer;
  const around: Around = { ...outermost, example: placeholder.example };
  const isKnownInPart = KNOWN_IN_PART.test(fence);
  if (isKnownInPart && outermost.stretch?.region === ARITHMETIC) return outermost.grammar.bare(value, around);
  const takesWord = isKnownInPart ? swallower(outermost) === undefined : !KNOWN_THROUGHOUT.test(fence);
  const withoutJson = steps.filter(({ purpose }) => purpose !== 'json');
  return escapeThrough(withoutJson, value, quoting) ?? (takesWord ? plainWord(value, around) : undefined);
}
