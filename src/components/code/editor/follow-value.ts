import type { Occurrence } from './occurrence.ts';
import { GAP, placement, type Box, type Side } from './placement.ts';

/** The part of the window that neither the navigation bar nor an on-screen keyboard covers. */
function visibleBox(): Box {
  const { offsetTop = 0, offsetLeft = 0, width = innerWidth, height = innerHeight } = visualViewport ?? {};
  const barBottom = document.querySelector('.navbar')?.getBoundingClientRect().bottom ?? 0;
  return {
    top: Math.max(offsetTop, barBottom),
    bottom: offsetTop + height,
    left: offsetLeft,
    right: offsetLeft + width,
  };
}

/** A block that narrowed as the reader typed would scroll back, or lose its scrollbar and with it some height. */
function holdWidth(code: HTMLElement | null | undefined): () => void {
  code?.style.setProperty('min-width', `${code.getBoundingClientRect().width}px`);
  return () => code?.style.removeProperty('min-width');
}

/** Keeps the editor at its value until the returned function is called. `onGone` says that the value has left the page. */
export function followValue(editor: HTMLElement, occurrence: Occurrence, onGone: () => void): () => void {
  let side: Side = 'below';
  let marked: HTMLElement | undefined;
  let lastBottom = visibleBox().bottom;

  function place(): void {
    const mark = occurrence();
    if (!mark) return onGone();
    if (mark !== marked) marked?.removeAttribute('aria-expanded');
    marked = mark;
    mark.setAttribute('aria-expanded', 'true');
    const placed = placement(mark.getBoundingClientRect(), editor.getBoundingClientRect(), visibleBox(), side);
    side = placed.side;
    editor.style.top = `${placed.top + scrollY}px`;
    editor.style.left = `${placed.left + scrollX}px`;
  }

  /** A keyboard that slides over the value is the one reason to scroll, and then only as far as it takes. */
  function fitWindow(): void {
    const { bottom } = visibleBox();
    const valueBottom = occurrence()?.getBoundingClientRect().bottom ?? 0;
    const isNewlyCovered = valueBottom > bottom && valueBottom <= lastBottom;
    if (isNewlyCovered) scrollBy({ top: valueBottom - bottom + GAP, behavior: 'instant' });
    lastBottom = bottom;
    place();
  }

  const changes = new MutationObserver(place);
  const listening = new AbortController();
  const { signal } = listening;
  place();
  changes.observe(document.body, { childList: true, characterData: true, subtree: true });
  occurrence()?.closest('pre')?.addEventListener('scroll', place, { signal });
  const releaseWidth = holdWidth(occurrence()?.closest<HTMLElement>('pre > code'));
  visualViewport?.addEventListener('resize', fitWindow, { signal });
  return () => {
    changes.disconnect();
    listening.abort();
    releaseWidth();
    marked?.removeAttribute('aria-expanded');
  };
}
