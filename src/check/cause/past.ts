import type { CodeBlock, Page } from '../../markdown/page.ts';
import type { FileHistory, Moment, Version } from '../history/history.ts';
import { alignBlocks } from '../pair/align-blocks.ts';
import { earlierReader, type Document } from '../read/document.ts';
import { once } from '../read/remember.ts';
import type { Site } from '../site/site.ts';
import type { Commit, HistoryGap } from '../types.ts';
import { distanceMeasure } from './fit.ts';

export interface EarlierPage {
  replacedBy: Commit;
  replacedAt: Moment;
  wasSwept(): boolean;
  document(): Document;
  /** The version that the commit made of it, unless that is today's. */
  next(): EarlierPage | undefined;
  successor(): Document;
  /** For each block of today's page, the one that it comes from. */
  ancestors(): Map<CodeBlock, CodeBlock>;
}

/** Code that the page once held, with each version that had it, the newest first. */
export interface EarlierCode {
  block: CodeBlock;
  places: { page: EarlierPage; block: CodeBlock }[];
}

/** A page's earlier versions. Each is read when it is first needed, and then serves every locale. */
export interface Past {
  /** The newest first. */
  pages: EarlierPage[];
  gap?: HistoryGap;
  created?: Commit;
  createdAt?: Moment;
  codes(): EarlierCode[];
  find(code: string): EarlierCode | undefined;
  /** How far a page is from today's, and then from each of `pages`. */
  distancesFrom(other: Document): number[];
}

function counterparts(newer: Page, older: Page): Map<CodeBlock, CodeBlock> {
  const found = new Map<CodeBlock, CodeBlock>();
  alignBlocks(newer, older).pairs.forEach(({ original, translated }) => found.set(original, translated));
  return found;
}

export function readPast(site: Site, original: Document, { versions, gap, created, createdAt }: FileHistory): Past {
  const today = original.page;
  const read = earlierReader(site, original);
  const byVersion = new Map<Version | undefined, EarlierPage>();
  const traced: Map<CodeBlock, CodeBlock>[] = [];

  // A block is followed from each version to the one before, so that many small edits do not lose it. A branch may
  // lack a block that older versions have, so one that is lost is also looked for from today's page.
  function traceTo(index: number): Map<CodeBlock, CodeBlock> {
    while (traced.length <= index) {
      const newer = pages[traced.length - 1]?.document().page ?? today;
      const older = pages[traced.length]?.document().page ?? today;
      const step = counterparts(newer, older);
      const known = traced.at(-1) ?? new Map(today.blocks.map((block) => [block, block]));
      const ancestors = new Map<CodeBlock, CodeBlock>();
      known.forEach((inNewer, block) => {
        const inOlder = step.get(inNewer);
        if (inOlder) ancestors.set(block, inOlder);
      });
      const hasReturned = step.size < older.blocks.length && ancestors.size < today.blocks.length;
      const taken = new Set(hasReturned ? ancestors.values() : []);
      for (const [block, inOlder] of hasReturned ? counterparts(today, older) : [])
        if (!ancestors.has(block) && !taken.has(inOlder)) ancestors.set(block, inOlder);
      traced.push(ancestors);
    }
    return traced[index] as Map<CodeBlock, CodeBlock>;
  }

  const pages = versions.map((version, index): EarlierPage => {
    const next = (): EarlierPage | undefined => byVersion.get(version.successor()) ?? pages[index - 1];
    const page = {
      next,
      replacedBy: version.replacedBy,
      replacedAt: version.replacedAt,
      wasSwept: version.wasSwept,
      document: once(() => read(version)),
      successor: () => next()?.document() ?? original,
      ancestors: () => traceTo(index),
    };
    byVersion.set(version, page);
    return page;
  });

  const byCode = once(() => {
    const known = new Map<string, EarlierCode>();
    for (const page of pages) {
      page.document().page.blocks.forEach((block) => {
        const place = { page, block };
        if (!known.get(block.code)?.places.push(place)) known.set(block.code, { block, places: [place] });
      });
    }
    return known;
  });
  const codes = once(() => [...byCode().values()]);
  const measure = once(() => distanceMeasure([today, ...pages.map((page) => page.document().page)]));
  return {
    pages,
    gap,
    created,
    createdAt,
    codes,
    find: (code) => byCode().get(code),
    distancesFrom: (other) => measure()(other),
  };
}
