import { distance } from 'fastest-levenshtein';
import type { Span } from '../../markdown/inline.ts';
import type { Page } from '../../markdown/page.ts';
import type { Section } from '../../markdown/sections.ts';
import { findForeignCharacter } from '../compare/foreign-characters.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { at, quote, type Draft, type Rule } from './rule.ts';

/** Beyond this many, a section was rewritten, and which span became which is anyone's guess. */
const MAX_UNMATCHED = 30;
/** Searching a longer page once for each span would take quadratic time. */
const MAX_SEARCHED = 200_000;

function bySection(spans: Span[], sections: Section[]): Map<Section | undefined, Span[]> {
  const groups = new Map<Section | undefined, Span[]>();
  let index = 0;
  for (const span of spans) {
    while (span.line > (sections[index]?.endLine ?? Infinity)) index++;
    if (!groups.get(sections[index])?.push(span)) groups.set(sections[index], [span]);
  }
  return groups;
}

/** The spans that are left when each of `others` has cancelled one with its text. */
function without(spans: Span[], others: Span[]): Span[] {
  const counts = new Map<string, number>();
  for (const { text } of others) counts.set(text, (counts.get(text) ?? 0) + 1);
  return spans.filter(({ text }) => (counts.set(text, (counts.get(text) ?? 0) - 1).get(text) ?? 0) < 0);
}

function changed(theirs: Span, ours: Span): Draft {
  const foreign = findForeignCharacter(ours.text, theirs.text);
  const detail = foreign ? ` It holds the character ${foreign.name}.` : '';
  return {
    ...at(ours),
    originalLine: theirs.line,
    message: `The inline code ${quote(theirs.text)} has become ${quote(ours.text)}.${detail}`,
  };
}

/** How many paragraphs of its section come before a span's, and how many after. */
function placeOf({ paragraphs }: Page, { paragraph }: Span): [number, number] {
  const own = paragraphs.filter(({ section }) => section === paragraph.section);
  return [own.indexOf(paragraph), own.length - own.indexOf(paragraph)];
}

function inSameParagraph({ original, translation }: PagePair, theirs: Span, ours: Span): boolean {
  const [left, right] = [placeOf(original.page, theirs), placeOf(translation.page, ours)];
  return left[0] === right[0] || left[1] === right[1];
}

/** Word order differs between languages, and a translator may mention a name once more or once less. */
function compareSection(pair: PagePair, theirs: Span[], ours: Span[], section: Section): Draft[] {
  const { exact } = pair;
  const lost = without(theirs, ours);
  if (lost.length === 0 || lost.length > MAX_UNMATCHED) return [];
  const mentioned = (text: string): boolean =>
    pair.original.page.text.length < MAX_SEARCHED && pair.original.page.text.includes(text);
  const unmatched = without(ours, theirs).slice(0, MAX_UNMATCHED);
  const gained = unmatched.filter(({ text }) => exact || !mentioned(`\`${text}\``));
  const evenly = theirs.length === ours.length || lost.length === gained.length;
  const drafts = gained.flatMap((span) => {
    const gap = ({ text }: Span): number => distance(text, span.text) / Math.max(text.length, span.text.length);
    const [near] = lost.toSorted((one, other) => gap(one) - gap(other));
    const isNew = exact || !mentioned(span.text);
    const isNear = near && gap(near) <= (isNew ? 0.5 : 0.2);
    const standsInPlace = (other: Span): boolean =>
      pair.settings.mode !== 'ordinary' || inSameParagraph(pair, other, span);
    const counterpart = isNear ? near : evenly && isNew ? lost.find(standsInPlace) : undefined;
    if (!counterpart) return [];
    lost.splice(lost.indexOf(counterpart), 1);
    return changed(counterpart, span);
  });
  // Where the reader's values fill the prose, a mention less is a value less.
  const dropped = lost.filter(
    ({ text }) => exact && (/<[\w-]+>/.test(text) || !ours.some((span) => span.text === text)),
  );
  return [
    ...drafts,
    ...dropped.map(({ text, line }) => {
      const place = Math.min(
        section.endLine,
        section.line + line - (pair.original.sections().findLast((own) => own.line <= line)?.line ?? 1),
      );
      return {
        line: Math.max(1, place),
        column: 1,
        originalLine: line,
        message: `The inline code ${quote(text)} is missing from this section.`,
      };
    }),
  ];
}

function find(pair: PagePair): Draft[] {
  const [theirs, ours] = [pair.original.inlineCode(), pair.translation.inlineCode()];
  if (theirs.length === ours.length && theirs.every(({ text }, index) => text === ours[index]?.text)) return [];
  if (!pair.exact && (without(theirs, ours).length === 0 || without(ours, theirs).length === 0)) return [];
  const [left, right] = [bySection(theirs, pair.original.sections()), bySection(ours, pair.translation.sections())];
  return pair.original.sections().flatMap((section, index) => {
    const counterpart = pair.sections()[index];
    return counterpart ? compareSection(pair, left.get(section) ?? [], right.get(counterpart) ?? [], counterpart) : [];
  });
}

export const inlineCodeChanged: Rule = {
  name: 'inline-code-changed',
  severity: 'warning',
  summary: 'Code between backticks in the prose was translated or changed.',
  advice: 'Readers type or look for exactly what stands between backticks. Keep it as in the original.',
  translation: find,
};
