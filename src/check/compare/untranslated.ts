import type { Section } from '../../markdown/sections.ts';
import type { AlignedPages } from '../pair/align-pages.ts';
import { proseByParagraph } from '../read/markup/prose.ts';
import { perObject } from '../read/remember.ts';

/** The parts of a translation whose prose is still in the original's language. */
export interface Untranslated {
  sections: Section[];
  isWholePage: boolean;
}

/** Four words in a row, which a name, a title or a line of code seldom has. */
const SENTENCE = /(?: \p{Ll}{2,},?){3}|[\p{Lo}]{8}/u;
const CODE_OR_LINK = /`[^`]*`|\[[^[\]]*\]\([^()]*\)/g;
/** A tag, a quotation, a table, a command, a list of links or a definition may stay as it is. */
const MAY_STAY = /^[^\S\n]*(?:[<>|{#:!]|\$ |import |export |(?:[-*+] |\d+\. )?\[)/;
const ATTRIBUTE = /=(?<=\w=)["'{]/;
/** Words that English has and the other languages in Latin letters lack. They give away an older English text. */
const ENGLISH = /^(?=[\0-~‘’“”—–…]*$)(?:.*? (?:the|and|you|that|with|this|your|are|which)(?= )){3}/;
/** The share of a section's prose, and of a page's, from which it counts as untranslated. */
const MOST = 0.8;
const LEAST_CHARACTERS = 25;
const LEAST_ON_PAGE = 60;

/** The characters of some prose, and those of them that are left in the original's language. */
interface Weight {
  all: number;
  left: number;
}

const unwrapped = (lines: string[]): string =>
  lines.length === 1 ? (lines[0] ?? '') : lines.map((line) => line.trim()).join(' ');
const splitLines = (text: string): string[] => (text.includes('\n') ? text.split('\n') : [text]);
export const languageOf = (locale: string): string => locale.toLowerCase().split(/[-_]/, 1)[0] ?? '';
/** By the translation's saved text, which a trial of other code in its blocks shares. */
const known = new WeakMap<AlignedPages['translation']['saved'], Untranslated>();

/** Makes a function that weighs a paragraph against an original. One that is left stands in many locales. */
const scalesFor = perObject(({ page, locale }: AlignedPages['original']): ((paragraph: string) => Weight) => {
  const theirs = proseByParagraph(page).map(splitLines);
  const [theirLines, theirParagraphs] = [new Set(theirs.flat()), new Set(theirs.map(unwrapped))];
  const isEnglish = languageOf(locale) === 'en';
  const weights = new Map<string, Weight>();

  function weigh(lines: string[]): Weight {
    const weight = { all: 0, left: 0 };
    if (ATTRIBUTE.test(lines[0] ?? '')) return weight;
    const isCopied = theirParagraphs.has(unwrapped(lines));
    for (const text of lines) {
      const isSame = isCopied || theirLines.has(text);
      if (isSame && !SENTENCE.test(text.replace(CODE_OR_LINK, ''))) continue;
      weight.all += text.length;
      if (isSame || (isEnglish && ENGLISH.test(text))) weight.left += text.length;
    }
    return weight;
  }
  return (paragraph) => {
    const weight = weights.get(paragraph) ?? weigh(splitLines(paragraph));
    if (weight.left > 0) weights.set(paragraph, weight);
    return weight;
  };
});

function search({ original, translation }: AlignedPages): Untranslated {
  const { page } = translation;
  if (languageOf(original.locale) === languageOf(translation.locale)) return { sections: [], isWholePage: false };
  const weigh = scalesFor(original);
  // For each number of headings above: the characters of prose, and those of them that are left.
  const all = new Array<number>(page.headings.length + 1).fill(0);
  const left = all.slice();
  proseByParagraph(page).forEach((paragraph, index) => {
    if (MAY_STAY.test(paragraph)) return;
    const section = page.paragraphs[index]?.section ?? 0;
    const weight = weigh(paragraph);
    all[section] = (all[section] ?? 0) + weight.all;
    left[section] = (left[section] ?? 0) + weight.left;
  });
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
  const found = known.get(pair.translation.saved) ?? search(pair);
  known.set(pair.translation.saved, found);
  return found;
}
