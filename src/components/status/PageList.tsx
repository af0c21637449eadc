import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { StatusSummary } from '../../check/commands/status-types.ts';
import { PAGES_AT_ONCE } from '../../check/report/html/browser/shown.js';
import { RichText, text, usePlural } from '../text.tsx';
import { Command } from './Command.tsx';
import { FilterForm } from './FilterForm.tsx';
import { filtersIn, LIST_ID, useQuery } from './filters.ts';
import { LoadingNote } from './LoadingNote.tsx';
import { useMatchingRows } from './matching-rows.ts';
import { PageRow } from './PageRow.tsx';

export function PageList({ summary }: { summary: StatusSummary }): ReactNode {
  const plural = usePlural();
  const [search, setFilters] = useQuery();
  const filters = useMemo(() => filtersIn(search, summary), [search, summary]);
  const [extended, setExtended] = useState<{ search: string; from: number }>();
  const addedFrom = extended?.search === search ? extended.from : undefined;
  const { rows, count, firstCount, loading } = useMatchingRows(summary, filters, addedFrom !== undefined);
  const shown = rows.slice(0, addedFrom === undefined ? firstCount : addedFrom + PAGES_AT_ONCE);
  const isDone = loading.state === 'done';

  // The keyboard goes on from the first of the rows that were added.
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isDone && addedFrom !== undefined) list.current?.children[addedFrom]?.querySelector('summary')?.focus();
  }, [isDone, addedFrom]);

  return (
    <section className="lockstep-pages">
      <h2 id={LIST_ID} tabIndex={-1}>
        {text('status.pages')}
      </h2>
      <FilterForm summary={summary} filters={filters} onChange={setFilters} />
      <p className="lockstep-no-script lockstep-note">
        <RichText id="status.noScript" slots={{ command: <Command>lockstep check --format html</Command> }} />
      </p>
      <p className="lockstep-pages__count" role="status">
        {isDone && (count > 0 ? plural('status.matches', count) : text('status.noMatch'))}
        <LoadingNote {...loading} />
      </p>
      <div ref={list}>
        {shown.map((row) => (
          <PageRow
            key={row.key}
            row={row}
            filters={filters}
            versionLabel={summary.versions.find(({ name }) => name === row.version)?.label}
            opensItself={isDone && count === 1 && Object.keys(filters).length > 0}
          />
        ))}
      </div>
      {count > shown.length && (
        <p className="lockstep-needs-script">
          <button type="button" className="lockstep-button" onClick={() => setExtended({ search, from: shown.length })}>
            {text('status.more', { count: count - shown.length })}
          </button>
        </p>
      )}
    </section>
  );
}
