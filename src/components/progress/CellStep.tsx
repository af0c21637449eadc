import { useId, type ReactNode } from 'react';
import { cellCondition } from '../../template/choices.ts';
import { kernelLanguage } from '../../template/notebook/kind.ts';
import { useRoute } from '../site.ts';
import { text } from '../text.tsx';
import { useDeclaration } from '../versions.ts';
import { Conditional } from '../When.tsx';
import { StepBox } from './StepBox.tsx';

const LANGUAGE_NAMES: Record<string, string> = {
  bash: 'Shell',
  javascript: 'JavaScript',
  python: 'Python',
  scala: 'Scala',
  sql: 'SQL',
  sparksql: 'SQL',
};

/** The ticks of a page's cells are saved as one checklist, under an id that `{#id}` cannot give to another. */
const CELLS = '#cells';

interface Props {
  id: string;
  language: string;
  mustFail?: boolean;
  children: ReactNode;
}

/** The remark transform puts this around each cell: it shows the cell in the reader's language only, as a step. */
export function CellStep({ id, language, mustFail, children }: Props): ReactNode {
  const labelId = useId();
  const list = `${useRoute()}#${CELLS}`;
  return (
    <Conditional condition={cellCondition(useDeclaration(), language)} className="lockstep-cell-step">
      <div className="lockstep-cell-step__bar">
        <span id={labelId}>
          {text('cell.label', { language: LANGUAGE_NAMES[kernelLanguage(language)] ?? language })}
        </span>
        {mustFail && <strong>{text('cell.mustFail')}</strong>}
        <label className="lockstep-needs-script">
          <StepBox list={list} id={id} describedBy={labelId} />
          {text('cell.done')}
        </label>
      </div>
      {children}
    </Conditional>
  );
}
