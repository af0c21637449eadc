import { join, resolve } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { readOwnJson, stat, withSlashes, writeWhole } from '../site/files.ts';
import type { Site } from '../site/site.ts';
import type { CheckOptions } from '../types.ts';

const DEFAULT_BASELINE = 'lockstep-baseline.json';

/** A known finding. It holds no line number, so it still matches when lines move. */
export interface BaselineEntry {
  locale: string;
  file: string;
  rule: string;
  fingerprint: string;
}

export interface Baseline {
  entries: BaselineEntry[];
  /** The rules that were in force when it was written. */
  ruleset: number;
}

/** Goes up with each release that finds what earlier ones did not, or records a finding in another way. */
export const RULESET = 2;

function baselinePath(site: Site, options: CheckOptions): string {
  return options.baseline
    ? resolve(withSlashes(options.baseline))
    : join(site.dir, withSlashes(site.config.baseline ?? DEFAULT_BASELINE));
}

const isEntry = (entry: Partial<BaselineEntry> | null): entry is BaselineEntry =>
  [entry?.locale, entry?.file, entry?.rule, entry?.fingerprint].every((field) => typeof field === 'string');

export function readBaseline(site: Site, options: CheckOptions): Baseline {
  const path = baselinePath(site, options);
  const required = (options.baseline ?? site.config.baseline) !== undefined && !options.updateBaseline;
  if (!stat(path)) {
    if (required) throw new InputError(`The baseline ${path} does not exist. Create it with --update-baseline.`);
    return { entries: [], ruleset: RULESET };
  }
  const { version, ruleset = 1, findings } = (readOwnJson(path) ?? {}) as Record<string, unknown>;
  if (version !== 1 || typeof ruleset !== 'number' || !Array.isArray(findings) || !findings.every(isEntry)) {
    throw new InputError(`${path} is not a Lockstep baseline of version 1.`);
  }
  return { entries: findings, ruleset };
}

/** One entry a line, sorted, so that changes to it read and merge well. */
async function writeBaseline(path: string, { entries, ruleset }: Baseline): Promise<void> {
  const lines = entries.map(
    ({ locale, file, rule, fingerprint }) => `\n    ${JSON.stringify({ locale, file, rule, fingerprint })}`,
  );
  await writeWhole(
    path,
    `{\n  "version": 1,\n  "ruleset": ${ruleset},\n  "findings": [${lines.sort().join(',')}\n  ]\n}\n`,
  );
}

/** A run on some locales leaves the others' entries alone, and those of originals that it did not read. */
export async function updateBaseline(
  site: Site,
  options: CheckOptions,
  earlier: Baseline,
  found: BaselineEntry[],
): Promise<void> {
  const read = new Set(
    site.pages
      .filter((page) => site.declaration || site.locales.some((locale) => page.translations.get(locale)))
      .map(({ file }) => file),
  );
  const wasChecked = ({ locale, file }: BaselineEntry): boolean =>
    locale === site.defaultLocale ? read.has(file) : site.locales.includes(locale);
  const unchecked = options.locales?.length ? earlier.entries.filter((entry) => !wasChecked(entry)) : [];
  const ruleset = options.locales?.length ? earlier.ruleset : RULESET;
  await writeBaseline(baselinePath(site, options), { entries: [...unchecked, ...found], ruleset });
}
