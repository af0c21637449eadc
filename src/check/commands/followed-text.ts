import { distance } from 'fastest-levenshtein';
import type { Section } from '../../markdown/sections.ts';
import { landmarksOf } from '../cause/fit.ts';
import type { EarlierPage, Past } from '../cause/past.ts';
import { findChanges } from '../compare/changes.ts';
import { isAfter, type Moment } from '../history/history.ts';
import { alignSections } from '../pair/align-sections.ts';
import type { Document } from '../read/document.ts';
import { sectionText } from '../records/accepted-text.ts';

/** A section as some version of its page had it. It has no `section` if that version lacked it. */
export interface SectionVersion {
  document: Document;
  section?: Section;
  /** Missing for today's. */
  page?: EarlierPage;
}

const MAX_TYPO_DISTANCE = 2;
const aligned = new WeakMap<Document, (Section | undefined)[]>();

export const textOfVersion = ({ document, section }: SectionVersion): string =>
  section ? sectionText(document.page, section) : '';

/** A section of today's page in each earlier version, the newest first. */
export function versionsOf(today: Document, past: Past, index: number): SectionVersion[] {
  return past.pages.map((page) => {
    const document = page.document();
    const sections = aligned.get(document) ?? alignSections(today.sections(), document.sections());
    aligned.set(document, sections);
    return { document, section: sections[index], page };
  });
}

function differsOnlyInTypos(one: string, other: string): boolean {
  const [left, right] = [one, other].map((text): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []) as [
    string[],
    string[],
  ];
  return findChanges(left, right).every(({ removed, added }) => {
    const [from, to] = [left.slice(removed.start, removed.end).join(''), right.slice(added.start, added.end).join('')];
    return !/\d/.test(from + to) && distance(from, to) <= MAX_TYPO_DISTANCE;
  });
}

/** When a section of a translation was last worked on. Mending a typo is no such work. */
export function lastWorkedOn(translation: Document, past: Past, section: Section): Moment | undefined {
  const now = sectionText(translation.page, section);
  const versions = versionsOf(translation, past, translation.sections().indexOf(section));
  return versions.find((version) => !differsOnlyInTypos(textOfVersion(version), now))?.page?.replacedAt;
}

function landmarksIn({ document, section }: SectionVersion): string[] {
  if (!section) return [];
  const { headings } = document.page;
  const isInside = (number: number): boolean => {
    const line = headings[number - 1]?.line ?? 1;
    return line >= section.line && line <= section.endLine;
  };
  return ['section', ...landmarksOf(document).flatMap(({ key, section: number }) => (isInside(number) ? key : []))];
}

function distanceBetween(one: string[], other: string[]): number {
  const counts = new Map<string, number>();
  for (const key of one) counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const key of other) counts.set(key, (counts.get(key) ?? 0) - 1);
  return [...counts.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/**
 * The version of a section that a translation follows: the one with its code and links. Of several that differ only
 * in wording, it is the one that was current when the translator last worked on the section.
 */
export function followedVersion(
  versions: SectionVersion[],
  translated: SectionVersion,
  workedOn?: Moment,
): SectionVersion | undefined {
  const own = landmarksIn(translated);
  const distances = versions.map((version) => distanceBetween(landmarksIn(version), own));
  const least = distances.reduce((one, other) => Math.min(one, other), Infinity);
  const closest = versions.filter((_, index) => distances[index] === least);
  const wasStillCurrent = ({ page }: SectionVersion): boolean =>
    !page || (workedOn !== undefined && isAfter(page.replacedAt, workedOn));
  return closest.findLast(wasStillCurrent) ?? closest[0];
}
