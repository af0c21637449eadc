import type { Finding } from '../../types.ts';
import type { ReportContext } from '../context.ts';
import { markAt, markPhrase, markWords, type Pieces } from './mark-words.ts';

export interface Line {
  /** Missing where the text is not on today's page. */
  number?: number;
  pieces: Pieces;
}

/** What one finding shows of each page. In the translation it takes the lines from `start` up to, but not, `end`. */
export interface Hunk {
  original: Line[];
  translation: Line[];
  start: number;
  end: number;
}

/** These put a finding where something is to be added, on a line that is fine itself. */
const RULES_OF_ABSENCE = ['page-incomplete'];

/** A rule quotes a long line in part, between ellipses. */
const withoutEllipses = (text: string): string => text.replace(/^…(?=.)|(?<=.)…$/g, '');

/** The line at which a text starts: it covers the finding's line, or follows the fence that stands there. */
function findStart(texts: string[], page: string[], line: number): number | undefined {
  const starts = [line, line + 1, ...texts.slice(1).map((_, index) => line - index - 1)];
  return starts.find((start) => texts.every((text, index) => page[start + index - 1]?.includes(text)));
}

/** A finding may quote a part of a line, or code without the indentation of its list. This adds the rest. */
function onPage(marked: Pieces[], page: string[], line: number): Line[] {
  const texts = marked.map((pieces) => pieces.join(''));
  const start = findStart(texts, page, line);
  if (start === undefined) return marked.map((pieces) => ({ pieces }));
  return marked.map((inner, index) => {
    const [whole = '', text = ''] = [page[start + index - 1], texts[index]];
    const at = whole.endsWith(text) ? whole.length - text.length : whole.indexOf(text);
    const pieces = inner.length % 2 === 0 ? [...inner, ''] : [...inner];
    pieces[0] = whole.slice(0, at) + pieces[0];
    pieces.push(pieces.pop() + whole.slice(at + text.length));
    return { number: start + index, pieces };
  });
}

/** For a finding that quotes no lines: the line at its place, with what its message names marked. */
function lineAt(page: string[], number: number, message: string): Line[] {
  const text = page[number - 1];
  const quotes = message.match(/`[^`]+`/g) ?? [];
  const phrases = [...quotes, ...quotes.map((quote) => withoutEllipses(quote.slice(1, -1)))];
  return text?.trim() ? [{ number, pieces: markPhrase(text, phrases) }] : [];
}

const isAboutWholePage = ({ line, column, canonical, block }: Finding): boolean =>
  line === 1 && column === 1 && !canonical && !block;

function linesOfBoth(finding: Finding, linesOf: ReportContext['linesOf']): [Line[], Line[]] {
  const { rule, file, line, canonical, message, expected = '', actual = '' } = finding;
  const [theirPage, ourPage] = [(canonical && linesOf(canonical.file)) ?? [], linesOf(file) ?? []];
  const theirLine = canonical?.line ?? 1;
  if (expected || actual) {
    const [theirs, ours] = markWords(expected, canonical ? actual : withoutEllipses(actual));
    return [onPage(theirs, theirPage, theirLine), onPage(ours, ourPage, line)];
  }
  if (isAboutWholePage(finding)) return [[], []];
  return [lineAt(theirPage, theirLine, message), RULES_OF_ABSENCE.includes(rule) ? [] : lineAt(ourPage, line, message)];
}

/** In prose, a line with no other mark gets one at the finding's column. */
function pointedAt(shown: Line, { line, column, block }: Finding): Line {
  const [text = '', ...marked] = shown.pieces;
  const needsMark = !block && shown.number === line && column > 1 && marked.length === 0;
  return needsMark ? { ...shown, pieces: markAt(text, column - 1) } : shown;
}

export function toHunk(finding: Finding, linesOf: ReportContext['linesOf']): Hunk {
  const [original, translation] = linesOfBoth(finding, linesOf);
  const start = translation[0]?.number ?? finding.line;
  return {
    original,
    translation: translation.map((shown) => pointedAt(shown, finding)),
    start,
    end: start + translation.length,
  };
}
