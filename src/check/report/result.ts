import type { OriginalFacts, TranslationFacts } from '../rules/facts.ts';
import type { BaselineEntry } from '../records/baseline.ts';
import type { Site } from '../site/site.ts';
import {
  CAUSES,
  type CheckOptions,
  type CheckResult,
  type Finding,
  type HistoryGap,
  type LocaleSummary,
  type Summary,
} from '../types.ts';

/** What checking one file came to. It is plain data, and holds nothing of the pages. */
export interface FileResult {
  findings: Finding[];
  baselined: BaselineEntry[];
  waived: number;
  /** For a translation that could be read. */
  translation?: { locale: string; blocks: number; fixed: number; gap?: HistoryGap; isUntranslated: boolean };
  /** What the rules that span pages need. */
  facts?: OriginalFacts | TranslationFacts;
  patch?: string;
}

const byPlace = (one: Finding, other: Finding): number =>
  one.file === other.file ? one.line - other.line || one.column - other.column : one.file < other.file ? -1 : 1;

const sum = <Item>(items: Item[], count: (item: Item) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

export function toResult(
  site: Site,
  files: FileResult[],
  options: CheckOptions,
  since?: Summary['since'],
): CheckResult {
  const failOn = options.failOn ?? site.config.failOn ?? [...CAUSES];
  const findings = files.flatMap((file) => file.findings).sort(byPlace);
  const translations = files.flatMap((file) => file.translation ?? []);
  const summarise = (locales: string[], own: Finding[]): LocaleSummary => {
    const errors = own.filter(({ severity }) => severity === 'error');
    const copies = translations.filter(
      ({ locale, isUntranslated }) => isUntranslated && locales.includes(locale),
    ).length;
    return {
      pages: sum(locales, (locale) => site.pages.filter((page) => page.translations.get(locale)).length) - copies,
      untranslated:
        sum(locales, (locale) => site.pages.filter((page) => !page.translations.has(locale)).length) + copies,
      blocks: sum(translations, ({ locale, blocks }) => (locales.includes(locale) ? blocks : 0)),
      errors: errors.length,
      warnings: own.length - errors.length,
      causes: Object.fromEntries(
        CAUSES.map((cause) => [cause, errors.filter((error) => error.cause === cause).length]),
      ) as LocaleSummary['causes'],
    };
  };
  const inLocale = (locale: string): Finding[] => findings.filter((finding) => finding.locale === locale);
  const summary = {
    canonicalLocale: site.defaultLocale,
    canonicalPages: site.pages.length,
    ...summarise(site.locales, findings),
    fixable: findings.filter(({ fixable }) => fixable).length,
    fixed: sum(translations, ({ fixed }) => fixed),
    waived: sum(files, ({ waived }) => waived),
    baselined: sum(files, ({ baselined }) => baselined.length) - (since?.earlier ?? 0),
    failOn,
    failing: findings.filter(({ cause }) => cause && failOn.includes(cause)).length,
    historyGaps: [...new Set(translations.flatMap(({ gap }) => gap ?? []))].sort(),
    ...(since && { since }),
    ...(site.layout && { layout: site.layout }),
    locales: Object.fromEntries(site.locales.map((locale) => [locale, summarise([locale], inLocale(locale))])),
  };
  return {
    version: 1,
    summary,
    findings,
    ...(options.dryRun && { patch: files.map(({ patch = '' }) => patch).join('') }),
  };
}
