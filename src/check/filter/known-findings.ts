import { RULESET, type Baseline, type BaselineEntry } from '../records/baseline.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { oldFindingPicker, type EarlierFinding } from './earlier-findings.ts';
import { entryFor } from './fingerprint.ts';

const keyOf = ({ locale, file, rule, fingerprint }: BaselineEntry): string =>
  [locale, file, rule, fingerprint].join('\0');

export interface KnownFindings {
  /** Picks from the findings of one file those that need no report. */
  among(findings: RuleFinding[]): RuleFinding[];
  /** Findings that came with a later ruleset are only warnings. */
  ruleset: number;
}

export const NONE_KNOWN: KnownFindings = { among: () => [], ruleset: RULESET };
export const ALL_KNOWN: KnownFindings = { among: (findings) => findings, ruleset: RULESET };

/** An entry covers one finding, so a second one like it shows. */
export function knownFrom({ entries, ruleset }: Baseline): KnownFindings {
  if (entries.length === 0) return { ...NONE_KNOWN, ruleset };
  const counts = new Map<string, number>();
  for (const key of entries.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const among = (findings: RuleFinding[]): RuleFinding[] => {
    const used = new Map<string, number>();
    return findings.filter((finding) => {
      const key = keyOf(entryFor(finding));
      used.set(key, (used.get(key) ?? 0) + 1);
      return (used.get(key) ?? 0) <= (counts.get(key) ?? 0);
    });
  };
  return { among, ruleset };
}

/** What needs no report, as plain data that can go to another thread. */
export interface Known {
  baseline: Baseline | 'all';
  /** With `since`: what the base had already, and the files that are as they were there. */
  earlier?: EarlierFinding[];
  unchanged?: string[];
}

export function toKnownFindings({ baseline, earlier = [], unchanged = [] }: Known): KnownFindings {
  if (baseline === 'all') return ALL_KNOWN;
  const [recorded, oldAmong, files] = [knownFrom(baseline), oldFindingPicker(earlier), new Set(unchanged)];
  return {
    ruleset: baseline.ruleset,
    among: (findings) =>
      files.has(findings[0]?.file ?? '')
        ? findings
        : [...new Set([...recorded.among(findings), ...oldAmong(findings)])],
  };
}

/** How many of some entries a baseline has. */
export function countRecorded(entries: BaselineEntry[], baseline: Baseline): number {
  const counts = new Map<string, number>();
  for (const key of baseline.entries.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return entries.map(keyOf).filter((key) => (counts.set(key, (counts.get(key) ?? 0) - 1).get(key) ?? -1) >= 0).length;
}
