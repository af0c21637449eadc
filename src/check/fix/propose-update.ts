import type { CodeBlock } from '../../markdown/page.ts';
import type { Basis } from '../cause/verdict.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { doubtAboutUpdate } from './doubtful-update.ts';
import { doubtAboutSize } from './larger-update.ts';
import { mergeUpdate, type Proposal } from './merge.ts';
import { wordExplainedByOriginal, wordNeededByProse } from './needed-by-prose.ts';
import { hasNewProse } from './prose-changes.ts';
import { heldBySurroundings } from './surroundings.ts';

/** An outdated block at today's version, or what holds it back. */
export function proposeUpdate(pair: PagePair, block: CodeBlock, basis: Basis, today: CodeBlock): Proposal {
  if (!pair.exact && hasNewProse(basis, pair.original.page, today))
    return { obstacle: "The original has changed this section's prose too. `lockstep diff` shows both." };
  const update = pair.exact ? undefined : compareWith(basis.block, today.code, pair.settings);
  const obstacle = update && (doubtAboutSize(basis.block, update, today) ?? doubtAboutUpdate(update));
  if (obstacle) return { obstacle };
  if (basis.faults.length > 0) return { obstacle: 'The block follows no one version of the original.' };
  const merge = mergeUpdate(pair, block, basis, today);
  if ('obstacle' in merge || pair.exact) return merge;
  const held =
    wordNeededByProse(pair, block, today, merge.code) ??
    wordExplainedByOriginal(pair, merge.code) ??
    heldBySurroundings(pair, block, today, merge.code);
  return held ? { obstacle: held } : merge;
}
