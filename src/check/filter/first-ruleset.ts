import { comparePages, type PagePair } from '../compare/compare-pages.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { findInTranslation } from '../rules/run-rules.ts';
import type { KnownFindings } from './known-findings.ts';

export interface Carried {
  /** Findings in blocks that the baseline knows under other fingerprints. */
  known: RuleFinding[];
  /** Findings in blocks in which the first ruleset saw nothing of the kind. */
  newer: RuleFinding[];
}

/**
 * The first ruleset counted style as code, so it cut a block's differences up in another way. A block is as its
 * baseline knew it if all that those rules find in it today is in there.
 */
export async function carryOver(pair: PagePair, unknown: RuleFinding[], known: KnownFindings): Promise<Carried> {
  const inBlocks = unknown.filter(({ block }) => block);
  if (inBlocks.length === 0) return { known: [], newer: [] };
  const all = await findInTranslation(comparePages(pair, 'ruleset 1'));
  const then = all.filter(({ rule, ruleset = rule.ruleset ?? 1 }) => ruleset === 1);
  const recorded = new Set(known.among(then));
  const changed = new Set(then.filter((finding) => !recorded.has(finding)).map(({ block }) => block));
  const hadErrors = new Set(then.filter(({ severity }) => severity === 'error').map(({ block }) => block));
  const unchanged = inBlocks.filter(({ block }) => !changed.has(block));
  const isNewer = ({ severity, block }: RuleFinding): boolean => severity === 'error' && !hadErrors.has(block);
  return { known: unchanged.filter((finding) => !isNewer(finding)), newer: unchanged.filter(isNewer) };
}
