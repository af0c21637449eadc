import { interpreterOf } from '../../template/cell-languages.ts';
import { programOf } from '../../template/cell-program.ts';
import type { Cell } from '../../template/outline.ts';
import type { CellResult } from '../notebook.ts';
import type { RunListener, VariantRun } from '../run-variants.ts';
import type { Variant } from '../variants.ts';
import { findLanguages, type LanguageOf } from './languages/table.ts';
import { openSession, type SessionOptions } from './session.ts';

export type PageRunOptions = Omit<SessionOptions, 'languageOf'>;

/** Runs each variant in a scratch folder of its own, and equal code once. Cells may share ports, so they take turns. */
export async function runPage(
  variants: Variant[],
  options: PageRunOptions,
  listener: RunListener = {},
): Promise<VariantRun[]> {
  const languageOf = findLanguages(variants);
  const fingerprintOf = fingerprinter(variants.length > 1 ? variants.flatMap(({ cells }) => cells) : [], languageOf);
  const firstRuns = new Map<string, VariantRun>();
  const runs: VariantRun[] = [];
  for (const variant of variants) {
    const key = JSON.stringify(
      variant.cells.map((cell) => [interpreterOf(cell.language), fingerprintOf(cell), cell.mustFail, cell.timeout]),
    );
    const first = firstRuns.get(key) ?? {
      variant,
      ranAs: variant,
      results: await runCells(variant, { ...options, languageOf }, listener),
    };
    firstRuns.set(key, first);
    const run = { ...first, variant };
    runs.push(run);
    listener.onVariant?.(run);
  }
  return runs;
}

/** Asks each language once about all of its cells. */
function fingerprinter(cells: Cell[], languageOf: LanguageOf): (cell: Cell) => string | undefined {
  const known = new Map<Cell, string | undefined>();
  const programIn = ({ code, language }: Cell): string => programOf(code, language);
  for (const language of new Set(cells.map(languageOf))) {
    const own = cells.filter((cell) => languageOf(cell) === language);
    const programs = [...new Set(own.map(programIn))];
    const fingerprints = language.fingerprints(programs);
    for (const cell of own) known.set(cell, fingerprints[programs.indexOf(programIn(cell))]);
  }
  return (cell) => known.get(cell);
}

async function runCells(variant: Variant, options: SessionOptions, { onCell }: RunListener): Promise<CellResult[]> {
  const session = openSession(variant, options);
  const results: CellResult[] = [];
  try {
    for (const cell of variant.cells) {
      const result = await session.run(cell);
      results.push(result);
      onCell?.(cell, result, variant);
      if (result.failure) break;
    }
  } finally {
    await session.close();
  }
  return results;
}
