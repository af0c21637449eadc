import type { Cell } from '../../template/outline.ts';
import { linesOf, WILDCARD } from '../../template/output-pattern.ts';
import type { Problem } from '../problems.ts';
import { redactor } from '../redact.ts';
import type { VariantRun } from '../run-variants.ts';
import { placeOf } from '../variants.ts';
import { comparisonsOf, isShown, stretchesOf, type Comparison } from './output-blocks.ts';

const SHOWN_LINES = 10;
const HOLDS_CODE = /^\s*(?!#|\/\/)\S/;

/** What went wrong in a run, at its place in the Markdown. */
export function pageProblems(run: VariantRun, compareOutputs: boolean): Problem[] {
  const { variant, results, ranAs } = run;
  const { choices, locale } = variant;
  const redact = redactor(variant.declaration, variant.values);
  const differences = (compareOutputs ? comparisonsOf(run) : [])
    .filter((comparison) => !isShown(comparison))
    .map((comparison): Problem => {
      const { file, cell } = comparison;
      return { kind: 'output-differs', file, cell, locale, choices, ...describe(comparison, redact.text) };
    });
  const failures = variant.cells.flatMap((cell, index): Problem[] => {
    const { failure, output = '' } = results[index] ?? {};
    if (!failure) return [];
    const { file, line } = placeOf(variant, cell);
    const offset = sameLine(failure.line - 1, ranAs.cells[index] ?? cell, cell);
    const lastLines = linesOf(output).slice(-SHOWN_LINES);
    const message = [failure.message, ...(lastLines.length > 0 ? ['It printed:', ...lastLines.map(indented)] : [])];
    return [
      { kind: 'cell-failed', file, line: line + offset, cell: cell.id, locale, choices, message: message.join('\n') },
    ];
  });
  return [...differences, ...failures];
}

const indented = (line: string): string => `  ${line}`;

/** Where a line of the cell that ran is in one with the same code. Translated comments may have moved it. */
function sameLine(offset: number, ran: Cell, cell: Cell): number {
  const codeLines = ({ code }: Cell): number[] =>
    code.split('\n').flatMap((line, index) => (HOLDS_CODE.test(line) ? index : []));
  if (ran.code === cell.code) return offset;
  const [theirs, ours] = [codeLines(ran), codeLines(cell)];
  return theirs.length === ours.length ? (ours[theirs.indexOf(offset)] ?? 0) : 0;
}

function describe(comparison: Comparison, redact: (text: string) => string): { line: number; message: string } {
  const stretches = stretchesOf(comparison);
  const first = stretches.findIndex(({ differs }) => differs);
  const lines = stretches
    .filter(({ differs }) => differs)
    .flatMap(({ shown, printed }) => [
      ...shown.map((line) => `page  ${redact(line)}`),
      ...printed.map((line) => `cell  ${line}`),
    ]);
  return {
    line: comparison.line + stretches.slice(0, first).flatMap(({ shown }) => shown).length,
    message: [
      'The page shows other output than the cell prints.',
      ...lines.slice(0, SHOWN_LINES).map(indented),
      ...(lines.length > SHOWN_LINES ? [`  … and ${lines.length - SHOWN_LINES} more lines`] : []),
      `If the code is right, --update-outputs rewrites the block. Write ${WILDCARD} for text that varies.`,
    ].join('\n'),
  };
}
