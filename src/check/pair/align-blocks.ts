import { perObject } from '../read/remember.ts';
import { allMatches } from '../../markdown/matches.ts';
import type { CodeBlock, Page } from '../../markdown/page.ts';
import { languageId } from '../languages/language.ts';
import { identityOf, likeness, wordsOf } from './likeness.ts';
import { bestOrderedMatches, longestOrderedRun, type Match } from './order.ts';

export interface BlockPair {
  original: CodeBlock;
  translated: CodeBlock;
  moved: boolean;
}

export interface Alignment {
  /** In the original's order. */
  pairs: BlockPair[];
  missing: CodeBlock[];
  extra: CodeBlock[];
}

const ALIKE_IN_PLACE = 0.3;
const ALIKE_ANYWHERE = 0.7;
/** A word that more blocks than this have says little about where one of them went. */
const RARE_WORD = 8;

/** Whether two blocks stand under the same heading, or `undefined` if the headings cannot tell. */
export function sameSection(original: Page, translated: Page, theirs: CodeBlock, ours: CodeBlock): boolean | undefined {
  const left = original.headings[theirs.section - 1]?.id;
  const right = translated.headings[ours.section - 1]?.id;
  if (left && left === right) return true;
  if (original.headings.length === translated.headings.length) return theirs.section === ours.section;
  return left && right ? false : undefined;
}

const areFenced = (one: CodeBlock, other: CodeBlock): boolean => one.fenced && other.fenced;
const lineCount = ({ margins }: CodeBlock): number => margins.length;

/** An indented block may be prose that has slipped, unless it is about as long as the block that it stands for. */
const areFencedOrAsLong = (one: CodeBlock, other: CodeBlock): boolean =>
  areFenced(one, other) || Math.abs(lineCount(one) - lineCount(other)) <= 1;

/** A paragraph of one line with four spaces before it, which MDX does not read as code. */
const INDENTED_LINE = /\n\n {4}(.+)(?=\n\n)/g;

/** The lines that a page indents as code, and that are in none of its blocks. A translator may put a fence round one. */
const unfencedLinesOf = perObject(({ text, blocks }: Page): Set<string> => {
  const lines = new Set(allMatches(text, INDENTED_LINE).map(([, line = '']) => line));
  for (const { code } of lines.size > 0 ? blocks : []) for (const line of code.split('\n')) lines.delete(line.trim());
  return lines;
});

class Matcher {
  /** By the original's index. */
  readonly matches = new Map<number, number>();
  readonly taken = new Set<number>();
  private readonly theirs: CodeBlock[];
  private readonly ours: CodeBlock[];

  constructor(theirs: CodeBlock[], ours: CodeBlock[]) {
    this.theirs = theirs;
    this.ours = ours;
  }

  private add({ 0: original, 1: translated }: Match): void {
    if (this.matches.has(original) || this.taken.has(translated)) return;
    this.matches.set(original, translated);
    this.taken.add(translated);
  }

  private isComplete(): boolean {
    return this.matches.size === Math.min(this.theirs.length, this.ours.length);
  }

  /** Code that occurs once on each side is the same block, wherever it stands. */
  matchUnique(): void {
    const index = (blocks: CodeBlock[]): Map<string, number> => {
      const places = new Map<string, number>();
      blocks.map(identityOf).forEach((identity, place) => places.set(identity, places.has(identity) ? -1 : place));
      return places;
    };
    const ours = index(this.ours);
    index(this.theirs).forEach((original, identity) => {
      const translated = ours.get(identity) ?? -1;
      if (original !== -1 && translated !== -1) this.add([original, translated]);
    });
  }

  /** Keeps some of the translation's blocks that have no match from getting one. */
  setAside(isOwn: (block: CodeBlock) => boolean): void {
    for (const [place, block] of this.ours.entries()) if (!this.taken.has(place) && isOwn(block)) this.taken.add(place);
  }

  /** Matches what is left between one match and the next, in order. */
  matchInGaps(score: (theirs: CodeBlock, ours: CodeBlock, evenGap: boolean) => number): void {
    if (this.isComplete()) return;
    let [row, column] = [0, 0];
    const end: Match = [this.theirs.length, this.ours.length];
    for (const { 0: nextRow, 1: nextColumn } of [...longestOrderedRun([...this.matches]), end]) {
      const left: number[] = [];
      const right: number[] = [];
      for (; row < nextRow; row++) if (!this.matches.has(row)) left.push(row);
      for (; column < nextColumn; column++) if (!this.taken.has(column)) right.push(column);
      if (left.length === 0 || right.length === 0) continue;
      const scoreAt = (original: number, translated: number): number =>
        score(this.theirs[original] as CodeBlock, this.ours[translated] as CodeBlock, left.length === right.length);
      for (const match of bestOrderedMatches(left, right, scoreAt)) this.add(match);
    }
  }

