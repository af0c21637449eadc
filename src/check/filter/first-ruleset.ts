import type { CodeBlock } from '../../markdown/page.ts';
import { comparePages, type PagePair } from '../compare/compare-pages.ts';
import { alignAsFirstRuleset } from '../pair/align-blocks.ts';
import { alignPages } from '../pair/align-pages.ts';
import type { Rule, RuleFinding } from '../rules/rule.ts';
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
 * baseline knew it if all that those rules find in it today is in there. So it is with the findings
 * of a rule that is not about blocks.
 */
export async function carryOver(pair: PagePair, unknown: RuleFinding[], known: KnownFindings): Promise<Carried> {
  const carriable = unknown.filter(({ rule, ruleset = rule.ruleset ?? 1 }) => ruleset === 1);
  if (carriable.length === 0) return { known: [], newer: [] };
  const aligned = alignPages(pair.site, pair.original, pair.translation, alignAsFirstRuleset);
  const all = await findInTranslation(comparePages(aligned, 'ruleset 1'));
  const then = all.filter(({ rule, ruleset = rule.ruleset ?? 1 }) => ruleset === 1);
  const recorded = new Set(known.among(then));
  const placeOf = ({ block, rule }: RuleFinding): CodeBlock | Rule => block ?? rule;
  const changed = new Set(then.filter((finding) => !recorded.has(finding)).map(placeOf));
  const hadErrors = new Set(then.filter(({ severity }) => severity === 'error').map(placeOf));
  const unchanged = carriable.filter((finding) => !changed.has(placeOf(finding)));
  const isNewer = (finding: RuleFinding): boolean => finding.severity === 'error' && !hadErrors.has(placeOf(finding));
  return { known: unchanged.filter((finding) => !isNewer(finding)), newer: unchanged.filter(isNewer) };
}
