import { flushSync } from 'react-dom';

/** Finds one occurrence of a value, for as long as it is on the page. */
export type Occurrence = () => HTMLElement | undefined;

/** New text may be highlighted as other tokens, which replaces the element. Its place among the values stays. */
export function occurrenceOf(mark: HTMLElement): Occurrence {
  const code = mark.closest('code');
  const marks = (): HTMLElement[] => Array.from(code?.querySelectorAll<HTMLElement>('[data-placeholder]') ?? []);
  const index = marks().indexOf(mark);
  return () => (code?.isConnected ? marks()[index] : undefined);
}

/** Makes a change that may wrap the text above anew, and keeps the occurrence at its height in the window. */
export function holdingStill(occurrence: Occurrence, change: () => void): void {
  const top = (): number => occurrence()?.getBoundingClientRect().top ?? 0;
  const before = top();
  flushSync(change);
  scrollBy({ top: top() - before, behavior: 'instant' });
}
