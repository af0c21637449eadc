import { digest } from '../cache/store.ts';
import { perObject } from '../read/remember.ts';
import { currentRecord } from '../records/current-record.ts';
import { findingsOn, toOverview, type Overview, type PageOverview } from '../report/overview.ts';
import { HISTORY_ADVICE } from '../report/wording.ts';
import { statusDetails } from './status-details.ts';
import { firstRows, rowsOf, toList, type Publication } from './status-list.ts';
import { pageStatus } from './status-sections.ts';
import type { DocsVersion, PublishedPage, StatusGrid, StatusList, StatusSummary } from './status-types.ts';
import type { CheckedPage, TranslationStatus } from './status.ts';

interface StatusFile {
  path: string;
  text: string;
}

const MAX_PROBLEMS_UNDER_GRID = 30;

/** A changed file gets a new name, so hosts and browsers may keep it for ever. */
function toFile(data: unknown): StatusFile {
  const text = JSON.stringify(data);
  return { path: `assets/lockstep-status/${digest(text).slice(0, 16)}.json`, text };
}

/** What is the same in every locale's build. */
const prepare = perObject(
  (status: TranslationStatus): { overview: Overview; details: Map<PageOverview, StatusFile> } => {
    const overview = toOverview(status.result);
    const details = statusDetails(status, overview.pages).flatMap(({ pages, details }) => {
      const file = toFile(details);
      return pages.map((page) => [page, file] as const);
    });
    return { overview, details: new Map(details) };
  },
);

function toGrid(status: TranslationStatus, checked: CheckedPage, published: PublishedPage): StatusGrid {
  const page = pageStatus(status, checked);
  const cells = page.sections.flatMap(({ locales }) => Object.values(locales));
  const hasProblems = cells.flatMap(({ problems }) => problems).length <= MAX_PROBLEMS_UNDER_GRID;
  if (!hasProblems) for (const cell of cells) cell.problems = [];
  return { ...published, page, locales: status.site.locales, hasProblems };
}

/** The versions that have rows: the site's own in its order, then those that only translations still have. */
function versionsIn({ pages, originals }: StatusList, own: DocsVersion[]): DocsVersion[] {
  const names = new Set([...pages, ...originals].flatMap(({ version }) => version ?? []));
  const dropped = [...names]
    .filter((name) => !own.some((version) => version.name === name))
    .sort((one, other) => other.localeCompare(one, 'en', { numeric: true }));
  return [...own.filter(({ name }) => names.has(name)), ...dropped.map((name) => ({ name, label: name }))];
}

/** What the status page opens with, and the files that it may fetch, by their paths. */
export function statusSummary(
  status: TranslationStatus,
  publication: Publication,
): { summary: StatusSummary; files: Map<string, string> } {
  const { site, result, pages } = status;
  const { overview, details } = prepare(status);
  const [first, second] = pages.filter((page) => publication.pageOf(page).route !== undefined);
  const grid = first && !second ? toGrid(status, first, publication.pageOf(first)) : undefined;
  const rows = rowsOf(status, overview, grid?.hasProblems ? first : undefined);
  const pathOf = (page: PageOverview): string => details.get(page)?.path ?? '';
  const list = toList(status, publication, rows, pathOf);
  const listFile = toFile(list);
  const used = new Set([listFile, ...rows.withFindings.flatMap((page) => details.get(page) ?? [])]);
  return {
    summary: {
      kinds: overview.kinds,
      pagesWithErrors: overview.pages.filter(({ entries }) => entries[0].kind !== 'warning').length,
      fixable: result.summary.fixable,
      locales: overview.locales.map(({ locale, isOriginal, checked, untranslated, tally }) => ({
        locale,
        isOriginal,
        checked,
        untranslated,
        tally,
      })),
      versions: versionsIn(list, publication.versions),
      rules: [...new Set(rows.withFindings.flatMap(findingsOn).map(({ rule }) => rule))].sort(),
      historyAdvice: result.summary.historyGaps.map((gap) => HISTORY_ADVICE[gap]),
      untracked: site.locales.filter((locale) => result.summary.locales[locale]?.pages && !currentRecord(site, locale)),
      opening: toList(status, publication, firstRows(rows), pathOf),
      listed: rows.withFindings.length + rows.untranslated.length,
      listFile: listFile.path,
      grid,
    },
    files: new Map([...used].map(({ path, text }) => [path, text])),
  };
}
