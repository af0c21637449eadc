import { useId, type ReactNode } from 'react';
import { cellCondition } from '../../template/choices.ts';
import { declaration, useRoute } from '../site.ts';
import { text } from '../text.tsx';
import { Conditional } from '../When.tsx';
import { StepBox } from './StepBox.tsx';

const LANGUAGE_NAMES: Record<string, string> = { python: 'Python', scala: 'Scala', sql: 'SQL', sparksql: 'SQL' };

/** The ticks of a page's cells are saved as one checklist, under an id that `{#id}` cannot give to another. */
const CELLS = '#cells';

/** The remark transform puts this around each cell: it shows the cell in the reader's language only, as a step. */
export function CellStep({ id, language, children }: { id: string; language: string; children: ReactNode }): ReactNode {
  const labelId = useId();
  const list = `${useRoute()}#${CELLS}`;
  return (
    <Conditional condition={cellCondition(declaration, language)} className="lockstep-cell-step">
      <div className="lockstep-cell-step__bar">
        <span id={labelId}>{text('cell.label', { language: LANGUAGE_NAMES[language] ?? language })}</span>
        <label className="lockstep-needs-script">
          <StepBox list={list} id={id} describedBy={labelId} />
          {text('cell.done')}
        </label>
      </div>
      {children}
    </Conditional>
  );
}
