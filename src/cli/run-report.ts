import { printable } from '../check/report/printable.ts';
import { cacheFolder } from '../tutorial/cache-folder.ts';
import type { Progress } from '../runner/preparation.ts';
import type { Problem } from '../runner/problems.ts';
import type { VariantRun } from '../runner/run-variants.ts';
import type { CellResult } from '../runner/notebook.ts';
import { describeChoices, type Variant } from '../runner/variants.ts';
import type { Cell } from '../template/outline.ts';
import { colours } from './colour.ts';

const FILES_PER_LINE = 100;
const LONGEST_LINE = 2000;

export function printProgress(progress: Progress): void {
  if (progress.stage === 'starting') console.error('Starting Spark…');
  else if (progress.stage === 'compiling') console.error('Compiling the stand-ins for Azure (once)…');
  else if (progress.stage === 'fetching-pyspark') printPySparkProgress(progress.percent);
  else if (progress.files === 0) console.error(`Fetching Spark with Maven (once, about 270 MB) into ${cacheFolder()}…`);
  else if (progress.files % FILES_PER_LINE === 0) console.error(`  ${progress.files} files fetched`);
}

function printPySparkProgress(percent: number): void {
  if (percent === 0)
    console.error(`Fetching PySpark with pip (once, about 450 MB, of which 20 are kept) into ${cacheFolder()}…`);
  else console.error(percent < 100 ? `  ${percent}% fetched` : '  Unpacking…');
}

export function printCell(cell: Cell, { output, failure, loaded }: CellResult, { file }: Variant): void {
  console.log(`${markOf(!failure)} ${cell.id}  ${colours.dim(`${file}:${cell.line}`)}`);
  if (output) console.log(`${asText(output)}\n`);
  if (loaded) {
    const place = loaded.format === 'delta' ? 'Delta Lake in the stand-in catalog' : 'the stand-in database';
    console.log(`\nTable ${loaded.table}, read back from ${place}: ${count(loaded.rows, 'row')}`);
    console.log(asText(loaded.output));
  }
}

/** A variant that shares another's run gets a line only if something is wrong with it. */
export function printVariant({ variant, ranAs, results }: VariantRun, problems: Problem[]): void {
  if (variant !== ranAs && problems.length === 0) return;
  const loaded = results.findLast((result) => result.loaded)?.loaded;
  const outcome = problems[0]?.cell ?? count(loaded?.rows ?? 0, 'row');
  console.log(
    `${markOf(problems.length === 0)} ${variant.locale}  ${describeChoices(variant.choices)}  ${colours.dim(outcome)}`,
  );
}

export function printProblem({ file, line, kind, cell, choices, message }: Problem): void {
  console.error(`\n${asText(file)}:${line}  ${colours.red('error')}  ${kind}  ${cell}`.trimEnd());
  console.error(asText(message).replace(/^/gm, '  '));
  if (Object.keys(choices).length > 0) console.error(colours.dim(`  With ${describeChoices(choices)}.`));
}

export function printUpdated(files: string[]): void {
  console.log(asText(files.map((file) => `Updated ${file}`).join('\n')) || 'No output block was changed.');
}

export function printSummary(runs: VariantRun[], planned: number, problems: Problem[]): void {
  const locales = new Set(runs.map(({ variant }) => variant.locale)).size;
  const executed = runs.filter(({ variant, ranAs }) => variant === ranAs).length;
  const scope =
    planned === 1
      ? `${runs[0]?.results.length} of ${count(runs[0]?.variant.cells.length ?? 0, 'cell')} ran`
      : `${runs.length} of ${planned} notebooks checked in ${count(locales, 'locale')}, by running the ${executed} that differ in code`;
  console.log(`\n${verdictOf(problems)}: ${scope}.`);
  console.log(
    'Spark, its languages and Delta Lake are real. Storage, Unity Catalog, the limits of serverless compute, dbutils,\n' +
      'the connector and the database are stand-ins: nothing ran on Azure.',
  );
}

export const markOf = (passed: boolean): string => (passed ? colours.green('✓') : colours.red('✗'));

export function verdictOf(problems: Problem[]): string {
  return problems.length > 0 ? colours.red(count(problems.length, 'problem')) : colours.green('Passed');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** Data is shown as text: an escape sequence in a record must not steer the terminal. */
export function asText(text: string): string {
  const shortened = (line: string): string => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line);
  return text.split('\n').map(shortened).map(printable).join('\n');
}
