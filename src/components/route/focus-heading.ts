/** Keyboard users go on from the section, and not from the control that led there. Its page may still be loading. */
export function focusHeading(id: string | undefined, triesLeft = 100): void {
  const heading = id ? document.getElementById(id) : document.querySelector<HTMLElement>('article h1');
  if (!heading) return void (triesLeft > 0 && setTimeout(() => focusHeading(id, triesLeft - 1), 50));
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  heading.scrollIntoView();
}
