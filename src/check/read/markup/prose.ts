import { perObject } from '../remember.ts';
import type { Page, Position } from '../../../markdown/page.ts';
import { allMatches } from '../../../markdown/matches.ts';

/** A page's prose, line for line. Blocks are left out, and inline code, escapes and comments are masked. */
export interface Prose {
  text: string;
  /** The comments that start in it. */
  comments: Piece[];
  positionAt(offset: number): Position;
}

/** A stretch of the prose. Its line and column are worked out only if it is reported. */
export interface Piece {
  offset: number;
  text: string;
}

const ESCAPE = /\\[!-/:-@[-`{-~]/;
/** Code that is handed to a component, which may hold empty lines: `` <Code code={`…`} /> ``. */
const TEMPLATE = /`(?<=(?:[={]\{|>\{|^\{|^ +\w+:) *\n? *`)(?:[^`\\]|\\[^]){1,20000}`(?=\s*[},])/;
const CODE_SPAN = /`(?<!``)[^`\n]+`(?!`)|(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n)){1,2000}?(?<!`)\1(?!`)/;
const COMMENT = /<!--(?:(?!<!--)[^]){0,5000}?-->|\{\/\*[^]{0,5000}?\*\/\}/;
const MASKED = new RegExp([ESCAPE, TEMPLATE, CODE_SPAN, COMMENT].map(({ source }) => source).join('|'), 'gm');

export const blanked = (text: string, filler = ' '): string =>
  text.includes('\n') ? text.replace(/[^\n]/g, filler) : filler.repeat(text.length);

/** Makes a function that gives the line and column of an offset. */
export function positionsIn(text: string): (offset: number) => Position {
  const starts: number[] = [];
  return (offset) => {
    if (starts.length === 0)
      for (let end = -1; starts.length === 0 || end !== -1; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

function readProse({ lines, paragraphs }: Page): Prose {
  const kept = new Array<string>(lines.length).fill('');
  for (const { line, endLine } of paragraphs) for (let at = line - 1; at < endLine; at++) kept[at] = lines[at] ?? '';
  const comments: Piece[] = [];
  const text = kept.join('\n').replace(MASKED, (match: string, _fence, offset: number) => {
    if (match[0] === '\\') return '\\.';
    if (match[0] === '`') return `\`${blanked(match.slice(1, -1), 'x')}\``;
    comments.push({ offset, text: match });
    return blanked(match);
  });
  return { text, comments, positionAt: positionsIn(text) };
}

/** Makes a function that reads something from a page once. */
export const perPage = <Value>(read: (page: Page) => Value): ((page: Page) => Value) => perObject(read);

export const proseOf = perPage(readProse);

/** The prose of each of a page's paragraphs. */
export const proseByParagraph = perPage((page): string[] => {
  const { text } = proseOf(page);
  // Masking keeps each line's length, and a line between paragraphs is empty.
  let [offset, nextLine] = [0, 1];
  return page.paragraphs.map(({ line, endLine }) => {
    const start = (offset += line - nextLine);
    for (nextLine = line; nextLine <= endLine; nextLine++) offset += (page.lines[nextLine - 1]?.length ?? 0) + 1;
    return text.slice(start, offset - 1);
  });
});

/** Every match of a pattern in a page's prose. */
export const matchesIn = (page: Page, pattern: RegExp): RegExpExecArray[] => allMatches(proseOf(page).text, pattern);

export const piecesIn = (page: Page, pattern: RegExp): Piece[] =>
  matchesIn(page, pattern).map(({ index, 0: text }) => ({ offset: index, text }));

export const positionOf = (page: Page, { offset }: Pick<Piece, 'offset'>): Position => proseOf(page).positionAt(offset);

/** A piece as the page has it, with nothing masked. */
export function asWritten(page: Page, piece: Piece): string {
  const { line, column } = positionOf(page, piece);
  const lines = page.lines.slice(line - 1, line - 1 + piece.text.split('\n').length);
  return lines.join('\n').slice(column - 1, column - 1 + piece.text.length);
}
