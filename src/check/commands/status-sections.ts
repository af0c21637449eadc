import { pageTitle, type Section } from '../../markdown/sections.ts';
import { findUntranslated } from '../compare/untranslated.ts';
import { alignPages, type AlignedPages } from '../pair/align-pages.ts';
import { readDocument, type Document } from '../read/document.ts';
import { acceptCommand, shellWord } from '../records/commands.ts';
import { currentRecord } from '../records/current-record.ts';
import type { PageEntry } from '../site/inventory.ts';
import type { Site } from '../site/site.ts';
import type { Finding } from '../types.ts';
import type { PageStatus, SectionState, SectionStatus } from './status-types.ts';
import type { TranslationStatus } from './status.ts';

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
  pair: AlignedPages | undefined,
  findings: Finding[],
): SectionStatus[] {
  const counterparts = pair?.sections() ?? [];
  const isReported = findings.some(({ rule }) => rule === 'prose-untranslated');
  const untranslated = isReported && pair ? findUntranslated(pair) : undefined;
  const accepted = currentRecord(site, locale)?.accepted.get(original.file);
  const check = `lockstep check --locale ${shellWord(locale)}`;
  return original.sections().map(({ id, explicit }, index) => {
    const counterpart = counterparts[index];
    const own = pair ? findings.filter((finding) => sectionOf(finding, original, counterparts) === index) : findings;
    const errors = own.filter(({ severity, rule }) => severity === 'error' && rule !== 'section-stale');
    const isLacking = pair && !counterpart && (explicit || !accepted?.has(id));
    const isUntranslated =
      counterpart && untranslated && (untranslated.isWholePage || untranslated.sections.includes(counterpart));
    const isAbsent = !pair && findings.length === 0;
    const missing = isAbsent || isLacking || isUntranslated;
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

/** The state of a page's sections in some locales. A page that cannot be read has none. */
export function pageStatus(
  { site, findingsIn }: TranslationStatus,
  { file, translations }: PageEntry,
  locales = site.locales,
): PageStatus {
  const original = readDocument(site, file, site.defaultLocale);
  if ('obstacle' in original) return { file, title: file, titles: {}, sections: [] };
  const statuses = new Map<string, SectionStatus[]>();
  const titles: PageStatus['titles'] = {};
  for (const locale of locales) {
    const translated = translations.get(locale);
    const translation = translated ? readDocument(site, translated, locale, original) : undefined;
    const pair = translation && !('obstacle' in translation) ? alignPages(site, original, translation) : undefined;
    statuses.set(locale, sectionStatuses(site, original, locale, pair, findingsIn.get(translated ?? '') ?? []));
    const title = pair && pageTitle(pair.translation.page);
    if (title) titles[locale] = title;
  }
  return {
    file,
    title: pageTitle(original.page) || file,
    titles,
    sections: original.sections().map(({ id, title }, index) => ({
      id,
      anchor: index === 0 ? '' : id,
      title,
      locales: Object.fromEntries([...statuses].map(([locale, own]) => [locale, own[index] as SectionStatus])),
    })),
  };
}
