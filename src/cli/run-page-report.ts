import type { CellResult } from '../runner/notebook.ts';
import { pageProblems } from '../runner/page/page-problems.ts';
import type { Problem } from '../runner/problems.ts';
import type { VariantRun } from '../runner/run-variants.ts';
import { describeChoices, placeOf, type Variant } from '../runner/variants.ts';
import type { Cell } from '../template/outline.ts';
import { linesOf } from '../template/output-pattern.ts';
import { colours } from './colour.ts';
import { asText, count, markOf, verdictOf } from './run-report.ts';

const SHOWN_LINES = 100;

export function printPageCell(cell: Cell, { output, failure, notes = [] }: CellResult, variant: Variant): void {
  const { file, line } = placeOf(variant, cell);
  const remarks = [...(cell.hidden ? ['hidden'] : []), ...(cell.mustFail && !failure ? ['failed, as it must'] : [])];
  console.log(`${markOf(!failure)} ${cell.id}  ${colours.dim(asText([`${file}:${line}`, ...remarks].join('  ')))}`);
  const lines = linesOf(output);
  for (const text of lines.slice(0, SHOWN_LINES)) console.log(asText(`  ${text}`).trimEnd());
  const cut = lines.length > SHOWN_LINES ? [`… and ${count(lines.length - SHOWN_LINES, 'more line')}`] : [];
  for (const note of [...cut, ...notes]) console.log(colours.dim(`  ${note}`));
}

const nameOf = ({ locale, choices }: Variant): string => `${locale}  ${describeChoices(choices)}`.trimEnd();

/** Prints a line for each variant, but none for one that differs only in choices that do not touch this page. */
export function variantPrinter(compareOutputs: boolean): (run: VariantRun) => void {
  const printed = new Set<string>();
  return (run) => {
    const { variant, ranAs } = run;
    const key = JSON.stringify([variant.locale, variant.cells]);
    if (printed.has(key)) return;
    printed.add(key);
    const [problem] = pageProblems(run, compareOutputs);
    const passed = variant === ranAs ? count(variant.cells.length, 'cell') : `same code as ${ranAs.locale}`;
    console.log(`${markOf(!problem)} ${asText(nameOf(variant))}  ${colours.dim(problem?.cell ?? passed)}`);
  };
}

export function printPageSummary(runs: VariantRun[], problems: Problem[], isMany: boolean): void {
  const locales = new Set(runs.map(({ variant }) => variant.locale)).size;
  const executed = runs.filter(({ variant, ranAs }) => variant === ranAs).length;
  const scope = isMany
    ? `${count(runs.length, 'variant')} checked in ${count(locales, 'locale')}, with ${count(executed, 'run')}`
    : `${runs[0]?.results.length} of ${count(runs[0]?.variant.cells.length ?? 0, 'cell')} ran`;
  console.log(`\n${verdictOf(problems)}: ${scope}.`);
}
