import type { Page } from '../../markdown/page.ts';
import { isWaived } from '../read/waivers.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { foldConsequences, type ShownFinding } from './consequences.ts';
import type { KnownFindings } from './known-findings.ts';

export interface Filtered {
  shown: ShownFinding[];
  waived: RuleFinding[];
  baselined: RuleFinding[];
}

/** Sorts the findings of one file. A waiver in the original holds for every translation. */
export function filterFindings(findings: RuleFinding[], known: KnownFindings, page?: Page, original?: Page): Filtered {
  const waives = (waiving: Page | undefined, { rule }: RuleFinding, line: number | undefined): boolean =>
    waiving !== undefined && line !== undefined && isWaived(waiving, rule.name, line);
  const waived = new Set(
    findings.filter(
      (finding) => waives(page, finding, finding.line) || waives(original, finding, finding.originalLine),
    ),
  );
  const rest = findings.filter((finding) => !waived.has(finding));
  const baselined = new Set(known(rest));
  const shown = foldConsequences(rest.filter((finding) => !baselined.has(finding)));
  return { shown, waived: [...waived], baselined: [...baselined] };
}
