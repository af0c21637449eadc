import { useHistory } from '@docusaurus/router';
import { useHistorySelector } from '@docusaurus/theme-common';
import type { StatusSummary } from '../../check/commands/status-types.ts';
import { kindsIn } from './rows.ts';

const FILTER_NAMES = ['text', 'locale', 'version', 'cause', 'rule', 'fixable'] as const;
export type FilterName = (typeof FILTER_NAMES)[number];
export type Filters = Partial<Record<FilterName, string>>;

/** The id of the list's heading. */
export const LIST_ID = 'pages';

/** A query string with these filters in place of its own. */
export function withFilters(search: string, filters: Filters): string {
  const query = new URLSearchParams(search);
  for (const name of FILTER_NAMES) {
    const value = filters[name];
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return query.toString();
}

/** A link may outlive the locale or version that it names. Such a filter is dropped. */
export function filtersIn(search: string, summary: StatusSummary): Filters {
  const offered: Partial<Record<FilterName, string[]>> = {
    locale: summary.locales.map(({ locale }) => locale),
    version: summary.versions.map(({ name }) => name),
    cause: kindsIn(summary),
    rule: summary.rules,
    fixable: ['yes'],
  };
  const query = new URLSearchParams(search);
  const filters: Filters = {};
  for (const name of FILTER_NAMES) {
    const value = query.get(name);
    if (value && (offered[name]?.includes(value) ?? true)) filters[name] = value;
  }
  return filters;
}

/** The address holds the filters, so that a view can be passed on. */
export function useQuery(): [search: string, setFilters: (filters: Filters) => void] {
  const history = useHistory();
  const search = useHistorySelector(({ location }) => location.search);
  return [search, (filters) => history.replace({ search: withFilters(search, filters), hash: history.location.hash })];
}
