import { join, resolve } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { readOwnJson, stat, writeWhole } from '../site/files.ts';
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

function baselinePath(site: Site, options: CheckOptions): string {
  return options.baseline ? resolve(options.baseline) : join(site.dir, site.config.baseline ?? DEFAULT_BASELINE);
}

const isEntry = (entry: Partial<BaselineEntry> | null): entry is BaselineEntry =>
  [entry?.locale, entry?.file, entry?.rule, entry?.fingerprint].every((field) => typeof field === 'string');

export function readBaseline(site: Site, options: CheckOptions): BaselineEntry[] {
  const path = baselinePath(site, options);
  const required = (options.baseline ?? site.config.baseline) !== undefined && !options.updateBaseline;
  if (!stat(path)) {
    if (required) throw new InputError(`The baseline ${path} does not exist. Create it with --update-baseline.`);
    return [];
  }
  const { version, findings } = (readOwnJson(path) ?? {}) as { version?: unknown; findings?: unknown };
  if (version !== 1 || !Array.isArray(findings) || !findings.every(isEntry)) {
    throw new InputError(`${path} is not a Lockstep baseline of version 1.`);
  }
  return findings;
}

/** One entry a line, sorted, so that changes to it read and merge well. */
async function writeBaseline(path: string, entries: BaselineEntry[]): Promise<void> {
  const lines = entries.map(
    ({ locale, file, rule, fingerprint }) => `\n    ${JSON.stringify({ locale, file, rule, fingerprint })}`,
  );
  await writeWhole(path, `{\n  "version": 1,\n  "findings": [${lines.sort().join(',')}\n  ]\n}\n`);
}

/** A run on some locales leaves the others' entries alone, and those of originals that it did not read. */
export async function updateBaseline(
  site: Site,
  options: CheckOptions,
  earlier: BaselineEntry[],
  found: BaselineEntry[],
): Promise<void> {
  const read = new Set(
    site.pages
      .filter((page) => site.declaration || site.locales.some((locale) => page.translations.get(locale)))
      .map(({ file }) => file),
  );
  const wasChecked = ({ locale, file }: BaselineEntry): boolean =>
    locale === site.defaultLocale ? read.has(file) : site.locales.includes(locale);
  const unchecked = options.locales?.length ? earlier.filter((entry) => !wasChecked(entry)) : [];
  await writeBaseline(baselinePath(site, options), [...unchecked, ...found]);
}
