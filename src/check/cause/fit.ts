import { memory, perObject } from '../read/remember.ts';
import { paragraphText, type CodeBlock, type Page } from '../../markdown/page.ts';
import { identityOf } from '../pair/likeness.ts';
import type { Document } from '../read/document.ts';
import { allMatches } from '../../markdown/matches.ts';

/** Something that a translation keeps as it is, and that so shows which version of the original it follows. */
export interface Landmark {
  key: string;
  section: number;
  block?: CodeBlock;
}

/** Inline code, a link's target, or the name of a component, shortcode or admonition. */
const CODE_OR_LINK = /`([^`\n]+)`|\]\(([^\s)#]+)|((?:<(?=[A-Z])|\{[{%][<%]? *|::: ?)\w+)/g;
/** A link may gain a locale at its start. */
const lastSegment = (target = ''): string => /[^/]*\/?$/.exec(target)?.[0] ?? '';

const keysIn = (text: string): string[] =>
  allMatches(text, CODE_OR_LINK).map(({ 1: code, 2: target, 3: tag }) => code ?? tag ?? lastSegment(target));

/** A page's versions have most of their paragraphs and blocks in common. */
const [paragraphKeys, blockKeys] = [memory<string[]>(), memory<string>()];

const listLandmarks = perObject((page: Page): Landmark[] => {
  const landmarks: Landmark[] = [];
  const add = (key: string, section: number, block?: CodeBlock): number => landmarks.push({ key, section, block });
  page.blocks.forEach((block) =>
    add(
      blockKeys(block.code, () => `block ${identityOf(block)}`),
      block.section,
      block,
    ),
  );
  page.headings.forEach(({ depth, id }, index) => {
    add(`heading ${depth}`, index + 1);
    if (id) add(`id ${id}`, index + 1);
  });
  page.paragraphs.forEach((paragraph) => {
    const text = paragraphText(page, paragraph);
    paragraphKeys(text, () => keysIn(text)).forEach((key) => add(key, paragraph.section));
  });
  return landmarks;
});

type Counts = Map<string, number>;

const partsOf = (page: Page): Page[] => page.parts ?? [page];

function tally(counts: Counts, part: Page, times: number): void {
  listLandmarks(part).forEach(({ key }) => counts.set(key, (counts.get(key) ?? 0) + times));
}

const countLandmarks = perObject((page: Page): Counts => {
  const counts: Counts = new Map();
  for (const part of partsOf(page)) tally(counts, part, 1);
  return counts;
});

export const landmarksOf = ({ page }: Document): Landmark[] => listLandmarks(page);
export const countIn = ({ page }: Document, key: string): number => countLandmarks(page).get(key) ?? 0;

/** How many more of each landmark a page has than the one before it. The parts that they share are not looked at. */
function gainsOver(previous: Page | undefined, page: Page): Counts {
  const parts = new Map<Page, number>();
  if (previous) partsOf(previous).forEach((part) => parts.set(part, (parts.get(part) ?? 0) - 1));
  partsOf(page).forEach((part) => parts.set(part, (parts.get(part) ?? 0) + 1));
  const gains: Counts = new Map();
  parts.forEach((times, part) => times !== 0 && tally(gains, part, times));
  gains.forEach((gain, key) => gain === 0 && gains.delete(key));
  return gains;
}

/** Makes a function that says, for each of a page's versions, how many landmarks it or another page has alone. */
export function distanceMeasure(versions: Page[]): (other: Document) => number[] {
  const steps = versions.map((page, index) => gainsOver(versions[index - 1], page));
  return ({ page }) => {
    // What the other page has more of than the version that is reached.
    const surplus = new Map(countLandmarks(page));
    let distance = listLandmarks(page).length;
    return steps.map((gains) => {
      gains.forEach((gain, key) => {
        const before = surplus.get(key) ?? 0;
        surplus.set(key, before - gain);
        distance += Math.abs(before - gain) - Math.abs(before);
      });
      return distance;
    });
  };
}
