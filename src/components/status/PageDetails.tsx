import { useMemo, type ReactNode } from 'react';
import type { SectionLine, StatusDetails } from '../../check/commands/status-types.ts';
import { OPEN_ENTRIES } from '../../check/report/html/browser/shown.js';
import { RichText, text } from '../text.tsx';
import { Command } from './Command.tsx';
import { Disclosure } from './Disclosure.tsx';
import type { Filters } from './filters.ts';
import { Finding } from './Finding.tsx';
import { LoadingNote } from './LoadingNote.tsx';
import { useLocales } from './locales.ts';
import { filterRows } from './matching-rows.ts';
import { withDetails, type Row } from './rows.ts';
import { StateBadge } from './StateBadge.tsx';
import { useFiles } from './use-files.ts';

/** Those of a page's findings that the filters leave, and its sections. They are fetched when this is first shown. */
export function PageDetails({ row, filters }: { row: Row; filters: Filters }): ReactNode {
  const { files, ...loading } = useFiles<StatusDetails>(row.detailsFile ? [row.detailsFile] : []);
  const full = useMemo(() => files && filterRows(withDetails([row], files), filters)[0], [row, files, filters]);
  const findings = full?.entries.filter(({ kind }) => kind !== 'untranslated') ?? [];
  return (
    <>
      <div className="lockstep-note" role="status">
        <LoadingNote {...loading} />
      </div>
      {full?.diffCommand && (
        <p>
          <RichText id="status.diff" slots={{ command: <Command>{full.diffCommand}</Command> }} />
        </p>
      )}
      {findings.map((entry, index) => (
        <Finding key={index} entry={entry} locale={row.locale} opensItself={index < OPEN_ENTRIES} />
      ))}
      {full?.sections && full.sections.length > 1 && <Sections row={row} sections={full.sections} />}
    </>
  );
}

function Sections({ row: { locale, original }, sections }: { row: Row; sections: SectionLine[] }): ReactNode {
  const { linkTo } = useLocales();
  const done = sections.filter(([, state]) => state === 'current').length;
  const summary = (
    <>
      <b>{text('status.sections')}</b>{' '}
      <span className="lockstep-note">{text('status.total', { done, count: sections.length })}</span>
    </>
  );
  const item = ([title, state, anchor]: SectionLine, index: number): ReactNode => (
    <li key={index}>
      <StateBadge state={state} />{' '}
      <a href={anchor === undefined ? undefined : linkTo(original, locale, anchor)} dir="auto">
        {title || text('status.introduction')}
      </a>
    </li>
  );
  return (
    <Disclosure className="lockstep-finding" summary={summary}>
      {(isOpen) => isOpen && <ul className="lockstep-sections">{sections.map(item)}</ul>}
    </Disclosure>
  );
}
