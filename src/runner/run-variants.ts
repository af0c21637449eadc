import type { Cell } from '../template/outline.ts';
import { languagesOf } from './languages/table.ts';
import { resourcesFor } from './resources.ts';
import { RunnerError } from './runner-error.ts';
import type { CellResult } from './notebook.ts';
import type { Spark } from './spark.ts';
import { takingTurns } from './take-turns.ts';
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

interface FirstRun extends Omit<VariantRun, 'variant'> {
  endedSpark: boolean;
}

/**
 * Runs each variant in a notebook of its own, and equal code on equal stand-ins once. `spareSparks` share the work.
 * Runs are reported in order, and a time-out ends the list early.
 */
export async function runVariants(
  spark: Spark,
  variants: Variant[],
  data: string,
  listener: RunListener = {},
  spareSparks: Spark[] = [],
): Promise<VariantRun[]> {
  const fingerprintOf = await fingerprinter(spark, variants.length > 1 ? variants.flatMap(({ cells }) => cells) : []);
  const onFreeSpark = takingTurns([spark, ...spareSparks]);
  const firstRuns = new Map<string, Promise<FirstRun>>();

  const planned = variants.map((variant) => {
    const key = JSON.stringify([resourcesFor(variant, ''), variant.cells.map(fingerprintOf)]);
    const first =
      firstRuns.get(key) ??
      onFreeSpark(async (free) => {
        const results = await runCells(free, variant, data, listener);
        return { ranAs: variant, results, endedSpark: free.hasEnded() };
      });
    firstRuns.set(key, first);
    return { variant, first };
  });
  // After an early end, the rest fail as their Spark is closed, and nobody waits for them.
  void Promise.allSettled(firstRuns.values());

  const runs: VariantRun[] = [];
  for (const { variant, first } of planned) {
    const { ranAs, results, endedSpark } = await first;
    const run = { variant, ranAs, results };
    runs.push(run);
    listener.onVariant?.(run);
    if (endedSpark && results.at(-1)?.failure) break;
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
