import { pageTitle, type Section } from '../../markdown/sections.ts';
import { openHistory } from '../history/history.ts';
import type { Document } from '../read/document.ts';
import { checkOriginal, checkTranslation, type CheckedTranslation, type Run } from '../check-page.ts';
import { findUntranslated } from '../compare/untranslated.ts';
import { NONE_KNOWN } from '../filter/known-findings.ts';
import type { Finding } from '../types.ts';
import { acceptCommand, shellWord } from '../records/commands.ts';
import { currentRecord } from '../records/current-record.ts';
import type { PageEntry } from '../site/inventory.ts';
import { openSite, type Site } from '../site/site.ts';
import type { PageStatus, SectionState, SectionStatus, TranslationStatus } from './status-types.ts';

export interface StatusOptions {
  dir: string;
  /** The declaration's file, relative to `dir`. */
  declaration?: string;
  /** The locales that the site builds. The default one may be among them. */
  locales?: string[];
  defaultLocale?: string;
}

const contains = (section: Section | undefined, line: number): boolean =>
  section !== undefined && line >= section.line && line <= section.endLine;

/** The index of the original's section that a finding is about. */
function sectionOf(finding: Finding, original: Document, counterparts: (Section | undefined)[]): number {
  const { canonical, line } = finding;
  const originalLine = canonical?.line;
  if (originalLine !== undefined)
    return Math.max(
      0,
      original.sections().findIndex((section) => contains(section, originalLine)),
    );
  return Math.max(
    0,
    counterparts.findLastIndex((section) => section !== undefined && section.line <= line),
  );
}

function sectionStatuses(
  site: Site,
  original: Document,
  locale: string,
  checked: CheckedTranslation | undefined,
): SectionStatus[] {
  const counterparts = checked?.pair?.sections() ?? [];
  const isReported = checked?.result.findings.some(({ rule }) => rule === 'prose-untranslated');
  const untranslated = isReported && checked?.pair ? findUntranslated(checked.pair) : undefined;
  const findings = checked?.result.findings ?? [];
  const accepted = currentRecord(site, locale)?.accepted.get(original.file);
  const check = `lockstep check --locale ${shellWord(locale)}`;
  return original.sections().map(({ id, explicit }, index) => {
    const counterpart = counterparts[index];
    const own = checked?.pair
      ? findings.filter((finding) => sectionOf(finding, original, counterparts) === index)
      : findings;
    const errors = own.filter(({ severity, rule }) => severity === 'error' && rule !== 'section-stale');
    const isLacking = checked?.pair && !counterpart && (explicit || !accepted?.has(id));
    const isUntranslated =
      counterpart && untranslated && (untranslated.isWholePage || untranslated.sections.includes(counterpart));
    const missing = !checked || isLacking || isUntranslated;
    const stale = own.some(({ rule }) => rule === 'section-stale');
    const state: SectionState = missing ? 'missing' : errors.length > 0 ? 'broken' : stale ? 'stale' : 'current';
    const mend =
      state === 'broken'
        ? `${check}${errors.some(({ fixable }) => fixable) ? ' --fix' : ''}`
        : acceptCommand(site, locale, original.file, id);
    return {
      state,
      ...(counterpart && { anchor: index === 0 ? '' : counterpart.id, title: counterpart.title }),
      problems: own.map(({ rule, severity, file, line, message, advice, expected, actual }) => ({
        rule,
        severity,
        file,
        line,
        message,
        advice,
        ...(expected && { expected }),
        ...(actual && { actual }),
      })),
      ...(state !== 'current' && { command: mend }),
    };
  });
}

async function pageStatus(
  run: Run,
  locales: string[],
  { file, translations }: PageEntry,
): Promise<PageStatus | undefined> {
  const { site } = run;
  const { original: read } = await checkOriginal(run, file);
  if (!read) return undefined;
  const original = read.document;
  const statuses = new Map<string, SectionStatus[]>();
  const titles: PageStatus['titles'] = {};
  for (const locale of locales) {
    const translated = translations.get(locale);
    const checked = translated ? await checkTranslation(run, read, translated, locale) : undefined;
    statuses.set(locale, sectionStatuses(site, original, locale, checked));
    const title = checked?.pair && pageTitle(checked.pair.translation.page);
    if (title) titles[locale] = title;
  }
  return {
    file,
    title: pageTitle(original.page) || file,
    titles,
    tracked: Object.fromEntries(
      locales.map((locale) => [locale, currentRecord(site, locale)?.accepted.has(file) ?? false]),
    ),
    sections: original.sections().map(({ id, title }, index) => ({
      id,
      anchor: index === 0 ? '' : id,
      title,
      locales: Object.fromEntries([...statuses].map(([locale, own]) => [locale, own[index] as SectionStatus])),
    })),
  };
}

/** The state of every section in every locale. A site with no translations has an empty status. */
export async function translationStatus({ locales: built, ...options }: StatusOptions): Promise<TranslationStatus> {
  const site = await openSite(options);
  const locales = (built ?? site.locales).filter((locale) => locale !== site.defaultLocale);
  const pages: PageStatus[] = [];
  const run = { site, known: NONE_KNOWN, history: openHistory(site, site.config.history) };
  try {
    for (const entry of locales.length > 0 ? site.pages : []) {
      const status = await pageStatus(run, locales, entry);
      if (status) pages.push(status);
    }
  } finally {
    await run.history.close();
  }
  return { locales, pages };
}
