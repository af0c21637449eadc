import type { Cell } from '../template/outline.ts';
import { languagesOf } from './languages/table.ts';
import { resourcesFor } from './resources.ts';
import { RunnerError } from './runner-error.ts';
import type { CellResult } from './notebook.ts';
import type { Spark } from './spark.ts';
import type { Variant } from './variants.ts';

export interface VariantRun {
  variant: Variant;
  /** One for each cell, up to the first that failed. */
  results: CellResult[];
  /** The variant that really ran: this one, or an earlier one with the same code. */
  ranAs: Variant;
}

export interface RunListener {
  onCell?: (cell: Cell, result: CellResult, variant: Variant) => void;
  onVariant?: (run: VariantRun) => void;
}

/** Runs each variant in a notebook of its own, and equal code on equal stand-ins once. A time-out ends the list early. */
export async function runVariants(
  spark: Spark,
  variants: Variant[],
  data: string,
  listener: RunListener = {},
): Promise<VariantRun[]> {
  const fingerprintOf = await fingerprinter(spark, variants.length > 1 ? variants.flatMap(({ cells }) => cells) : []);
  const firstRuns = new Map<string, VariantRun>();
  const runs: VariantRun[] = [];

  for (const variant of variants) {
    const key = JSON.stringify([resourcesFor(variant, ''), variant.cells.map(fingerprintOf)]);
    const first = firstRuns.get(key) ?? {
      variant,
      ranAs: variant,
      results: await runCells(spark, variant, data, listener),
    };
    firstRuns.set(key, first);
    const run = { ...first, variant };
    runs.push(run);
    listener.onVariant?.(run);
    if (spark.hasEnded() && run.results.at(-1)?.failure) break;
  }
  return runs;
}

/** Asks each language once about all of its cells. */
async function fingerprinter(spark: Spark, cells: Cell[]): Promise<(cell: Cell) => string> {
  const known = new Map<string, string | undefined>();
  for (const language of languagesOf(cells)) {
    const codes = [...new Set(cells.filter((cell) => cell.language === language).map(({ code }) => code))];
    const fingerprints = await spark.fingerprints(language, codes);
    codes.forEach((code, index) => known.set(`${language} ${code}`, fingerprints[index]));
  }
  return ({ language, code }) => `${language} ${known.get(`${language} ${code}`) ?? code}`;
}

async function runCells(spark: Spark, variant: Variant, data: string, { onCell }: RunListener): Promise<CellResult[]> {
  const notebook = await spark.open(variant, data);
  const results: CellResult[] = [];
  for (const cell of variant.cells) {
    const result = await notebook.run(cell).catch(blameCell);
    results.push(result);
    onCell?.(cell, result, variant);
    if (result.failure) break;
  }
  await notebook.close();
  return results;
}

/** A cell that hangs or takes its process down has failed like any other. */
function blameCell(error: unknown): CellResult {
  if (!(error instanceof RunnerError) || error.reason === 'stopped') throw error;
  return { output: '', failure: { message: error.message, line: 1 } };
}
