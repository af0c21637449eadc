import type { ReactNode } from 'react';
import { text, usePlural } from '../text.tsx';
import { useMatch } from './expected-outputs.ts';
import type { CellResult } from './runs.ts';

function Printed({ caption, differs, children }: { caption: string; differs?: boolean; children: string }): ReactNode {
  return (
    <figure className="lockstep-output" data-differs={differs || undefined}>
      <figcaption>{caption}</figcaption>
      <pre tabIndex={0}>{children}</pre>
    </figure>
  );
}

/** What a cell printed and loaded. A table that the page shows already is not shown again. */
export function RunResult({ id, result, isStale }: { id: string; result: CellResult; isStale: boolean }): ReactNode {
  const { state, output, message, loaded } = result;
  const plural = usePlural();
  const match = useMatch(id, output);
  const isSame = state === 'done' && match === true;
  const differs = state === 'done' && match === false && !isStale;
  const printed = [output.trimEnd(), message].filter(Boolean).join('\n');
  return (
    <>
      {isSame && !isStale && <p className="lockstep-run__match">{text('run.matches')}</p>}
      {!isSame && (printed || differs) && (
        <Printed caption={text(differs ? 'run.differs' : 'run.output')} differs={differs}>
          {printed}
        </Printed>
      )}
      {loaded && (
        <Printed
          caption={plural(loaded.format === 'delta' ? 'run.loadedDelta' : 'run.loaded', loaded.rows, {
            table: loaded.table,
          })}
        >
          {loaded.output}
        </Printed>
      )}
    </>
  );
}
