import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { ReactNode } from 'react';
import type { SectionProblem } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';
import type { GridCell } from './report.ts';
import { SectionTitle } from './SectionTitle.tsx';
import { StateBadge } from './StateBadge.tsx';

export function StatusDetails({ cell }: { cell: GridCell }): ReactNode {
  const { section, page, locale, state, problems, command } = cell;
  const { localeConfigs } = useDocusaurusContext().i18n;
  return (
    <article className="lockstep-mend" id={cell.detailsId}>
      <h3>
        {localeConfigs[locale]?.label ?? locale}: <SectionTitle section={section} /> <StateBadge state={state} />
      </h3>
      <p>
        {text(`status.${state}.help`)} {problems.length === 0 && <code>{page.file}</code>}
      </p>
      {problems.length > 0 && (
        // The checker speaks English.
        <ul lang="en">
          {problems.map((problem, index) => (
            <Problem key={index} {...problem} />
          ))}
        </ul>
      )}
      {command && (
        <p>
          {text('status.command')}: <code className="lockstep-command">{command}</code>
        </p>
      )}
    </article>
  );
}

function Problem({ file, line, rule, message, advice, expected, actual }: SectionProblem): ReactNode {
  const withCode = (sentence: string): ReactNode =>
    sentence.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
  return (
    <li>
      <div className="lockstep-note">
        {file}:{line} · {rule}
      </div>
      {withCode(message)}
      {(expected || actual) && (
        <pre>
          {expected && <del>{expected.replace(/^/gm, '- ')}</del>}
          {actual && <ins>{actual.replace(/^/gm, '+ ')}</ins>}
        </pre>
      )}{' '}
      {withCode(advice)}
    </li>
  );
}
