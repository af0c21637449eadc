import StockComponents from '@theme-init/MDXComponents';
import { Checklist, ChecklistItem } from '../../Checklist.tsx';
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

export default {
  ...StockComponents,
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
  Presets,
  RunAll,
  ValuesSummary,
  When,
  WhenItem,
};
