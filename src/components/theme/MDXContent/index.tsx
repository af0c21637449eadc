import StockContent from '@lockstep-stock/MDXContent';
import { MDXProvider } from '@mdx-js/react';
import type { Props } from '@theme/MDXContent';
import type { MDXComponents } from 'mdx/types';
import type { ReactNode } from 'react';
import { Checklist, ChecklistItem } from '../../Checklist.tsx';
import { PersonalLink } from '../../code/PersonalLink.tsx';
import { PlaceholderScope } from '../../code/placeholder-scope.tsx';
import { Download, Flow, Goals, NextStep, PageOnly } from '../../content.tsx';
import { Choice } from '../../forms/Choice.tsx';
import { Fields } from '../../forms/Fields.tsx';
import { Presets } from '../../forms/Presets.tsx';
import { ValuesSummary } from '../../forms/ValuesSummary.tsx';
import { Notebook } from '../../Notebook.tsx';
import { CellStep } from '../../progress/CellStep.tsx';
import { CellOutput, NotebookCell } from '../../run/NotebookCell.tsx';
import { RunAll } from '../../run/RunAll.tsx';
import { When, WhenItem } from '../../When.tsx';

export * from '@lockstep-stock/MDXContent';

const OURS = {
  CellOutput,
  CellStep,
  Checklist,
  ChecklistItem,
  Choice,
  Download,
  Fields,
  Flow,
  Goals,
  NextStep,
  Notebook,
  NotebookCell,
  PageOnly,
  PersonalLink,
  PlaceholderScope,
  Presets,
  RunAll,
  ValuesSummary,
  When,
  WhenItem,
};

/** What the remark transform writes has a prefix, and so stays ours. */
const PREFIXED = Object.fromEntries(Object.entries(OURS).map(([name, component]) => [`Lockstep${name}`, component]));

const beneath = (outer: MDXComponents): MDXComponents => ({ ...OURS, ...PREFIXED, ...outer });

/** A tag of the site wins over ours of that name, whether it is provided further out or in the theme's own list. */
export default function MDXContent(props: Props): ReactNode {
  return (
    <MDXProvider components={beneath}>
      <StockContent {...props} />
    </MDXProvider>
  );
}
