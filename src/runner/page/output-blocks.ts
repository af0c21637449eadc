import { diffArrays, type ArrayChange } from 'diff';
import { InputError } from '../../template/input-error.ts';
import { declarationFor, type Cell } from '../../template/outline.ts';
import { isWildcardLine, linesOf, matchesOutput, WILDCARD } from '../../template/output-pattern.ts';
import { renderCode } from '../../template/render.ts';
import { redactor } from '../redact.ts';
import type { VariantRun } from '../run-variants.ts';
import type { BlockOutput } from '../update-outputs.ts';
import { placeOf, type Place, type Variant } from '../variants.ts';

/** Beyond this many changed lines, finding the unchanged ones is not worth the wait. */
const LONGEST_EDIT = 2000;
/** `:::` would close a directive, even from within a block of code. */
const CLOSES_DIRECTIVE = /^\s*:{3,}$/;

/** An output block, and what its cell printed in one run. */
export interface Comparison extends Place {
  cell: string;
  block: string;
  printed: string;
  /** Whether some of the block's text stands for some of the output. */
  shows(blockText: string, printed: string): boolean;
}

/** A block may name a value as its placeholder or as its example. Secrets are redacted on both sides. */
function readingsOf(text: string, expected: NonNullable<Cell['expected']>, variant: Variant): string[] {
  const { declaration, values } = variant;
  const filled = renderCode(text, expected.language ?? 'text', values, declarationFor(expected, declaration)).text;
  const withOwnValues = declaration.placeholders.reduce(
    (draft, { name, example, default: usual = example }) => draft.replaceAll(usual, () => values[name] ?? usual),
    text,
  );
  return [filled, text, withOwnValues];
}

export function comparisonsOf({ variant, results }: VariantRun): Comparison[] {
  const redact = redactor(variant.declaration, variant.values);
  return variant.cells.flatMap(({ id, expected }, index): Comparison[] => {
    const result = results[index];
    if (!expected || !result || result.failure) return [];
    const patterns = new Map<string, string[]>();
    const shows = (text: string, printed: string): boolean => {
      const known = patterns.get(text) ?? readingsOf(text, expected, variant).map(redact.text);
      patterns.set(text, known);
      return known.some((pattern) => matchesOutput(pattern, printed));
    };
    return [{ ...placeOf(variant, expected), cell: id, block: expected.text, printed: result.output, shows }];
  });
}

/** A run of the block's lines, and the printed lines that stand in their place. */
export interface Stretch {
  shown: string[];
  printed: string[];
  differs: boolean;
}

export function stretchesOf({ block, printed, shows }: Comparison): Stretch[] {
  const [left, right] = [linesOf(block), linesOf(printed)];
  const comparator = (shown: string, line: string): boolean => !isWildcardLine(shown) && shows(shown, line);
  const changes: ArrayChange<string>[] | undefined = diffArrays(left, right, {
    comparator,
    maxEditLength: LONGEST_EDIT,
  });
  if (!changes) return [{ shown: left, printed: right, differs: true }];
  const stretches: Stretch[] = [];
  for (const { added, removed, count } of changes) {
    const differs = added || removed;
    const last = stretches.at(-1);
    const stretch = differs && last?.differs ? last : { shown: [], printed: [], differs };
    if (stretch !== last) stretches.push(stretch);
    if (!added) stretch.shown = stretch.shown.concat(left.splice(0, count));
    if (!removed) stretch.printed = stretch.printed.concat(right.splice(0, count));
  }
  return stretches.flatMap(aroundWildcard);
}

/** Wrong lines next to a line of `...` stand for as many printed ones, and the wildcard for the rest. */
function aroundWildcard(stretch: Stretch): Stretch[] {
  const { shown, printed } = stretch;
  const [start, end] = [shown.findIndex(isWildcardLine), shown.findLastIndex(isWildcardLine) + 1];
  if (start < 0 || !shown.slice(start, end).every(isWildcardLine)) return [stretch];
  const printedEnd = Math.max(start, printed.length - (shown.length - end));
  return [
    { shown: shown.slice(0, start), printed: printed.slice(0, start), differs: true },
    { shown: shown.slice(start, end), printed: printed.slice(start, printedEnd), differs: false },
    { shown: shown.slice(end), printed: printed.slice(printedEnd), differs: true },
  ].filter((part) => part.shown.length > 0);
}

/** A block may also be right line by line: in one line an example stands for its value, and in the next for itself. */
export function isShown(comparison: Comparison): boolean {
  const { block, printed, shows } = comparison;
  return shows(block, printed) || stretchesOf(comparison).every(({ differs }) => !differs);
}

/** The block with only its wrong lines replaced, so that the other lines keep their wildcards and placeholders. */
function mended(comparison: Comparison): string {
  const writable = (line: string): string => (CLOSES_DIRECTIVE.test(line) ? WILDCARD : line);
  return stretchesOf(comparison)
    .flatMap(({ shown, printed, differs }) => (differs ? printed.map(writable) : shown))
    .join('\n');
}

/** By file, the blocks that do not show what their cells printed, each with its new text. */
export function outdatedBlocks(runs: VariantRun[]): Map<string, BlockOutput[]> {
  const comparisons = runs.flatMap(comparisonsOf);
  const files = new Map<string, BlockOutput[]>();
  for (const comparison of comparisons) {
    const { file, line, cell } = comparison;
    const blocks = files.get(file) ?? [];
    if (isShown(comparison) || blocks.some((known) => known.line === line)) continue;
    const output = mended(comparison);
    const ofSameBlock = comparisons.filter((other) => other.file === file && other.line === line);
    if (!ofSameBlock.every((other) => isShown({ ...other, block: output }))) {
      throw new InputError(
        `${file}:${line}: The output of ${cell} differs between choices or locales that share this block. ` +
          `Write ${WILDCARD} for what varies, or give each a block of its own.`,
      );
    }
    files.set(file, [...blocks, { line, cell, output }]);
  }
  return files;
}
