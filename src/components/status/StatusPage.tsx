import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import type { SectionState } from '../../check/commands/status-types.ts';
import { RichText, text, usePlural } from '../text.tsx';
import { gridCells, needsAttention, type StatusReport } from './report.ts';
import { StateBadge } from './StateBadge.tsx';
import { StatusDetails } from './StatusDetails.tsx';
import { StatusGrid } from './StatusGrid.tsx';

const STATES: SectionState[] = ['current', 'stale', 'missing', 'broken'];

export default function StatusPage({ report }: { report: StatusReport }): ReactNode {
  const plural = usePlural();
  const { locales, pages, routes } = report;
  const cellsByPage = gridCells(report);
  const cells = cellsByPage.flat();
  const open = cells.filter(needsAttention);
  const untracked = locales.filter((locale) => !pages.some(({ tracked }) => tracked[locale]));
  const verdict = open.length > 0 ? plural('status.attention', open.length) : text('status.allCurrent');

  return (
    <Layout title={text('status.title')} description={text('status.description')}>
      <main className="container lockstep-status">
        <h1>{text('status.title')}</h1>
        <p>{text('status.description')}</p>
        <p className="lockstep-status__verdict" data-complete={open.length === 0 || undefined}>
          {cells.length === 0 ? text('status.none') : verdict}
        </p>
        {untracked.length > 0 && (
          <p>
            <RichText
              id="status.untracked"
              slots={{
                locales: untracked.join(', '),
                command: <code className="lockstep-command">{`lockstep accept --locale ${untracked[0]}`}</code>,
              }}
            />
          </p>
        )}
        <dl className="lockstep-legend">
          {STATES.map((state) => (
            <div key={state}>
              <dt>
                <StateBadge state={state} />
              </dt>
              <dd className="lockstep-note">{text(`status.${state}.help`)}</dd>
            </div>
          ))}
        </dl>
        {pages.map((page, index) => (
          <StatusGrid
            key={page.file}
            page={page}
            route={routes[page.file]}
            locales={locales}
            cells={cellsByPage[index] ?? []}
          />
        ))}
        {open.length > 0 && <h2>{text('status.details')}</h2>}
        {open.map((cell) => (
          <StatusDetails key={cell.detailsId} cell={cell} />
        ))}
      </main>
    </Layout>
  );
}
