import type { ReactNode } from 'react';
import type { SectionState, StatusGrid, StatusSummary } from '../../check/commands/status-types.ts';
import { text, usePlural } from '../text.tsx';
import { NoHistory, Untracked } from './Caveats.tsx';
import { gridCells, needsAttention } from './grid-cells.ts';
import { Legend } from './Legend.tsx';
import { SectionDetails } from './SectionDetails.tsx';
import { SectionGrid } from './SectionGrid.tsx';
import { StateBadge } from './StateBadge.tsx';
import { Verdict } from './Verdict.tsx';

const STATES: SectionState[] = ['current', 'stale', 'missing', 'broken'];

export function OnePageStatus({ summary, grid }: { summary: StatusSummary; grid: StatusGrid }): ReactNode {
  const plural = usePlural();
  const cells = gridCells(grid.page, grid.locales);
  const open = cells.filter(needsAttention);
  const explained = open.filter(({ isPageMissing, section }) => !isPageMissing || !section.anchor);
  return (
    <>
      <Verdict isGood={open.length === 0}>
        {open.length > 0 ? plural('status.attention', open.length) : text('status.allCurrent')}
      </Verdict>
      <NoHistory advice={summary.historyAdvice} />
      <Untracked locales={summary.untracked} />
      <Legend items={STATES.map((state) => [<StateBadge state={state} />, text(`status.${state}.help`)])} />
      <SectionGrid grid={grid} cells={cells} />
      {grid.hasProblems && open.length > 0 && (
        <>
          <h2>{text('status.details')}</h2>
          {explained.map((cell) => (
            <SectionDetails key={cell.detailsId} cell={cell} file={grid.page.file} />
          ))}
        </>
      )}
    </>
  );
}
