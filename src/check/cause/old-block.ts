import type { CodeBlock } from '../../markdown/page.ts';
import { compareWith, lexBlock } from '../compare/compare-blocks.ts';
import { lexerFor } from '../languages/lexer.ts';
import { sameSection } from '../pair/align-blocks.ts';
import { identityOf, likeness, withoutUsualComments, wordsOf } from '../pair/likeness.ts';
import { memory, perObject } from '../read/remember.ts';
import { squeezed } from '../read/squeezed.ts';
import type { Commit } from '../types.ts';
import type { Case } from './case.ts';
import type { EarlierCode, EarlierPage } from './past.ts';

/** Lexing is the cost, so only the versions with the most words in common are compared. */
const MAX_CANDIDATES = 8;
const LEAST_LIKENESS = 0.25;
const MAX_PLACES_TRIED = 12;
const REWORDED_LIKENESS = 0.5;
const MAX_REWORDINGS = 10;
const MOST_WORDS_IN_SHAPE = 8;

const lines = memory<string[]>();
const linesOf = ({ code }: CodeBlock): string[] => lines(code, () => code.split('\n').map((line) => line.trim()));

const isReadAsCode = (block: CodeBlock): boolean => lexerFor(block, 'ordinary').genre !== 'plain';

/** Fences often gain their language late. Read as plain text, an old block would take any slip for other words. */
export function inLanguageOf(block: CodeBlock, old: CodeBlock): CodeBlock {
  const hasGainedLanguage = old.language !== block.language && !isReadAsCode(old) && isReadAsCode(block);
  return hasGainedLanguage ? { ...old, language: block.language } : old;
}

/** The earlier blocks that are a translated one, character for character. */
export const sameOrigins = ({ past }: Case, { code }: CodeBlock): EarlierCode[] => {
  const same = past.find(code);
  return same ? [same] : [];
};

/** The earlier blocks that a translated one may follow, the likeliest first. */
export function likelyOrigins({ past }: Case, block: CodeBlock): EarlierCode[] {
  const own = new Set(linesOf(block));
  const sharedLines = (other: CodeBlock): number => {
    const theirs = linesOf(other);
    return (2 * theirs.filter((line) => own.has(line)).length) / (theirs.length + own.size);
  };
  return past
    .codes()
    .filter((earlier) => likeness(earlier.block, block) >= LEAST_LIKENESS)
    .map((earlier) => ({ earlier, score: likeness(earlier.block, block) + sharedLines(earlier.block) }))
    .sort((one, other) => other.score - one.score)
    .slice(0, MAX_CANDIDATES)
    .map(({ earlier }) => earlier);
}

/** The blocks that today's block comes from, and those that stood where the translated one does. */
export function originsByPlace(inquiry: Case, block: CodeBlock, today?: CodeBlock): EarlierCode[] {
  const { past } = inquiry;
  const [closest] = inquiry.closerPages();
  const codes = new Set([
    closest && inquiry.pairsWith(closest).get(block)?.original.code,
    ...(today ? past.pages.map((page) => page.ancestors().get(today)?.code) : []),
  ]);
  return past
    .codes()
    .filter((earlier) => codes.has(earlier.block.code))
    .slice(0, 3 * MAX_CANDIDATES);
}

const lineSetOf = perObject(({ code }: CodeBlock) => new Set(withoutUsualComments(code).split('\n').map(squeezed)));

/**
 * Makes a function that says whether an earlier version may be closer to a translated block than today's is. For
 * that, it has to have changed on a line on which the translation departs from today's.
 */
export function promisingVersionTest(block: CodeBlock, today?: CodeBlock): (version: CodeBlock) => boolean {
  if (!today) return () => true;
  const [ours, current] = [lineSetOf(block), lineSetOf(today)];
  const departures = [...current].filter((line) => !ours.has(line));
  const additions = [...ours].filter((line) => !current.has(line));
  return (version) => {
    const then = lineSetOf(version);
    const hasOwnLines = (): boolean =>
      additions.length > departures.length && [...then].some((line) => !current.has(line));
    const isReordered = departures.length === 0 && additions.length === 0;
    return (
      isReordered ||
      departures.some((line) => !then.has(line)) ||
      additions.some((line) => then.has(line)) ||
      hasOwnLines()
    );
  };
}

const shapeOf = ({ code }: CodeBlock): string => withoutUsualComments(code).replace(/[\p{L}\p{M}\s]+/gu, '');

