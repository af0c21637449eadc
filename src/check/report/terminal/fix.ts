import type { CheckResult, Finding } from '../../types.ts';
import { byBlock, byPage } from '../order.ts';
import { printable, printableCode } from '../printable.ts';
import { count, type Colours } from '../wording.ts';
import { placeOf } from './entries.ts';

function formatPatch(patch: string, colours: Colours): string {
  const paint = (line: string): string =>
    line[0] === '+' ? colours.green(line) : line[0] === '-' ? colours.red(line) : line;
  return patch
    .split('\n')
    .map((line) => paint(printableCode(line)))
    .join('\n');
}

/** A line for each block that `--fix` has looked at and left, with the reason. */
export const leftByFix = (findings: Finding[]): string[] =>
  byBlock(findings.filter(({ notFixedBecause }) => notFixedBecause)).map(
    ([first]) => `Left ${placeOf(first)}  ${printable(first.notFixedBecause ?? '')}`,
  );

/** What `--fix --dry-run` would change, and what it would leave. */
export function formatDryRun({ patch = '', findings, summary }: CheckResult, colours: Colours): string {
  const pages = byPage(findings.filter(({ fixable }) => fixable)).length;
  const outcome = `--fix would mend ${summary.fixable} of ${count(summary.errors, 'error')}, on ${count(pages, 'page')}. Nothing was written.`;
  return `${formatPatch(patch, colours)}${patch && '\n'}${[...leftByFix(findings), outcome].join('\n')}\n`;
}
