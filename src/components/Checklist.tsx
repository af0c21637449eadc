import { Children, createContext, useContext, type ReactNode } from 'react';
import type { Condition } from '../template/declaration.ts';
import { StepBox } from './progress/StepBox.tsx';
import { useRoute } from './site.ts';
import { meets, useReader } from './state/reader.ts';
import { text, usePlural } from './text.tsx';
import { Conditional } from './When.tsx';

interface Item {
  id: string;
  when?: Condition;
}

const ChecklistContext = createContext<{ list: string; items: Item[] }>({ list: '', items: [] });

/** The remark transform fills in `items`. */
export function Checklist({
  id,
  items = [],
  children,
}: {
  id: string;
  items?: Item[];
  children: ReactNode;
}): ReactNode {
  const list = `${useRoute()}#${id}`;
  const reader = useReader();
  const plural = usePlural();
  const shown = items.filter(({ when = {} }) => meets(reader, when));
  const done = shown.filter((item) => reader.ticks[list]?.includes(item.id)).length;
  const isComplete = done === shown.length;
  const progress = plural('checklist.progress', shown.length, { done });
  return (
    <div className="lockstep-checklist" data-checklist={id} data-complete={isComplete || undefined}>
      <ChecklistContext.Provider value={{ list, items }}>{children}</ChecklistContext.Provider>
      <div className="lockstep-checklist__progress lockstep-needs-script">
        <progress className="lockstep-bar" max={shown.length} value={done} aria-label={progress} />
        <span aria-live="polite">{isComplete ? text('checklist.complete') : progress}</span>
      </div>
    </div>
  );
}

/** The first child is the item's label; any others are blocks below it. */
export function ChecklistItem({ index, children }: { index: string; children: ReactNode }): ReactNode {
  const { list, items } = useContext(ChecklistContext);
  const { id = index, when } = items[Number(index)] ?? {};
  const [label, ...blocks] = Children.toArray(children);
  return (
    <Conditional as="li" condition={when} className="lockstep-checklist__item">
      <label>
        <StepBox list={list} id={id} />
        {label}
      </label>
      {blocks}
    </Conditional>
  );
}
