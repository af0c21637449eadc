import type { CellFlags } from '../cell-flags.ts';
import type { Choices, Declaration, Values } from '../declaration.ts';
import { declarationFor, partsFor, type Fenced, type LinkAddress, type Outline } from '../outline.ts';
import { isPersonalAddress, renderLink } from '../render-link.ts';
import { renderCode, type ValueRange } from '../render.ts';

export interface CodeCell extends Pick<CellFlags, 'hidden' | 'mustFail'> {
  kind: 'code';
  text: string;
  language: string;
}

export type NotebookCell = { kind: 'markdown'; text: string } | CodeCell;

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

/** Nothing, or what is left of a quote or a note between the cells that it holds. */
const ONLY_QUOTE_MARKS = /^[>\s]*$/;

/** Lays a page out as notebook cells: a new Markdown cell at each heading and after each code cell. */
export function notebookCells({ outline, declaration, values, choices, siteUrl }: NotebookSource): {
  cells: NotebookCell[];
  ranges: ValueRange[];
} {
  const cells: NotebookCell[] = [];
  const ranges: ValueRange[] = [];
  let prose = '';
  const fill = (code: string, language: string, block: Fenced = {}): string => {
    const rendered = renderCode(code, language, values, declarationFor(block, declaration));
    ranges.push(...rendered.ranges);
    return rendered.text;
  };
  const endProse = (): void => {
    const text = prose.replace(EMPTY_ITEM, '').trim();
    if (!ONLY_QUOTE_MARKS.test(text)) cells.push({ kind: 'markdown', text });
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
      prose += listing(fill(part.code, part.language, part), part.language).replaceAll('\n', `\n${part.indent}`);
    } else if (part.kind === 'link-start' || part.kind === 'link-end') {
      const [start, end] = linkMarkup(part, values, declaration);
      prose += part.kind === 'link-start' ? start : end;
    } else if (part.kind === 'download') {
      prose += siteUrl
        ? `[${part.label}](<${new URL(part.file, siteUrl).href}>)`
        : `${part.label}: ${codeSpan(part.file)}`;
    } else if (part.kind === 'cell') {
      endProse();
      const { language, hidden, mustFail, noRun } = part;
      const text = fill(part.code, language, part);
      cells.push(
        noRun
          ? { kind: 'markdown', text: listing(text, language) }
          : { kind: 'code', text, language, hidden, mustFail },
      );
    }
  }
  endProse();
  return { cells, ranges };
}

/** What stands before and after a link's text. A notebook cannot follow a link into the site. */
function linkMarkup({ address, url }: LinkAddress, values: Values, declaration: Declaration): [string, string] {
  const href = isPersonalAddress(address, declaration) ? renderLink(address, values, declaration).href : url;
  if (href === undefined) return ['', ` (${codeSpan(address)})`];
  return /^[a-z]+:/i.test(href) ? ['[', `](<${href.replace(/[<>]/g, encodeURIComponent)}>)`] : ['', ''];
}

export function listing(code: string, language: string): string {
  const fence = backticksAround(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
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
