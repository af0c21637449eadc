import { groupBy } from '../read/group-by.ts';
import { shellWord } from '../records/commands.ts';
import { lineReader } from '../report/context.ts';
import { toReportData } from '../report/html/report-data.ts';
import { findingsOn, type PageOverview } from '../report/overview.ts';
import type { Finding } from '../types.ts';
import { pageStatus } from './status-sections.ts';
import type { PageExtras, SectionLine, StatusDetails } from './status-types.ts';
import { pagesByFile, type CheckedPage, type TranslationStatus } from './status.ts';

/** A file of details is small enough to load on a click. Hosts limit the number of files, so on a huge site they grow. */
const ENTRIES_IN_FILE = 150;
const MOST_FILES = 200;

/** A translator reads one locale's pages in the order of the list, so those share a file. */
function intoBatches(pages: PageOverview[]): PageOverview[][] {
  const allEntries = pages.reduce((sum, { entries }) => sum + entries.length, 0);
  const room = Math.max(ENTRIES_IN_FILE, allEntries / MOST_FILES);
  return groupBy(pages, ({ locale }) => locale).flatMap((own) => {
    let entries = 0;
    return groupBy(own, (page) => String(Math.floor((entries += page.entries.length) / room)));
  });
}

const isBehind = ({ cause, rule }: Finding): boolean => cause === 'outdated' || rule === 'section-stale';

function sectionLines(status: TranslationStatus, page: CheckedPage, locale: string): SectionLine[] {
  return pageStatus(status, page, [locale]).sections.flatMap(({ title, anchor, locales }): SectionLine[] => {
    const own = locales[locale];
    if (!own) return [];
    const heading = anchor && (own.title ?? title);
    return [own.anchor === undefined ? [heading, own.state] : [heading, own.state, own.anchor]];
  });
}

/** The findings of these pages in full, cut into files. */
export function statusDetails(
  status: TranslationStatus,
  pages: PageOverview[],
): { pages: PageOverview[]; details: StatusDetails }[] {
  const { dir, defaultLocale } = status.site;
  const originals = pagesByFile(status);
  const extrasOf = (listed: PageOverview): PageExtras => {
    const { file, locale } = listed;
    const page = originals.get(file);
    const isTranslation = page && page.file !== file && !page.untranslated.includes(locale);
    if (!isTranslation) return { sections: [] };
    const diffCommand = `lockstep diff --locale ${shellWord(locale)} --section ${shellWord(page.file)}`;
    return { sections: sectionLines(status, page, locale), ...(findingsOn(listed).some(isBehind) && { diffCommand }) };
  };
  return intoBatches(pages).map((batch) => ({
    pages: batch,
    details: {
      report: toReportData(batch, defaultLocale, { linesOf: lineReader(dir) }),
      extras: batch.map(extrasOf),
    },
  }));
}
