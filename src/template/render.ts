import type { Declaration, Values } from './declaration.ts';
import { fill } from './escape/fill.ts';
import { findSlots, type Slot } from './escape/slots.ts';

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

/** Puts accepted values into code, each escaped for its place. A value that cannot be placed safely is left out. */
export function renderCode(code: string, language: string, values: Values, declaration: Declaration): RenderedCode {
  const ranges: ValueRange[] = [];
  let text = '';
  const valueOf = ({ placeholder: { name } }: Slot): string | undefined =>
    Object.hasOwn(values, name) ? values[name] : undefined;
  for (const { text: shown, slot, filled = false } of fill(code, findSlots(code, language, declaration), valueOf)) {
    if (slot) {
      const { name, secret } = slot.placeholder;
      ranges.push({ name, start: text.length, end: text.length + shown.length, filled, secret });
    }
    text += shown;
  }
  return { text, ranges };
}
