import type { Choices, Declaration, Values } from '../declaration.ts';
import { partsFor, type Outline } from '../outline.ts';
import { renderCode, type ValueRange } from '../render.ts';

export type NotebookCell = { kind: 'markdown'; text: string } | { kind: 'code'; text: string; language: string };

export interface NotebookSource {
  outline: Outline;
  declaration: Declaration;
  values: Values;
  choices: Choices;
  /** The site's address, with a slash at its end. Without it, a file of the site is named and not linked. */
  siteUrl?: string;
}

/** A list item whose text was left out. */
const EMPTY_ITEM = /^ *(?:-|\d+\.) *(?:\n|$)/gm;

/** Lays a page out as notebook cells: a new Markdown cell at each heading and after each code cell. */
export function notebookCells({ outline, declaration, values, choices, siteUrl }: NotebookSource): {
  cells: NotebookCell[];
  ranges: ValueRange[];
} {
  const cells: NotebookCell[] = [];
  const ranges: ValueRange[] = [];
  let prose = '';
  const fill = (code: string, language: string): string => {
    const rendered = renderCode(code, language, values, declaration);
    ranges.push(...rendered.ranges);
    return rendered.text;
  };
  const endProse = (): void => {
    const text = prose.replace(EMPTY_ITEM, '').trim();
    if (text) cells.push({ kind: 'markdown', text });
    prose = '';
  };

  for (const part of partsFor(outline, declaration, choices)) {
    if (part.kind === 'markdown') {
      part.text.split(/(?<=\n)(?=#{1,6} )/).forEach((text, index) => {
        if (index > 0) endProse();
        // Parts that were left out leave their blank lines behind.
        prose = /\n\n[ ]*$/.test(prose) && text.startsWith('\n') ? prose.trimEnd() + text : prose + text;
      });
    } else if (part.kind === 'inline-code') {
      const span = codeSpan(fill(part.code, 'text'));
      prose += part.inTable ? span.replaceAll('|', '\\|') : span;
    } else if (part.kind === 'listing') {
      const code = fill(part.code, part.language);
      const fence = backticksAround(code, 3);
      prose += `${fence}${part.language}\n${code}\n${fence}`.replaceAll('\n', `\n${part.indent}`);
    } else if (part.kind === 'download') {
      prose += siteUrl
        ? `[${part.label}](<${new URL(part.file, siteUrl).href}>)`
        : `${part.label}: ${codeSpan(part.file)}`;
    } else if (part.kind === 'cell') {
      endProse();
      cells.push({ kind: 'code', text: fill(part.code, part.language), language: part.language });
    }
  }
  endProse();
  return { cells, ranges };
}

function backticksAround(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return '`'.repeat(Math.max(least, ...runs.map((run) => run.length + 1)));
}

function codeSpan(code: string): string {
  const ticks = backticksAround(code, 1);
  const padding = /^[` ]|[` ]$/.test(code) ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}
