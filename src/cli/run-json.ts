import { printableJson } from '../check/report/printable.ts';
import type { Problem } from '../runner/problems.ts';
import type { VariantRun } from '../runner/run-variants.ts';
import { placeOf } from '../runner/variants.ts';

/** Holds no code and no values, since those may hold secrets. */
export function printJson(runs: VariantRun[], problems: Problem[], updated: string[]): void {
  const variants = runs.map(({ variant, ranAs, results }) => ({
    locale: variant.locale,
    choices: variant.choices,
    file: variant.file,
    sameCodeAs: variant === ranAs ? undefined : { locale: ranAs.locale, choices: ranAs.choices },
    cells: variant.cells.map((cell, index) => {
      const result = results[index];
      const state = result ? (result.failure ? 'failed' : 'passed') : 'not-reached';
      return { id: cell.id, language: cell.language, ...placeOf(variant, cell), state, output: result?.output };
    }),
  }));
  process.stdout.write(printableJson({ version: 1, passed: problems.length === 0, problems, updated, variants }));
}
