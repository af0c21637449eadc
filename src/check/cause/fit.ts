import { memory, perObject } from '../read/remember.ts';
import { paragraphText, type CodeBlock, type Page } from '../../markdown/page.ts';
import { identityOf } from '../pair/likeness.ts';
import type { Document } from '../read/document.ts';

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

interface Survey {
  landmarks: Landmark[];
  counts: Map<string, number>;
}

/** A page's versions have most of their paragraphs and blocks in common. */
const [paragraphKeys, blockKeys] = [memory<string[]>(), memory<string>()];

const keysIn = (text: string): string[] =>
  Array.from(text.matchAll(CODE_OR_LINK), ([, code, target, tag]) => code ?? tag ?? lastSegment(target));

const survey = ({ page }: Document): Survey => surveyPage(page);

const surveyPage = perObject((page: Page): Survey => {
  const landmarks: Landmark[] = [
    ...page.blocks.map((block) => ({
      key: blockKeys(block.code, () => `block ${identityOf(block)}`),
      section: block.section,
      block,
    })),
    ...page.headings.flatMap(({ depth, id }, index) =>
      [`heading ${depth}`, ...(id ? [`id ${id}`] : [])].map((key) => ({ key, section: index + 1 })),
    ),
  ];
  for (const paragraph of page.paragraphs) {
    const text = paragraphText(page, paragraph);
    for (const key of paragraphKeys(text, () => keysIn(text))) landmarks.push({ key, section: paragraph.section });
  }
  const counts = new Map<string, number>();
  for (const { key } of landmarks) counts.set(key, (counts.get(key) ?? 0) + 1);
  return { landmarks, counts };
});

export const landmarksOf = (document: Document): Landmark[] => survey(document).landmarks;
export const countIn = (document: Document, key: string): number => survey(document).counts.get(key) ?? 0;

/** How many landmarks one page has and the other lacks. */
export function distanceBetween(one: Document, other: Document): number {
  const [left, right] = [survey(one), survey(other)];
  let shared = 0;
  for (const [key, count] of left.counts) shared += Math.min(count, right.counts.get(key) ?? 0);
  return left.landmarks.length + right.landmarks.length - 2 * shared;
}
