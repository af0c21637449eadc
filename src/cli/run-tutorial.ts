import { isDeepStrictEqual } from 'node:util';
import { readData } from '../runner/data-file.ts';
import { prepareLanguages } from '../runner/languages/table.ts';
import { distinct, problemsOf } from '../runner/problems.ts';
import { runVariants, type VariantRun } from '../runner/run-variants.ts';
import { hasRoomForSecondSpark, startSpark, type Spark } from '../runner/spark.ts';
import { updateOutputs } from '../runner/update-outputs.ts';
import { allVariants, coveringOutputs, variantOf } from '../runner/variants.ts';
import { InputError } from '../template/input-error.ts';
import { withExamples } from '../template/settings.ts';
import { interruption } from './interruption.ts';
import { printJson } from './run-json.ts';
import { printCell, printProblem, printProgress, printSummary, printUpdated, printVariant } from './run-report.ts';
import { loadSettings, type SettingsOptions } from './settings-options.ts';

export interface RunOptions extends SettingsOptions {
  data?: string;
  all?: boolean;
  updateOutputs?: boolean;
  timeout?: number;
  format?: 'text' | 'json';
}

/** Runs the bundled tutorial, or the copy of it in `copy`. Returns the exit code. */
export async function runTutorial(options: RunOptions, copy?: string): Promise<number> {
  const { root, locale, tutorial, values, choices } = await loadSettings(options, copy);
  const many = options.all || options.updateOutputs;
  const possible = many ? allVariants(root, values) : [variantOf(tutorial, locale, values, choices)];
  const variants = options.updateOutputs && !options.all ? coveringOutputs(possible) : possible;

  const cells = variants.flatMap((variant) => variant.cells);
  const data = readData(root, options.data, cells.map(({ code }) => code).join('\n'));
  for (const warning of data.warnings) console.error(`warning: ${warning}`);
  const { declaration } = tutorial;
  const ownValues = !isDeepStrictEqual(withExamples(declaration, values), withExamples(declaration, {}));
  if (options.updateOutputs && (ownValues || !data.isSample)) {
    throw new InputError(
      'The page shows the output for the sample and the example values, so --update-outputs takes no others.',
    );
  }
  const compare = data.isSample && !options.updateOutputs;

  const signal = interruption();
  const sparks: Spark[] = [];
  async function start(onProgress?: typeof printProgress): Promise<Spark> {
    const spark = await startSpark({ signal, onProgress, timeoutSeconds: options.timeout });
    sparks.push(spark);
    return spark;
  }

  let runs: VariantRun[];
  try {
    await prepareLanguages(cells, { signal, onProgress: printProgress });
    const spark = await start(printProgress);
    const spares = options.all && hasRoomForSecondSpark() ? [await start()] : [];
    const listener = many
      ? { onVariant: (run: VariantRun) => printVariant(run, problemsOf(run, compare)) }
      : { onCell: printCell };
    runs = await runVariants(spark, variants, data.text, options.format === 'json' ? {} : listener, spares);
    signal.throwIfAborted();
  } catch (error) {
    if (!signal.aborted) throw error;
    console.error('Stopped.');
    return Number(signal.reason);
  } finally {
    await Promise.all(sparks.map(({ close }) => close()));
  }

  const problems = distinct(runs.flatMap((run) => problemsOf(run, compare)));
  const updated = options.updateOutputs && problems.length === 0 ? updateOutputs(root, runs) : [];
  if (options.format === 'json') printJson(runs, problems, updated);
  else {
    problems.forEach(printProblem);
    if (options.updateOutputs) printUpdated(updated);
    if (!data.isSample)
      console.log('These are not the records of the sample, so the output was not compared with the page.');
    printSummary(runs, variants.length, problems);
  }
  return problems.length > 0 ? 1 : 0;
}