/** A short block that is mostly text has no word left in common with its original, but it has the same signs. */
export function originsByShape(inquiry: Case, block: CodeBlock, today?: CodeBlock): EarlierCode[] {
  if (today || wordsOf(block).size > MOST_WORDS_IN_SHAPE) return [];
  const shape = shapeOf(block);
  const hasShape = ({ block: old }: EarlierCode): boolean =>
    wordsOf(old).size <= MOST_WORDS_IN_SHAPE && shapeOf(old) === shape;
  const alike = shape === '' ? [] : inquiry.past.codes().filter(hasShape).slice(0, MAX_CANDIDATES);
  return alike.filter((earlier) => standsInPlace(inquiry, earlier, block));
}

const endings = new WeakMap<EarlierCode, Commit>();

/** The commit that took code out of the original. Comments and text may have changed before that. */
export function lastSeen({ past, settings }: Case, earlier: EarlierCode): Commit {
  const { block, places } = earlier;
  const tokenCount = (other: CodeBlock): number => lexBlock(other, settings.mode).lexed.tokens.length;
  const isReworded = (other: CodeBlock): boolean =>
    likeness(other, block) > REWORDED_LIKENESS &&
    tokenCount(other) === tokenCount(block) &&
    compareWith(block, other.code, settings).changes.length === 0;

  function search(): Commit {
    const ended = places.find(({ page }) => !page.successor().page.blocks.some(({ code }) => code === block.code));
    let { page, block: latest } = (ended ?? places[0]) as EarlierCode['places'][number];
    for (let steps = 0; steps < MAX_REWORDINGS; steps++) {
      const known = new Set(page.document().page.blocks.map(({ code }) => code));
      const heir = page.successor().page.blocks.find((other) => !known.has(other.code) && isReworded(other));
      const later = heir && past.find(heir.code)?.places[0];
      if (!later || later.block === latest) break;
      [page, latest] = [later.page, later.block];
    }
    return page.replacedBy;
  }
  const commit = endings.get(earlier) ?? search();
  endings.set(earlier, commit);
  return commit;
}

function belongsAt(inquiry: Case, page: EarlierPage, old: CodeBlock, block: CodeBlock, today?: CodeBlock): boolean {
  const ancestors = page.ancestors();
  const ancestor = today && ancestors.get(today);
  const isMoved = inquiry.pairs.some((pair) => pair.translated === block && pair.moved);
  const [then, now, ours] = [page.document().page, inquiry.original.page, inquiry.translation.page];
  // Headings with no ids show a place only on a page whose sections have not come and gone.
  const headingsTell = now.headings.length === ours.headings.length || then.headings[old.section - 1]?.id !== undefined;
  const isInOtherSection = (other: CodeBlock): boolean =>
    headingsTell && sameSection(then, ours, other, block) === false;
  if (ancestor === old && !isMoved && !isInOtherSection(old)) return true;
  const pairs = inquiry.pairsWith(page);
  const own = pairs.get(block);
  if (own?.original.code !== old.code || (own.moved && headingsTell) || isInOtherSection(own.original)) return false;
  // It stands in for another block of that version, which the translation lacks.
  const hasDisplaced = ancestor !== undefined && ancestor !== own.original && !pairs.has(ancestor);
  // The translation has today's form of it as well.
  const heir = inquiry.pairs.find((pair) => ancestors.get(pair.original) === own.original && pair.translated !== block);
  const isDoubled =
    heir !== undefined &&
    compareWith(heir.original, heir.translated.code, inquiry.settings).changes.length === 0 &&
    identityOf(pairs.get(heir.translated)?.original ?? block) !== identityOf(heir.original);
  return !hasDisplaced && !isDoubled;
}

/** Whether some version of the original had this code at the place where the translation has it. */
export function standsInPlace(inquiry: Case, { places }: EarlierCode, block: CodeBlock, today?: CodeBlock): boolean {
  const belongs = (place: EarlierCode['places'][number]): boolean =>
    belongsAt(inquiry, place.page, place.block, block, today);
  if (places.slice(0, 1).some(belongs)) return true;
  const rank = new Map(inquiry.closerPages().map((page, index) => [page, index]));
  const rankOf = ({ page }: EarlierCode['places'][number]): number => rank.get(page) ?? rank.size;
  return places
    .toSorted((one, other) => rankOf(one) - rankOf(other))
    .slice(0, MAX_PLACES_TRIED)
    .some(belongs);
}
