import type { NotebookCell } from './cells.ts';

/** JavaScript ends a comment at the last two as well. */
const LINE_END = /[\n\u2028\u2029]/;

/** A program that runs from top to bottom. Editors that know `# %%` show it as a notebook. */
export function writeScript(cells: NotebookCell[], language: string): string {
  const comment = language === 'javascript' ? '//' : '#';
  const commented = (text: string): string =>
    text
      .split(LINE_END)
      .map((line) => `${comment}${line && ' '}${line}`)
      .join('\n');
  const bodies = cells.map((cell) => {
    if (cell.kind === 'markdown') return `${comment} %% [markdown]\n${commented(cell.text)}`;
    // A cell that fails on purpose would end the program.
    return cell.mustFail ? `${comment} %% must-fail\n${commented(cell.text)}` : `${comment} %%\n${cell.text}`;
  });
  const opening = language === 'bash' ? ['#!/usr/bin/env bash\nset -e'] : [];
  return `${[...opening, ...bodies].join('\n\n')}\n`;
}
