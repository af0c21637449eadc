import { diffArrays } from 'diff';
import type { Choices } from '../template/declaration.ts';
import type { Cell } from '../template/outline.ts';
import { linesOf } from '../template/output-pattern.ts';
import { redactor } from './redact.ts';
import { targetTable } from './resources.ts';
import type { VariantRun } from './run-variants.ts';

export interface Problem {
  kind: 'cell-failed' | 'output-differs' | 'nothing-loaded' | 'nothing-ran';
  file: string;
  line: number;
  cell: string;
  locale: string;
  choices: Choices;
  message: string;
}

const SHOWN_DIFFERENCES = 10;

/** What went wrong in a run, at its place in the Markdown. */
export function problemsOf({ variant, results, ranAs }: VariantRun, compareOutputs: boolean): Problem[] {
  const { file, locale, choices, cells, declaration, values } = variant;
  const problems: Problem[] = [];
  const report = (kind: Problem['kind'], cell: Cell | undefined, line: number, message: string): void => {
    problems.push({ kind, file, line, cell: cell?.id ?? '', locale, choices, message });
  };

  for (const [index, cell] of cells.entries()) {
    const result = results[index];
    if (result?.failure) {
      // Translated comments may have moved the line that failed in another locale.
      const sameLines = ranAs.cells[index]?.code.split('\n').length === cell.code.split('\n').length;
      report('cell-failed', cell, cell.line + (sameLines ? result.failure.line - 1 : 0), result.failure.message);
    } else if (result && cell.expected && compareOutputs) {
      const difference = compare(redactor(declaration, values).text(cell.expected.text), result.output);
      if (difference) report('output-differs', cell, cell.expected.line + difference.offset, difference.message);
    }
  }
  if (!results.some(({ failure, loaded }) => failure ?? loaded)) {
    const last = cells.at(-1);
    report(
      'nothing-loaded',
      last,
      last?.line ?? 1,
      `Every cell ran, but none loaded the table ${targetTable(variant)}.`,
    );
  }
  return problems;
}

/** One of each: the same fault shows under many choices. */
export function distinct(problems: Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter(({ file, line, kind }) => seen.size < seen.add(`${file}:${line}:${kind}`).size);
}

function compare(page: string, spark: string): { offset: number; message: string } | undefined {
  const changes = diffArrays(linesOf(page), linesOf(spark));
  const lines = changes.flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => `${added ? 'Spark' : 'page '}  ${line}`) : [],
  );
  if (lines.length === 0) return undefined;
  const [first] = changes;
  return {
    offset: first && !first.added && !first.removed ? first.count : 0,
    message: [
      'The page shows other output than Spark prints.',
      ...lines.slice(0, SHOWN_DIFFERENCES),
      ...(lines.length > SHOWN_DIFFERENCES ? [`… and ${lines.length - SHOWN_DIFFERENCES} more lines`] : []),
      'If the code is right, `lockstep run --update-outputs` rewrites the block.',
    ].join('\n'),
  };
}
