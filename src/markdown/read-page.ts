import { fenceGuide } from './fence-guide.ts';
import { holdsFences } from './fence.ts';
import { PageReader } from './page-reader.ts';
import type { CodeBlock, Dialect, Page } from './page.ts';

/** Composed (NFC), with `\n` line ends. */
export const normaliseText = (text: string): string =>
  (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).normalize('NFC');

/** Reads a page as its renderer does. */
export function readPage(text: string, dialect: Dialect): Page {
  return new PageReader(normaliseText(text), dialect).read();
}

const LENGTH_TOLERANCE = 0.25;

/** Text may show fences. They are none of the page's own if the block round them is about as long as the original's. */
function onlyShowsFences({ blocks }: Page, original: Page): boolean {
  const holders = blocks.filter(({ code }) => /^\s*```/m.test(code));
  const isAboutAsLong = (one: CodeBlock, other: CodeBlock): boolean =>
    Math.abs(one.margins.length - other.margins.length) < LENGTH_TOLERANCE * other.margins.length;
  const isAsOriginal = (block: CodeBlock): boolean =>
    /^(?:text|txt)$/.test(block.language) &&
    original.blocks.some((other) => other.language === block.language && isAboutAsLong(block, other));
  return holders.length > 0 && holders.every(isAsOriginal) && !blocks.some(({ fault }) => fault);
}

/**
 * Reads a page as its author meant it. To a renderer, one bad fence swaps code and prose for the rest of the page;
 * here it marks one block with a fault, and the other blocks stay as they were.
 */
export const readMendedPage = (text: string, dialect: Dialect, original?: Page): Page =>
  mendPage(readPage(text, dialect), dialect, original);

export function mendPage(page: Page, dialect: Dialect, original?: Page): Page {
  const overruns = original && page.blocks.some(holdsFences) && !original.blocks.some(holdsFences);
  if (!page.suspect && !overruns) return page;
  if (original && onlyShowsFences(page, original)) return page;
  const mend = (guiding: CodeBlock[]): Page => new PageReader(page.text, dialect, fenceGuide(guiding)).read();
  const faults = ({ blocks }: Page): string => blocks.map(({ fault }) => fault?.kind).join();
  // A damaged original is a poor guide. A translation that only inherits the damage is read as that one was.
  const unguided = original?.blocks.some(({ fault }) => fault && fault.kind !== 'indented') ? mend([]) : undefined;
  const mended =
    original && unguided && faults(unguided) === faults(original) ? unguided : mend(original?.blocks ?? []);
  const unclosed = ({ blocks }: Page): boolean => blocks.some(({ fault }) => fault?.kind === 'unclosed');
  // Where every block was closed and none held a fence, a reading that leaves one open is the worse one.
  const worse = unclosed(mended) && !unclosed(page) && !page.blocks.some(({ code }) => /^\s*(?:```|~~~)/m.test(code));
  return !worse && mended.blocks.some(({ fault }) => fault) ? mended : page;
}
