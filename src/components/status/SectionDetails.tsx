import type { ReactNode } from 'react';
import type { SectionProblem } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';
import { Command } from './Command.tsx';
import type { GridCell } from './grid-cells.ts';
import { useLocales } from './locales.ts';
import { SectionTitle } from './SectionTitle.tsx';
import { Sentence } from './Sentence.tsx';
import { StateBadge } from './StateBadge.tsx';

export function SectionDetails({ cell, file }: { cell: GridCell; file: string }): ReactNode {
  const { section, locale, state, problems, command, isPageMissing } = cell;
  const { labelOf } = useLocales();
  return (
    <article className="lockstep-mend" id={cell.detailsId}>
      <h3>
        {labelOf(locale)}: {!isPageMissing && <SectionTitle section={section} />} <StateBadge state={state} />
      </h3>
      <p>
        {text(isPageMissing ? 'status.kind.untranslated.help' : `status.${state}.help`)}{' '}
        {problems.length === 0 && <code>{file}</code>}
      </p>
      {problems.length > 0 && (
        // The checker speaks English.
        <ul lang="en" dir="ltr">
          {problems.map((problem, index) => (
            <Problem key={index} {...problem} />
          ))}
        </ul>
      )}
      {command && !isPageMissing && (
        <p>
          {text('status.command')}: <Command>{command}</Command>
        </p>
      )}
    </article>
  );
}

function Problem({ file, line, rule, message, advice, expected, actual }: SectionProblem): ReactNode {
  return (
    <li>
      <div className="lockstep-note">
        {file}:{line} · {rule}
      </div>
      <Sentence>{message}</Sentence>
      {(expected || actual) && (
        <pre>
          {expected && <del>{expected.replace(/^/gm, '- ')}</del>}
          {actual && <ins>{actual.replace(/^/gm, '+ ')}</ins>}
        </pre>
      )}{' '}
      <Sentence>{advice}</Sentence>
    </li>
  );
}
