import { createHash } from 'node:crypto';
import type { BaselineEntry } from '../records/baseline.ts';
import type { RuleFinding } from '../rules/rule.ts';

function fingerprintOf({ subject, message, expected, actual }: RuleFinding): string {
  const content = subject ?? [expected ?? message, actual].join('\0');
  return createHash('sha256')
    .update(content.replace(/[ \t]+/g, ' '))
    .digest('hex')
    .slice(0, 16);
}

export function entryFor(finding: RuleFinding): BaselineEntry {
  const { locale, file, rule } = finding;
  return { locale, file, rule: rule.name, fingerprint: fingerprintOf(finding) };
}

const keyOf = ({ locale, file, rule, fingerprint }: BaselineEntry): string =>
  [locale, file, rule, fingerprint].join('\0');

/** Picks from the findings of one file those that need no report. */
export type KnownFindings = (findings: RuleFinding[]) => RuleFinding[];

export const NONE_KNOWN: KnownFindings = () => [];
export const ALL_KNOWN: KnownFindings = (findings) => findings;

/** An entry covers one finding, so a second one like it shows. */
export function knownFrom(baseline: BaselineEntry[]): KnownFindings {
  if (baseline.length === 0) return NONE_KNOWN;
  const counts = new Map<string, number>();
  for (const key of baseline.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (findings) => {
    const used = new Map<string, number>();
    return findings.filter((finding) => {
      const key = keyOf(entryFor(finding));
      used.set(key, (used.get(key) ?? 0) + 1);
      return (used.get(key) ?? 0) <= (counts.get(key) ?? 0);
    });
  };
}
