import type { Dialect } from './page.ts';

/** An open block quote, or the width by which an open list item or MkDocs admonition indents its content. */
export type Container = '>' | number;

export const CODE_INDENT = 4;
const TAB_STOP = 4;
/** Reading a line costs more with each container, so a page ends where they nest deeper. */
export const MAX_DEPTH = 100;
const LIST_MARKER = /(?:[-+*]|(\d{1,9})[.)])(?= |$)/y;
export const THEMATIC_BREAK = /^([-*_])(?: *\1){2}(?:\1| )*$/;

export function skipSpaces(line: string, from: number): number {
  let offset = from;
  while (line.charCodeAt(offset) === 32) offset++;
  return offset;
}

/** Turns the tabs among a line's indentation and markers into spaces, so that offsets there are columns. */
export function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line.replace(/^[-+*>\d.) \t]+/, (margin) =>
    margin.split('\t').reduce((done, next) => done + ' '.repeat(TAB_STOP - (done.length % TAB_STOP)) + next),
  );
}

/** The line without its first columns. What is left of a tab that is cut through becomes spaces. */
export function dropColumns(line: string, columns: number): string {
  let column = 0;
  let offset = 0;
  while (column < columns && offset < line.length) {
    column += line[offset++] === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  }
  return column > columns ? ' '.repeat(column - columns) + line.slice(offset) : line.slice(offset);
}

/** How many of the open containers a line continues, and where its content then starts. */
export function continueContainers(
  line: string,
  open: Container[],
  dialect: Dialect,
): { depth: number; offset: number } {
  let depth = 0;
  let offset = 0;
  for (const container of open) {
    const start = skipSpaces(line, offset);
    if (container === '>') {
      if (line[start] !== '>' || (dialect === 'commonmark' && start - offset >= CODE_INDENT)) break;
      offset = start + (line[start + 1] === ' ' ? 2 : 1);
    } else if (start - offset >= container) offset += container;
    else if (start === line.length) offset = start;
    else break;
    depth++;
  }
  return { depth, offset };
}

/** The quotes and list items that start on a line, and where the content inside them starts. */
export function openContainers(
  line: string,
  from: number,
  dialect: Dialect,
  interruptsParagraph: boolean,
): { opened: Container[]; offset: number } {
  const opened: Container[] = [];
  let offset = from;
  while (opened.length <= MAX_DEPTH) {
    const start = skipSpaces(line, offset);
    if (dialect === 'commonmark' && start - offset >= CODE_INDENT) break;
    if (line[start] === '>') {
      opened.push('>');
      offset = start + (line[start + 1] === ' ' ? 2 : 1);
      continue;
    }
    LIST_MARKER.lastIndex = start;
    const marker = LIST_MARKER.exec(line);
    if (!marker || THEMATIC_BREAK.test(line.slice(start))) break;
    const markerEnd = start + marker[0].length;
    const content = skipSpaces(line, markerEnd);
    const empty = content === line.length;
    if (interruptsParagraph && opened.length === 0 && (empty || (marker[1] ?? '1') !== '1')) break;
    const end = empty || content - markerEnd > CODE_INDENT ? markerEnd + 1 : content;
    opened.push(end - offset);
    offset = Math.min(end, line.length);
  }
  return { opened, offset };
}
