import { applies, cellCondition, withDerived } from './choices.ts';
import type { Choices, Condition, Declaration, Values } from './declaration.ts';
import { renderCode } from './render.ts';

/** A page as a flat run of parts: what a notebook and the runner need of it. `line` is a fence's first line of code. */
export interface Outline {
  title: string;
  parts: Part[];
}

export type Part = { when: Condition } & PartContent;

export type PartContent =
  | { kind: 'markdown'; text: string }
  | { kind: 'inline-code'; code: string; inTable: boolean }
  /** A block that is shown and not run. `indent` continues the list or quote that holds it. */
  | { kind: 'listing'; code: string; language: string; indent: string }
  | { kind: 'cell'; id: string; code: string; language: string; line: number }
  /** A link to a file that the site serves. */
  | { kind: 'download'; file: string; label: string }
  | { kind: 'output'; cell: string; text: string; line: number };

export interface Cell {
  id: string;
  /** As its fence names it. */
  language: string;
  code: string;
  line: number;
  /** What the page says that the cell prints. */
  expected?: { text: string; line: number };
}

export function partsFor(outline: Outline, declaration: Declaration, choices: Choices): Part[] {
  const all = withDerived(declaration, choices);
  const isInOtherLanguage = (part: Part): boolean =>
    part.kind === 'cell' && !applies(cellCondition(declaration, part.language), all);
  return outline.parts.filter((part) => applies(part.when, all) && !isInOtherLanguage(part));
}

/** The cells that a reader with these values and choices gets, in order. */
export function cellsFor(outline: Outline, declaration: Declaration, values: Values, choices: Choices): Cell[] {
  const parts = partsFor(outline, declaration, choices);
  const outputs = parts.filter((part) => part.kind === 'output');
  return parts
    .filter((part) => part.kind === 'cell')
    .map(({ id, code, language, line }) => {
      const output = outputs.find(({ cell }) => cell === id);
      return {
        id,
        language,
        code: renderCode(code, language, values, declaration).text,
        line,
        ...(output && { expected: { text: output.text, line: output.line } }),
      };
    });
}
