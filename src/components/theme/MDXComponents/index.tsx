import StockComponents from '@lockstep-stock/MDXComponents';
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

/** A tag of the site wins over ours of that name. What the remark transform writes has a prefix, and so stays ours. */
export default {
  ...OURS,
  ...StockComponents,
  ...Object.fromEntries(Object.entries(OURS).map(([name, component]) => [`Lockstep${name}`, component])),
};
