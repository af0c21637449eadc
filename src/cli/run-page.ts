import { stat } from '../check/site/files.ts';
import { outdatedBlocks } from '../runner/page/output-blocks.ts';
import { pageProblems } from '../runner/page/page-problems.ts';
import { emptyTranslations, everyPageVariant, pageVariant } from '../runner/page/page-variants.ts';
import { runPage } from '../runner/page/run-page.ts';
import { distinct } from '../runner/problems.ts';
import type { RunListener, VariantRun } from '../runner/run-variants.ts';
import { writeBlocks } from '../runner/update-outputs.ts';
import { coveringOutputs, describeChoices, type Variant } from '../runner/variants.ts';
import { InputError } from '../template/input-error.ts';
import { withExamples } from '../template/settings.ts';
import type { FoundPage } from './find-page.ts';
import { interruption } from './interruption.ts';
import { printJson } from './run-json.ts';
import { printPageCell, printPageSummary, variantPrinter } from './run-page-report.ts';
import { printProblem, printUpdated } from './run-report.ts';
import type { RunOptions } from './run-tutorial.ts';
import { loadPageSettings, type LoadedSettings } from './settings-options.ts';

function plannedVariants(page: FoundPage, settings: LoadedSettings, options: RunOptions): Variant[] {
  const { tutorial, locale, values, choices } = settings;
  const isMany = options.all || options.updateOutputs;
  const variants = isMany ? everyPageVariant(page, values, choices) : [pageVariant(tutorial, locale, values, choices)];
  if (variants.some(({ cells }) => cells.length > 0)) return variants;
  const hasCells = tutorial.outline.parts.some((part) => part.kind === 'cell' && !part.noRun);
  throw new InputError(
    hasCells
      ? `${tutorial.file} has no cell to run with ${describeChoices(choices)}.`
      : `${tutorial.file} has no cell to run. Add cell=ID to a block's fence line, as in \`\`\`bash cell=install.`,
  );
}

/** A secret is redacted, so only the other values would reach the page. */
function assertOnlyExamples({ tutorial: { declaration }, values }: LoadedSettings): void {
  const [given, usual] = [withExamples(declaration, values), withExamples(declaration, {})];
  const own = declaration.placeholders.find(({ name, secret }) => !secret && given[name] !== usual[name]);
  if (!own) return;
  throw new InputError(
    `The page shows the output for the example values, so --update-outputs takes no value for ${own.name}.`,
  );
}

/** Returns the exit code. */
export async function runOwnPage(page: FoundPage, options: RunOptions): Promise<number> {
  const { all, updateOutputs, data: dataFile, timeout: timeoutSeconds } = options;
  const settings = await loadPageSettings(page, options);
  if (dataFile !== undefined && !stat(dataFile)?.isFile()) throw new InputError(`${dataFile} is not a file.`);
  if (updateOutputs) assertOnlyExamples(settings);
  const possible = plannedVariants(page, settings, options);
  const withCells = possible.filter(({ cells }) => cells.length > 0);
  const variants = updateOutputs && !all ? coveringOutputs(withCells) : withCells;
  if (variants.length === 0) {
    throw new InputError(`${page.original} has no output block. Add an empty one, as in \`\`\`text output=ID.`);
  }

  const compare = !updateOutputs;
  const isMany = Boolean(all || updateOutputs);
  const listener: RunListener = isMany ? { onVariant: variantPrinter(compare) } : { onCell: printPageCell };
  const isJson = options.format === 'json';
  const signal = interruption();
  let runs: VariantRun[];
  try {
    runs = await runPage(variants, { siteDir: page.dir, dataFile, timeoutSeconds, signal }, isJson ? {} : listener);
    signal.throwIfAborted();
  } catch (error) {
    if (!signal.aborted) throw error;
    console.error('Stopped.');
    return Number(signal.reason);
  }

  const problems = distinct([...runs.flatMap((run) => pageProblems(run, compare)), ...emptyTranslations(possible)]);
  const updated = updateOutputs && problems.length === 0 ? writeBlocks(page.dir, outdatedBlocks(runs)) : [];
  if (isJson) printJson(runs, problems, updated);
  else {
    problems.forEach(printProblem);
    if (updateOutputs) printUpdated(updated);
    printPageSummary(runs, problems, isMany);
  }
  return problems.length > 0 ? 1 : 0;
}
