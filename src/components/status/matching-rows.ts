import { useMemo } from 'react';
import type { StatusDetails, StatusList, StatusSummary } from '../../check/commands/status-types.ts';
import { filterPages } from '../../check/report/html/browser/filter.js';
import { withFilters, type Filters } from './filters.ts';
import { toRows, withDetails, type Row } from './rows.ts';
import { useFiles, type Loading } from './use-files.ts';

interface MatchingRows {
  /** Those that have come, of `count`. */
  rows: Row[];
  count: number;
  /** How many rows the page opens with. */
  firstCount: number;
  loading: Loading;
}

/** The rows that have matching entries, with only those, and the worst first. */
export function filterRows(rows: Row[], filters: Filters): Row[] {
  const query = withFilters('', filters);
  if (!query) return rows;
  const inVersion = rows.filter(({ version }) => !filters.version || version === filters.version);
  return filterPages(inVersion, new URLSearchParams(query));
}

/**
 * The page opens with the first rows. The whole list is fetched for a filter or for more rows, and a search fetches the
 * details of the rows that the other filters leave. Until those come, it matches titles, files and rules.
 */
export function useMatchingRows(
  { opening, listFile, listed }: StatusSummary,
  filters: Filters,
  wantsAll: boolean,
): MatchingRows {
  const { text, locale, version, cause, rule, fixable } = filters;
  const isFiltered = Object.keys(filters).length > 0;
  const first = useMemo(() => toRows(opening), [opening]);
  const list = useFiles<StatusList>((wantsAll || isFiltered) && first.length < listed ? [listFile] : []);
  const whole = list.files?.[0];
  const all = useMemo(() => (whole ? toRows(whole) : first), [whole, first]);
  const narrowed = useMemo(
    () => filterRows(all, { locale, version, cause, rule, fixable }),
    [all, locale, version, cause, rule, fixable],
  );

  const isSearching = Boolean(text?.trim()) && list.state === 'done';
  const paths = useMemo(
    () => Array.from(new Set(narrowed.flatMap(({ detailsFile }) => detailsFile ?? []))),
    [narrowed],
  );
  const details = useFiles<StatusDetails>(isSearching ? paths : []);
  const searchable = useMemo(() => withDetails(narrowed, details.files ?? []), [narrowed, details.files]);
  const rows = useMemo(
    () => (text ? filterRows(searchable, { text, cause, rule, fixable }) : narrowed),
    [searchable, narrowed, text, cause, rule, fixable],
  );
  return {
    rows,
    count: isFiltered ? rows.length : listed,
    firstCount: first.length,
    loading: list.state === 'done' ? details : list,
  };
}
