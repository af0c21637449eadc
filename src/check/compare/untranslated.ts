import type { Page } from '../../markdown/page.ts';
import type { Section } from '../../markdown/sections.ts';
import type { AlignedPages } from '../pair/align-pages.ts';
import { perPage, proseOf } from '../read/markup/prose.ts';

/** The parts of a translation whose prose is still in the original's language. */
export interface Untranslated {
  sections: Section[];
  isWholePage: boolean;
}

/** Four words in a row, which a name, a title or a line of code seldom has. */
const SENTENCE = /(?: \p{Ll}{2,},?){3}|[\p{Lo}]{8}/u;
const CODE_OR_LINK = /`[^`]*`|\[[^[\]]*\]\([^()]*\)/g;
/** A tag, a quotation, a table, a command, a list of links or a definition may stay as it is. */
const MAY_STAY = /^\s*(?:[<>|{#:!]|\$ |import |export |(?:[-*+] |\d+\. )?\[)|\w=["'{]/;
/** Words that English has and the other languages in Latin letters lack. They give away an older English text. */
const ENGLISH = /^(?=[\0-~‘’“”—–…]*$)(?:.*? (?:the|and|you|that|with|this|your|are|which)(?= )){3}/;
/** The share of a section's prose, and of a page's, from which it counts as untranslated. */
const MOST = 0.8;
const LEAST_CHARACTERS = 25;
const LEAST_ON_PAGE = 60;

const proseLines = perPage((page: Page) => proseOf(page).text.split('\n'));
const linesOf = perPage((page: Page) => new Set(proseLines(page)));
const unwrapped = (lines: string[]): string =>
  lines.length === 1 ? (lines[0] ?? '') : lines.map((line) => line.trim()).join(' ');
const paragraphsOf = perPage(
  (page: Page) =>
    new Set(page.paragraphs.map(({ line, endLine }) => unwrapped(proseLines(page).slice(line - 1, endLine)))),
);
export const languageOf = (locale: string): string => locale.toLowerCase().split(/[-_]/, 1)[0] ?? '';
const known = new WeakMap<AlignedPages['translation'], Untranslated>();

function search({ original, translation }: AlignedPages): Untranslated {
  const { page } = translation;
  const [theirs, language] = [linesOf(original.page), languageOf(original.locale)];
  // For each number of headings above: the characters of prose, and those of them that are left.
  const all = new Array<number>(page.headings.length + 1).fill(0);
  const left = all.slice();
  for (const { line, endLine, section } of language === languageOf(translation.locale) ? [] : page.paragraphs) {
    const lines = proseLines(page).slice(line - 1, endLine);
    if (MAY_STAY.test(lines[0] ?? '')) continue;
    const isCopied = paragraphsOf(original.page).has(unwrapped(lines));
    for (const text of lines) {
      const isSame = isCopied || theirs.has(text);
      if (isSame && !SENTENCE.test(text.replace(CODE_OR_LINK, ''))) continue;
      all[section] = (all[section] ?? 0) + text.length;
      if (isSame || (language === 'en' && ENGLISH.test(text))) left[section] = (left[section] ?? 0) + text.length;
    }
  }
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const isMost = (part: number, whole: number, least: number): boolean => part >= least && part >= MOST * whole;
  if (sum(left) < LEAST_ON_PAGE) return { sections: [], isWholePage: false };
  const sections = translation.sections();
  // The title is a heading, and no section.
  const shift = all.length - sections.length;
  const inSection = (counts: number[], index: number): number =>
    sum(counts.slice(index === 0 ? 0 : index + shift, index + shift + 1));
  const isLeft = (index: number): boolean => isMost(inSection(left, index), inSection(all, index), LEAST_CHARACTERS);
  const found = sections.filter((_, index) => isLeft(index));
  const size = sum(sections.map((_, index) => (isLeft(index) ? inSection(left, index) : 0)));
  return size < LEAST_ON_PAGE
    ? { sections: [], isWholePage: false }
    : { sections: found, isWholePage: isMost(sum(left), sum(all), LEAST_ON_PAGE) };
}

export function findUntranslated(pair: AlignedPages): Untranslated {
  const found = known.get(pair.translation) ?? search(pair);
  known.set(pair.translation, found);
  return found;
}
