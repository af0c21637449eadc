import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { ReactNode } from 'react';
import { useReader } from '../state/reader.ts';
import { RichText, text, usePlural } from '../text.tsx';
import { RunButton, useMayRun } from './RunButton.tsx';
import { RunProblem } from './RunProblem.tsx';
import { ALL_CELLS, restart, settingsKey, useRuns } from './runs.ts';
import { inSingleQuotes } from '../../template/escape/languages/shell.ts';

interface Props {
  isOnSpark?: boolean;
  /** The original's path, if `lockstep run` can run the page. */
  page?: string;
}

/** The remark transform supplies the props. Only the bundled tutorial can be run from the browser. */
export function RunAll({ isOnSpark, page }: Props): ReactNode {
  const { currentLocale, defaultLocale } = useDocusaurusContext().i18n;
  if (isOnSpark) return <RunAllOnSpark />;
  const locale = currentLocale === defaultLocale ? '' : ` --locale ${currentLocale}`;
  return (
    <p className="lockstep-note">
      {text('run.inOrder')}{' '}
      {page && (
        <RichText id="run.fromSource" slots={{ command: <code>{`lockstep run ${asWord(page)}${locale}`}</code> }} />
      )}
    </p>
  );
}

const asWord = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `'${inSingleQuotes(path)}'`);

function RunAllOnSpark(): ReactNode {
  const { phase, results } = useRuns();
  const settings = settingsKey(useReader());
  const plural = usePlural();
  const done = Object.values(results).filter(
    (result) => result.state === 'done' && result.settings === settings,
  ).length;
  return (
    <>
      {useMayRun() && (
        <div className="lockstep-run-all lockstep-needs-runner">
          <p>{text('run.intro')}</p>
          <div className="lockstep-actions">
            <RunButton target={ALL_CELLS} />
            <button type="button" className="lockstep-button" onClick={() => void restart()}>
              {text('run.restart')}
            </button>
            <span role="status">{phase ? text(`run.${phase}`) : done > 0 && plural('run.finished', done)}</span>
          </div>
          <RunProblem origin={ALL_CELLS} />
        </div>
      )}
      <p className="lockstep-no-runner lockstep-note">
        <RichText id="run.static" slots={{ command: <code>npm start</code> }} />
      </p>
    </>
  );
}
