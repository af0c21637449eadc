import type { BaselineEntry } from '../records/baseline.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { entryFor, shortDigest } from './fingerprint.ts';

/** A finding at the base of `since`. It is never stored, so it can hold more than a baseline's entry does. */
export interface EarlierFinding extends BaselineEntry {
  /** A digest of its lines, which tells it from the same slip elsewhere in the file. */
  lines: string;
  items?: string[];
}

export function toEarlier(finding: RuleFinding, file = finding.file): EarlierFinding {
  const { expected, actual, items } = finding;
  return { ...entryFor(finding), file, lines: shortDigest([expected, actual].join('\0')), items };
}

type Match = (today: EarlierFinding, earlier: EarlierFinding) => boolean;

const isSameSlip: Match = (today, earlier) => !today.items && today.fingerprint === earlier.fingerprint;
const isOnSameLines: Match = (today, earlier) => isSameSlip(today, earlier) && today.lines === earlier.lines;
const hasNoNewItem: Match = ({ items }, earlier) => {
  const old = new Set(earlier.items);
  return Boolean(items && earlier.items) && (items ?? []).every((item) => old.has(item));
};

/** The surest first. */
const MATCHES = [isOnSameLines, isSameSlip, hasNoNewItem];

const placeOf = ({ locale, file, rule }: BaselineEntry): string => [locale, file, rule].join('\0');

/** Makes a function that picks the old ones from a file's findings. Each earlier finding accounts for one. */
export function oldFindingPicker(earlier: EarlierFinding[]): (findings: RuleFinding[]) => RuleFinding[] {
  const byPlace = new Map<string, EarlierFinding[]>();
  for (const entry of earlier) if (!byPlace.get(placeOf(entry))?.push(entry)) byPlace.set(placeOf(entry), [entry]);
  return (findings) => {
    if (byPlace.size === 0) return [];
    const open = new Map(findings.map((finding) => [finding, toEarlier(finding)]));
    const used = new Set<EarlierFinding>();
    for (const matches of MATCHES) {
      for (const [finding, today] of open) {
        const match = byPlace.get(placeOf(today))?.find((entry) => !used.has(entry) && matches(today, entry));
        if (!match) continue;
        used.add(match);
        open.delete(finding);
      }
    }
    return findings.filter((finding) => !open.has(finding));
  };
}
