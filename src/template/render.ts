import type { Declaration, Values } from './declaration.ts';
import { fill } from './escape/fill.ts';
import { asFirstReleased } from './escape/first-release.ts';
import type { Quoting } from './escape/grammar.ts';
import { escapeThrough, findSlots, type Slot } from './escape/slots.ts';

export interface ValueRange {
  name: string;
  start: number;
  end: number;
  /** When false, the range still reads `<name>`. */
  filled: boolean;
  secret: boolean;
}

export interface RenderedCode {
  text: string;
  ranges: ValueRange[];
}

/** Where not even the example fits, the author means something that the grammar does not know. */
function escapeValue(slot: Slot, value: string, quoting?: Quoting): string | undefined {
  const isUnderstood = escapeThrough(slot.steps, slot.placeholder.example, quoting) !== undefined;
  return isUnderstood ? escapeThrough(slot.steps, value, quoting) : asFirstReleased(slot, value, quoting);
}

/** Puts accepted values into code, each escaped for its place. A value that cannot be placed safely is left out. */
export function renderCode(code: string, language: string, values: Values, declaration: Declaration): RenderedCode {
  const ranges: ValueRange[] = [];
  let text = '';
  const pieces = fill(code, findSlots(code, language, declaration), (slot, quoting) => {
    const { name } = slot.placeholder;
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    return value === undefined ? undefined : escapeValue(slot, value, quoting);
  });
  for (const { text: shown, slot, filled = false } of pieces) {
    if (slot) {
      const { name, secret } = slot.placeholder;
      ranges.push({ name, start: text.length, end: text.length + shown.length, filled, secret });
    }
    text += shown;
  }
  return { text, ranges };
}
