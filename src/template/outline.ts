import type { CellFlags } from './cell-flags.ts';
import { applies, cellCondition, withDerived } from './choices.ts';
import type { Choices, Condition, Declaration, Values } from './declaration.ts';
import { renderCode } from './render.ts';
import { withoutPlaceholders } from './scope.ts';

/** A page as a flat run of parts: what a notebook and the runner need of it. `line` is a fence's first line of code. */
export interface Outline {
  title: string;
  parts: Part[];
}

export type Part = { when: Condition } & PartContent;

/** What every fenced block has. */
export interface Fenced {
  /** Set for a block in a partial: that file, relative to the site. */
  file?: string;
  /** The block takes no placeholders. */
  asWritten?: true;
}

export interface LinkAddress {
  /** As its author wrote it. */
  address: string;
  /** What Markdown makes of that. */
  url: string;
}

export type PartContent =
  | { kind: 'markdown'; text: string }
  | { kind: 'inline-code'; code: string; inTable: boolean }
  /** A block that is shown and not run. `indent` continues the list or quote that holds it. */
  | ({ kind: 'listing'; code: string; language: string; indent: string } & Fenced)
  | ({ kind: 'cell'; id: string; code: string; language: string; line: number } & Fenced & CellFlags)
  /** These lie around the text of a link whose address may hold placeholders. */
  | ({ kind: 'link-start' | 'link-end' } & LinkAddress)
  /** A link to a file that the site serves. */
  | { kind: 'download'; file: string; label: string }
  | ({ kind: 'output'; cell: string; text: string; line: number; language?: string } & Fenced);

export interface Cell extends Fenced, CellFlags {
  id: string;
  /** As its fence names it. */
  language: string;
  code: string;
  line: number;
  /** What the page says that the cell prints. */
  expected?: { text: string; line: number; language?: string } & Fenced;
}

export function declarationFor({ asWritten }: Fenced, declaration: Declaration): Declaration {
  return asWritten ? withoutPlaceholders(declaration) : declaration;
}

export function partsFor(outline: Outline, declaration: Declaration, choices: Choices): Part[] {
  const all = withDerived(declaration, choices);
  const isInOtherLanguage = (part: Part): boolean =>
    part.kind === 'cell' && !applies(cellCondition(declaration, part.language), all);
  return outline.parts.filter((part) => applies(part.when, all) && !isInOtherLanguage(part));
}

/** The cells that run for a reader with these values and choices, in order. */
export function cellsFor(outline: Outline, declaration: Declaration, values: Values, choices: Choices): Cell[] {
  const cells: Cell[] = [];
  for (const part of partsFor(outline, declaration, choices)) {
    if (part.kind === 'cell') {
      const { id, language, line, file, hidden, noRun, mustFail, timeout } = part;
      const code = renderCode(part.code, language, values, declarationFor(part, declaration)).text;
      cells.push({ id, language, code, line, file, hidden, noRun, mustFail, timeout });
    } else if (part.kind === 'output') {
      const { text, line, language, file, asWritten } = part;
      // A partial that is shown twice has its cell twice.
      const cell = cells.findLast(({ id }) => id === part.cell);
      if (cell) cell.expected ??= { text, line, language, file, asWritten };
    }
  }
  return cells.filter(({ noRun }) => !noRun);
}

/** The languages of the cells that run, in order. */
export const languagesIn = (parts: Part[]): string[] =>
  parts.flatMap((part) => (part.kind === 'cell' && !part.noRun ? part.language : []));
