import type { CSSProperties, ReactNode } from 'react';
import { useReader } from '../state/reader.ts';
import { text } from '../text.tsx';
import { useExpectation } from './expected-outputs.ts';
import { RunButton, useMayRun } from './RunButton.tsx';
import { RunProblem } from './RunProblem.tsx';
import { RunResult } from './RunResult.tsx';
import { settingsKey, useRuns } from './runs.ts';

/** The remark transform puts this around each cell of the bundled tutorial. */
export function NotebookCell({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <div className="lockstep-cell" data-cell={id}>
      {children}
      {useMayRun() && <CellRun id={id} />}
    </div>
  );
}

/** The remark transform puts this around each fence marked `output=`. */
export function CellOutput({
  cell,
  output,
  children,
}: {
  cell: string;
  output: string;
  children: ReactNode;
}): ReactNode {
  useExpectation(cell, output);
  const columns = output.split('\n').reduce((widest, line) => Math.max(widest, line.length), 1);
  return (
    <figure className="lockstep-output" style={{ '--lockstep-columns': columns } as CSSProperties}>
      <figcaption>{text('run.expected')}</figcaption>
      {children}
    </figure>
  );
}

function CellRun({ id }: { id: string }): ReactNode {
  const { results, phase, origin, runningCell } = useRuns();
  const result = results[id];
  const isStale = result?.settings !== settingsKey(useReader());
  const waiting = phase === 'running' ? 'waiting' : phase;
  const activity = runningCell === id ? 'running' : origin === id ? waiting : undefined;
  const state = activity ?? (result && (isStale ? 'stale' : result.state));
  return (
    <div className="lockstep-run lockstep-needs-runner" data-state={state}>
      <div className="lockstep-run__bar">
        <RunButton target={id} />
        <span className="lockstep-run__state" role="status">
          {state && text(`run.${state}`)}
        </span>
        <span className="lockstep-note">{text('run.standIn')}</span>
      </div>
      <RunProblem origin={id} />
      {result && <RunResult id={id} result={result} isStale={isStale} />}
    </div>
  );
}
