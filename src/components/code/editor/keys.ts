import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

/** Safari ends a composition before the key that ends it arrives, and marks that key only by this code. */
const INPUT_METHOD_KEY_CODE = 229;

/** Enter and Escape pick and drop a candidate while a reader composes, say, Japanese. */
export function belongsToInputMethod({ isComposing, keyCode }: KeyboardEvent): boolean {
  return isComposing || keyCode === INPUT_METHOD_KEY_CODE;
}

/** The editor stands at the end of the document, so Tab would otherwise leave it for somewhere far from the value. */
export function wrapTab(event: ReactKeyboardEvent<HTMLElement>): void {
  const controls = Array.from(event.currentTarget.querySelectorAll<HTMLElement>('input, button'));
  if (event.shiftKey) controls.reverse();
  const next = controls[controls.indexOf(event.target as HTMLElement) + 1] ?? controls[0];
  event.preventDefault();
  next?.focus();
}