  /** Finds blocks that were moved and also changed, or that occur more than once. */
  matchAnywhere(): void {
    if (this.isComplete()) return;
    const clues = (block: CodeBlock): string[] => [identityOf(block), ...wordsOf(block)];
    const places = new Map<string, number[]>();
    this.ours.forEach((block, place) => {
      if (this.taken.has(place)) return;
      for (const clue of clues(block)) if (!places.get(clue)?.push(place)) places.set(clue, [place]);
    });
    const candidates = this.theirs.flatMap((block, original) => {
      if (places.size === 0 || this.matches.has(original)) return [];
      const found = clues(block)
        .map((clue) => places.get(clue) ?? [])
        .filter(({ length }) => length <= RARE_WORD);
      return [...new Set(found.flat())]
        .map((place) => ({ match: [original, place] as Match, score: likeness(block, this.ours[place] as CodeBlock) }))
        .filter(({ score }) => score >= ALIKE_ANYWHERE);
    });
    for (const { match } of candidates.sort((one, other) => other.score - one.score)) this.add(match);
  }
}

const alignments = perObject<Page, WeakMap<Page, Alignment>>(() => new WeakMap());

export function alignBlocks(original: Page, translated: Page): Alignment {
  const alignment = alignments(original).get(translated) ?? align(original, translated, false);
  alignments(original).set(translated, alignment);
  return alignment;
}

/** The first ruleset paired no indented block by its place, and set no block aside. */
export const alignAsFirstRuleset = (original: Page, translated: Page): Alignment => align(original, translated, true);

/** Pairs blocks by identity, then by likeness and section, so that one block more or less shifts no other. */
function align(original: Page, translated: Page, isFirstRuleset: boolean): Alignment {
  const areBothCode = isFirstRuleset ? areFenced : areFencedOrAsLong;
  const [theirs, ours] = [original.blocks, translated.blocks];
  const inStep =
    theirs.length === ours.length &&
    theirs.every((block, index) => {
      const other = ours[index] as CodeBlock;
      return block.code === other.code || identityOf(block) === identityOf(other);
    });
  if (inStep) {
    const pairs = theirs.map((block, index) => ({
      original: block,
      translated: ours[index] as CodeBlock,
      moved: false,
    }));
    return { pairs, missing: [], extra: [] };
  }

  const sameLanguage = (left: CodeBlock, right: CodeBlock): boolean =>
    left.language === right.language || languageId(left.language) === languageId(right.language);
  const matcher = new Matcher(theirs, ours);
  matcher.matchUnique();
  if (!isFirstRuleset) matcher.setAside(({ code }) => !code.includes('\n') && unfencedLinesOf(original).has(code));
  matcher.matchInGaps((left, right, evenGap) => {
    const alike = likeness(left, right);
    const enough = evenGap && sameLanguage(left, right) ? ALIKE_IN_PLACE / 2 : ALIKE_IN_PLACE;
    if (alike < (areBothCode(left, right) ? enough : ALIKE_ANYWHERE)) return 0;
    const context = (sameSection(original, translated, left, right) ? 0.1 : 0) + (sameLanguage(left, right) ? 0.05 : 0);
    const tieBreak = left.code === right.code ? 0.01 : 0;
    // Squared, so that one exact match outweighs two loose ones.
    return alike ** 2 + context + tieBreak;
  });
  matcher.matchAnywhere();
  // Text and diagrams that were translated word for word have nothing in common but their place.
  matcher.matchInGaps((left, right, evenGap) => {
    if (!areBothCode(left, right) || !(sameLanguage(left, right) || right.fault || !right.code)) return 0;
    return (sameSection(original, translated, left, right) ?? evenGap) ? 1 + likeness(left, right) : 0;
  });

  const matched = new Set(matcher.matches.values());
  const inOrder = new Set(longestOrderedRun([...matcher.matches]).map((match) => match[0]));
  return {
    pairs: theirs
      .map((block, index) => {
        const place = matcher.matches.get(index);
        return place === undefined
          ? place
          : { original: block, translated: ours[place] as CodeBlock, moved: !inOrder.has(index) };
      })
      .filter((pair) => pair !== undefined),
    missing: theirs.filter((_, index) => !matcher.matches.has(index)),
    extra: ours.filter((_, index) => !matched.has(index)),
  };
}
