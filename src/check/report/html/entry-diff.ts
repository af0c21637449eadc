import type { ReportContext } from '../context.ts';
import { clip, clipStart } from '../overview-wording.ts';
import type { Entry } from '../overview.ts';
import { count } from '../wording.ts';
import { toHunk, type Hunk, type Line } from './hunk.ts';
import type { Pieces } from './mark-words.ts';

export interface Row extends Line {
  /** `context` is a line of the translation that is fine, and `gap` stands for lines that are left out. */
  side: 'original' | 'translation' | 'context' | 'gap';
}

const CONTEXT_LINES = { code: 3, prose: 2 };
const MAX_LINES_OF_SIDE = 40;
const MAX_ROWS = 300;
const MAX_CONTEXT_WIDTH = 120;
const MAX_WIDTH = 400;
const MAX_PIECES = 81;

const gap = (text = ''): Row => ({ side: 'gap', pieces: [text] });

const atMost = (limit: number, rows: Row[]): Row[] =>
  rows.length > limit + 1 ? [...rows.slice(0, limit), gap(count(rows.length - limit, 'more line'))] : rows;

/** A long line keeps what stands next to its marks. */
function shorten(pieces: Pieces): Pieces {
  if (pieces.length > MAX_PIECES) return shorten([...pieces.slice(0, MAX_PIECES - 1), '…']);
  const leadsToMark = (index: number): boolean => index === 0 && pieces.length > 1;
  return pieces.map((piece, index) => (leadsToMark(index) ? clipStart : clip)(piece, MAX_WIDTH));
}

function changedRows(hunk: Hunk): Row[] {
  return (['original', 'translation'] as const).flatMap((side) =>
    atMost(
      MAX_LINES_OF_SIDE,
      hunk[side].map(({ number, pieces }) => ({ side, number, pieces: shorten(pieces) })),
    ),
  );
}

/** The indentation that all rows share would only take up room. */
function dedent(rows: Row[]): Row[] {
  const filled = rows.filter(({ side, pieces }) => side !== 'gap' && pieces.join('').trim());
  const indent = Math.min(...filled.map(({ pieces: [first = ''] }) => first.search(/[^ \t]|$/)));
  if (filled.length === 0) return rows;
  return rows.map((row) =>
    row.side === 'gap' ? row : { ...row, pieces: row.pieces.with(0, row.pieces[0]?.slice(indent) ?? '') },
  );
}

/** Two findings on one line quote the same lines. */
const distinct = (hunks: Hunk[]): Hunk[] => [...new Map(hunks.map((hunk) => [JSON.stringify(hunk), hunk])).values()];

/** An entry's differences, among the translation's lines round them. In a block, the context ends at its fences. */
export function entryDiff({ findings }: Entry, linesOf: ReportContext['linesOf']): Row[] {
  const hunks = distinct(findings.map((finding) => toHunk(finding, linesOf)))
    .filter(({ original, translation }) => original.length + translation.length > 0)
    .sort((one, other) => one.start - other.start);
  if (hunks.length === 0) return [];
  const [{ file, block }] = findings;
  const page = linesOf(file) ?? [];
  const reach = block ? CONTEXT_LINES.code : CONTEXT_LINES.prose;
  const context = (from: number, to: number): Row[] =>
    page
      .slice(from - 1, to - 1)
      .map((text, index) => ({ side: 'context', number: from + index, pieces: [clip(text, MAX_CONTEXT_WIDTH)] }));

  let next = block?.line ?? 1;
  const rows = hunks.flatMap((hunk, index) => {
    const from = Math.max(next, hunk.start - reach);
    const skipsLines = index > 0 && from > next;
    const limit = hunks[index + 1]?.start ?? (block?.endLine ?? page.length) + 1;
    next = Math.max(next, hunk.end, Math.min(hunk.end + reach, limit));
    return [
      ...(skipsLines ? [gap()] : []),
      ...context(from, hunk.start),
      ...changedRows(hunk),
      ...context(hunk.end, next),
    ];
  });
  const hasText = ({ side, pieces }: Row): boolean => side !== 'context' || pieces.join('').trim() !== '';
  return dedent(atMost(MAX_ROWS, rows.slice(rows.findIndex(hasText), rows.findLastIndex(hasText) + 1)));
}
