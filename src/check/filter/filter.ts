import type { PagePair } from '../compare/compare-pages.ts';
import type { Document } from '../read/document.ts';
import { isWaived } from '../read/waivers.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { foldConsequences, type ShownFinding } from './consequences.ts';
import { carryOver } from './first-ruleset.ts';
import type { KnownFindings } from './known-findings.ts';

export interface Filtered {
  shown: ShownFinding[];
  waived: RuleFinding[];
  baselined: RuleFinding[];
}

/** Sorts the findings of one file. A waiver in the original holds for every translation. */
export async function filterFindings(
  findings: RuleFinding[],
  known: KnownFindings,
  document?: Document,
  original?: Document,
  pair?: PagePair,
): Promise<Filtered> {
  const waives = (waiving: Document | undefined, { rule }: RuleFinding, line: number | undefined): boolean =>
    waiving !== undefined && line !== undefined && isWaived(waiving.page, rule.name, line);
  const isWaivedHere = (finding: RuleFinding): boolean =>
    waives(document, finding, finding.line) || waives(original, finding, finding.originalLine);
  const rest = findings.filter((finding) => !isWaivedHere(finding));
  const baselined = new Set(known.among(rest));
  const unknown = (): RuleFinding[] => rest.filter((finding) => !baselined.has(finding));

  const carried = pair && known.ruleset === 1 ? await carryOver(pair, unknown(), known) : undefined;
  for (const finding of carried?.known ?? []) baselined.add(finding);
  const newer = new Set(carried?.newer);
  const isNewer = (finding: RuleFinding): boolean =>
    newer.has(finding) || (finding.ruleset ?? finding.rule.ruleset ?? 1) > known.ruleset;
  const graded = unknown().map((finding): ShownFinding =>
    isNewer(finding) ? { ...finding, severity: 'warning', newerThanBaseline: true } : finding,
  );
  return { shown: foldConsequences(graded), waived: findings.filter(isWaivedHere), baselined: [...baselined] };
}
