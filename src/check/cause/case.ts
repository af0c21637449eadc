import type { CodeBlock } from '../../markdown/page.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { History } from '../history/history.ts';
import { alignBlocks, type BlockPair } from '../pair/align-blocks.ts';
import { once } from '../read/remember.ts';
import { readPast, type EarlierPage, type Past } from './past.ts';

/** A translation, its original, and that one's past: all that a verdict rests on. */
export interface Case extends PagePair {
  past: Past;
  /** The translation's own, which only settles what content cannot. */
  ownPast(): Promise<Past>;
  /** Whether the translation is in the original's repository, so that one commit can edit both. */
  sharesRepository(): boolean;
  /** The earlier versions that the translation is closer to than to today's page, the closest first. */
  closerPages(): EarlierPage[];
  /** The translation's blocks beside an earlier version's, by the block of either page. */
  pairsWith(page: EarlierPage): Map<CodeBlock, BlockPair>;
}

export function openCase(pair: PagePair, past: Past, history: History): Case {
  const { original, translation } = pair;
  const aligned = new Map<EarlierPage, Map<CodeBlock, BlockPair>>();
  return {
    ...pair,
    past,
    ownPast: once(async () =>
      readPast(pair.site, translation, await history.of(translation.file, translation.saved.text)),
    ),
    sharesRepository: once(() => history.holdsBoth(original.file, translation.file)),
    closerPages: once(() => {
      if (past.pages.length === 0) return [];
      const [today = 0, ...earlier] = past.distancesFrom(translation);
      return past.pages
        .map((page, index) => ({ page, distance: earlier[index] ?? 0 }))
        .filter(({ distance }) => distance <= today)
        .sort((one, other) => one.distance - other.distance)
        .map(({ page }) => page);
    }),
    pairsWith(page) {
      const pairs = aligned.get(page) ?? new Map<CodeBlock, BlockPair>();
      for (const found of aligned.has(page) ? [] : alignBlocks(page.document().page, translation.page).pairs)
        pairs.set(found.original, found).set(found.translated, found);
      aligned.set(page, pairs);
      return pairs;
    },
  };
}
