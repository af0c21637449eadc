import { toReportData } from '../report/html/report-data.ts';
import type { Overview, PageOverview } from '../report/overview.ts';
import type { DocsVersion, PublishedPage, StatusList } from './status-types.ts';
import { pagesByFile, type CheckedPage, type TranslationStatus } from './status.ts';

/** What one locale's build knows of the site. */
export interface Publication {
  pageOf(page: CheckedPage): PublishedPage;
  /** The name of the version that an original, or a translation with none, belongs to. */
  versionOf(file: string): string | undefined;
  versions: DocsVersion[];
}

/** The rows of the list. A copy of the original that has findings is among the first only. */
interface Rows {
  withFindings: PageOverview[];
  untranslated: [page: CheckedPage, locale: string][];
}

const OPENING_ROWS = 20;

export function rowsOf(status: TranslationStatus, { pages }: Overview, shownInGrid?: CheckedPage): Rows {
  const originalOf = pagesByFile(status);
  const isInGrid = ({ file, locale }: PageOverview): boolean =>
    shownInGrid !== undefined && originalOf.get(file) === shownInGrid && locale !== status.site.defaultLocale;
  const withFindings = pages.filter((page) => !isInGrid(page));
  const listed = new Set(withFindings.map(({ file, locale }) => `${locale} ${originalOf.get(file)?.file}`));
  const untranslated = status.pages
    .filter((page) => page !== shownInGrid)
    .flatMap((page) => page.untranslated.map((locale): Rows['untranslated'][number] => [page, locale]))
    .filter(([{ file }, locale]) => !listed.has(`${locale} ${file}`));
  return { withFindings, untranslated };
}

export const firstRows = ({ withFindings, untranslated }: Rows): Rows => ({
  withFindings: withFindings.slice(0, OPENING_ROWS),
  untranslated: untranslated.slice(0, Math.max(0, OPENING_ROWS - withFindings.length)),
});

/** `pathOf` names the file with a page's details. */
export function toList(
  status: TranslationStatus,
  { pageOf, versionOf }: Publication,
  { withFindings, untranslated }: Rows,
  pathOf: (page: PageOverview) => string,
): StatusList {
  const originalOf = pagesByFile(status);
  const lacking = new Map<CheckedPage, string[]>(untranslated.map(([page]) => [page, []]));
  for (const [page, locale] of untranslated) lacking.get(page)?.push(locale);
  for (const { file, locale } of withFindings) {
    const page = originalOf.get(file);
    if (!page) continue;
    lacking.set(page, [...(lacking.get(page) ?? []), ...page.untranslated.filter((other) => other === locale)]);
  }
  const indexes = new Map([...lacking.keys()].map((page, index) => [page, index]));
  const detailsFiles = [...new Set(withFindings.map(pathOf))];
  return {
    report: toReportData(withFindings, status.site.defaultLocale),
    pages: withFindings.map((page) => {
      const original = originalOf.get(page.file);
      const place = original ? { original: indexes.get(original) } : { version: versionOf(page.file) };
      return { ...place, details: detailsFiles.indexOf(pathOf(page)) };
    }),
    originals: [...lacking].map(([page, locales]) => ({
      ...pageOf(page),
      file: page.file,
      version: versionOf(page.file),
      untranslated: locales,
    })),
    detailsFiles,
  };
}
