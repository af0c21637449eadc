import { pageTitle, type Section } from '../../markdown/sections.ts';
import { readDocument, type Document } from '../read/document.ts';
import { checkTranslation, type CheckedFile } from '../check-page.ts';
import { NONE_KNOWN } from '../filter/known-findings.ts';
import type { Finding } from '../types.ts';
import { acceptCommand, shellWord } from '../records/commands.ts';
import { readAccepted } from '../records/accepted.ts';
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
  checked: CheckedFile | undefined,
): SectionStatus[] {
  const counterparts = checked?.pair?.sections() ?? [];
  const findings = checked?.result.findings ?? [];
  const accepted = readAccepted(site, locale)?.get(original.file);
  const check = `lockstep check --locale ${shellWord(locale)}`;
  return original.sections().map(({ id, explicit }, index) => {
    const counterpart = counterparts[index];
    const own = checked?.pair
      ? findings.filter((finding) => sectionOf(finding, original, counterparts) === index)
      : findings;
    const errors = own.filter(({ severity, rule }) => severity === 'error' && rule !== 'section-stale');
    const missing = !checked || (checked.pair && !counterpart && (explicit || !accepted?.has(id)));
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
  site: Site,
  locales: string[],
  { file, translations }: PageEntry,
): Promise<PageStatus | undefined> {
  const original = readDocument(site, file, site.defaultLocale);
  if ('cause' in original) return undefined;
  const statuses = new Map<string, SectionStatus[]>();
  for (const locale of locales) {
    const translated = translations.get(locale);
    const checked = translated ? await checkTranslation(site, original, [locale, translated], NONE_KNOWN) : undefined;
    statuses.set(locale, sectionStatuses(site, original, locale, checked));
  }
  return {
    file,
    title: pageTitle(original.page) || file,
    tracked: Object.fromEntries(locales.map((locale) => [locale, readAccepted(site, locale)?.has(file) ?? false])),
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
  for (const entry of locales.length > 0 ? site.pages : []) {
    const status = await pageStatus(site, locales, entry);
    if (status) pages.push(status);
  }
  return { locales, pages };
}
