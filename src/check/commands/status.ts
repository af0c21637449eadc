import { checkWholeSite } from '../check-locales.ts';
import { openRun } from '../check-page.ts';
import { checkPages } from '../check-pages.ts';
import { groupsByKey } from '../read/group-by.ts';
import { RULESET } from '../records/baseline.ts';
import { currentRecord } from '../records/current-record.ts';
import { toResult, type FileResult } from '../report/result.ts';
import type { PageEntry } from '../site/inventory.ts';
import { openSite, translationsOf, type Site } from '../site/site.ts';
import type { CheckOptions, CheckResult, Finding } from '../types.ts';

export interface StatusOptions extends Pick<CheckOptions, 'declaration' | 'defaultLocale' | 'cache' | 'threads'> {
  dir: string;
  /** The locales that the site builds. The default one may be among them, and so may one with no files yet. */
  locales?: string[];
  /** Leaves out the locales with no record of accepted text, in which no section can be stale. */
  onlyTracked?: boolean;
  /** Picks the pages to report. All are by default. */
  includes?: (page: PageEntry) => boolean;
}

export interface CheckedPage extends PageEntry {
  /** The locales that lack it, or have it in the original's language. */
  untranslated: string[];
}

export interface TranslationStatus {
  /** With only the locales asked for. */
  site: Site;
  /** Those asked for. */
  pages: CheckedPage[];
  result: CheckResult;
  findingsIn: Map<string, Finding[]>;
}

/** A baseline keeps old findings from failing a check. They are still work for a translator. */
const NOTHING_KNOWN = { baseline: { entries: [], ruleset: RULESET } };

/** The results for each page, and those that belong to no one page. */
async function checkTranslations(site: Site, options: CheckOptions): Promise<[FileResult[][], FileResult[]]> {
  if (!site.pages.some((page) => translationsOf(site, page).length > 0)) return [[], []];
  const run = openRun(site, NOTHING_KNOWN, options);
  try {
    const pages = await checkPages(run, NOTHING_KNOWN, { ...options, locales: site.locales });
    return [pages, await checkWholeSite(run, pages)];
  } finally {
    await run.history.close();
  }
}

function untranslatedIn(locales: string[], { translations }: PageEntry, results: FileResult[]): string[] {
  const copies = results.flatMap(({ translation }) => (translation?.isUntranslated ? translation.locale : []));
  return locales.filter((locale) => !translations.has(locale) || copies.includes(locale));
}

/** Checks a site for its status page. Unlike `check`, it takes a site with no translations too. */
export async function translationStatus(given: StatusOptions): Promise<TranslationStatus> {
  const { locales: built, onlyTracked, includes = () => true, ...options } = given;
  const whole = await openSite(options);
  const locales = (built ?? whole.locales).filter(
    (locale) => locale !== whole.defaultLocale && (!onlyTracked || currentRecord(whole, locale)),
  );
  const withFiles = whole.locales.filter((locale) => locales.includes(locale));
  const [byPage, ofSite] = await checkTranslations({ ...whole, locales: withFiles }, options);

  const checked = whole.pages.map((page, index) => ({ page, results: byPage[index] ?? [] }));
  const included = checked.filter(({ page }) => includes(page));
  const leftOut = new Set(
    whole.pages.flatMap((page) => (includes(page) ? [] : [page.file, ...page.translations.values()])),
  );
  const files = [
    ...ofSite.map((result) => ({ ...result, findings: result.findings.filter(({ file }) => !leftOut.has(file)) })),
    ...included.flatMap(({ results }) => results),
  ];
  const pages = included.map(({ page, results }) => ({
    ...page,
    untranslated: untranslatedIn(locales, page, results),
  }));
  const site = { ...whole, locales };
  const result = toResult({ ...site, pages }, files, {});
  return { site, pages, result, findingsIn: groupsByKey(result.findings, ({ file }) => file) };
}

/** By file, the page that it is the original or a translation of. */
export const pagesByFile = ({ pages }: TranslationStatus): Map<string, CheckedPage> =>
  new Map(pages.flatMap((page) => [page.file, ...page.translations.values()].map((file) => [file, page] as const)));
