import type { Page } from '../../../markdown/page.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import { piecesIn, positionOf, proseOf } from '../../read/markup/prose.ts';
import type { Draft, Rule } from '../rule.ts';
import { beyondOriginal, lineAt } from './shared.ts';

/** Lines that start with a pipe, or a full-width one, and hold another. */
const WITH_OUTER_PIPES = /^[ >]*[|｜].*[|｜].*/;
/** A head above `--- | ---`. */
const WITHOUT_OUTER_PIPES = /^.+\n[ >]*:?-{2,}:? *\|[ |:-]*$/;
const ROWS = new RegExp(`${anyOf(WITH_OUTER_PIPES, WITHOUT_OUTER_PIPES)}(?:\\n.*[|｜].*)*`, 'gm');
/** `| --- | :-: |`. */
const RULE = /^[ >]*(?:\| *)?:?-+:? *(?:\| *:?-+:? *)*(?:\| *)?$/;
const HAS_TABLE = /^[ >]*(?:\| *)?:?-+:? *\|/m;

const cellsOf = (row: string): string[] =>
  row
    .replace(/\\./g, '')
    .replace(/^[ >]*\|/, '')
    .replace(/\|\s*$/, '')
    .split('|');

function findFault(rows: string[], above: string): [row: number, message: string] | undefined {
  const [head = '', rule = ''] = rows;
  // The head needs no pipe at its start. If an empty line has cut it off, that is reported there.
  if (RULE.test(head) && above.includes('|')) return undefined;
  if (!RULE.test(rule) || RULE.test(head)) {
    const wasRule = /^[ >|｜:：—–−－-]+$|-{3}:? *\|/.test(rule);
    return wasRule
      ? [1, 'The line under the head is not made of | and - alone, so the table shows as text.']
      : [0, 'These rows are cut off from the head of their table, so they show as text.'];
  }
  const width = cellsOf(rule).length;
  if (cellsOf(head).length !== width)
    return [0, 'The head has another number of cells than the line under it, so the table shows as text.'];
  const wide = rows.findIndex((row) => cellsOf(row).slice(width).join('').trim() !== '');
  if (wide !== -1) return [wide, 'This row has more cells than its table, so its last words are not shown.'];
  const joined = rows.findIndex((row) => row.includes('｜') && cellsOf(row).length < width);
  return joined === -1
    ? undefined
    : [joined, 'This row has a full-width ｜ between its cells, so they are shown as one.'];
}

/** A table that was wrapped like prose falls into many pieces, so lines with no gap between them get one finding. */
function find(page: Page, codeHidesPipes: boolean): Draft[] {
  let reportedUpTo = 0;
  return piecesIn(page, ROWS).flatMap((piece) => {
    const { line } = positionOf(page, piece);
    const rows = page.lines
      .slice(line - 1, line - 1 + piece.text.split('\n').length)
      .map((row) => row.replaceAll('\t', ' '));
    const [row = 0, message] =
      findFault(
        codeHidesPipes ? piece.text.split('\n') : rows,
        lineAt(page, line - 1).trim() || lineAt(page, line - 2),
      ) ?? [];
    if (!message || line <= reportedUpTo) return [];
    reportedUpTo = line;
    while (lineAt(page, reportedUpTo + 1).trim()) reportedUpTo++;
    return { line: line + row, column: 1, message, actual: rows[row] };
  });
}

export const tableBroken: Rule = {
  name: 'table-broken',
  severity: 'warning',
  ruleset: 2,
  summary: 'A table is cut in two, or has lost its shape.',
  advice:
    'Keep each row on one line, with no empty line between rows and with as many | as the original. Write \\| for a pipe in a cell.',
  translation(pair) {
    const { text } = proseOf(pair.original.page);
    const codeHidesPipes = pair.site.renderer.name === 'MkDocs';
    return text.includes('|') && HAS_TABLE.test(text) ? beyondOriginal(pair, (page) => find(page, codeHidesPipes)) : [];
  },
};
