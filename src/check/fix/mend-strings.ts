import { distance } from 'fastest-levenshtein';
import { groupByLine } from '../compare/differences.ts';
import type { Comparison } from '../compare/compare-code.ts';
import { linesAround, textOf, type Range, type Token } from '../languages/token.ts';
import { piecesOfCode } from '../languages/wording/code-in-text.ts';
import { escapeForPattern } from '../languages/wording/patterns.ts';
import { unquote } from '../languages/wording/strings.ts';
import { within } from './counterparts.ts';
import { applyEdits, type Edit } from './edits.ts';

/** What editors and translation tools put in place of a quote. */
const QUOTE = `["'\`„“”‚‘’«»‹›「」『』＂＇]`;
const MAX_STRINGS_ON_LINE = 6;
const MAX_LINE = 500;
const MAX_LINES = 50;

const looseCode = (text: string): string => text.trim().split(/\s+/).map(escapeForPattern).join('\\s*');

/** A line of the translation with the quotes that the original has round its strings, whatever they hold now. */
function requoteLine(code: string, line: Range, strings: Token[], written: string): string | undefined {
  const ends = [line.start, ...strings.map(({ end }) => end)];
  const between = strings.map(({ start }, index) => looseCode(code.slice(ends[index], start)));
  const tail = looseCode(code.slice(ends.at(-1), line.end)).replace(/[,;]$/, '$&?');
  // Where no code shows the end of a string, it has to be the end of the line.
  const pattern = `^\\s*${between.map((text) => `${text}\\s*(.+?)\\s*`).join('')}${tail}${tail ? '(?:\\s+(?:#|//|/\\*|<!--|--).*)?' : ''}\\s*$`;
  const match = new RegExp(pattern, 'du').exec(written);
  const edits = strings.flatMap(({ text }, index): Edit[] => {
    const [start = 0, end = 0] = match?.indices?.[index + 1] ?? [];
    const { prefix, quote } = unquote(text);
    const literal = written.slice(start, end).slice(written.startsWith(prefix, start) ? prefix.length : 0);
    const content = literal.replace(new RegExp(`^${QUOTE}[\u00A0\u202F]?|[\u00A0\u202F]?${QUOTE}$`, 'gu'), '');
    const hasLostBoth = content === literal && content !== unquote(text).content;
    // Another quote inside is an apostrophe, or else the line was cut up in the wrong places.
    const isCutWrongly = new RegExp(`(?<![\\p{L}\\\\])${quote}|(?<!\\\\)${quote}(?!\\p{L})`, 'u').test(content);
    if (!match || hasLostBoth || isCutWrongly) return [];
    return [
      { start, end, text: prefix + quote + content.replace(new RegExp(`(?<!\\\\)${quote}`, 'g'), '\\$&') + quote },
    ];
  });
  return match ? applyEdits(written, edits) : undefined;
}

/** The translated code with lost, typographic and unescaped quotes mended, and the words between them as they are. */
export function mendQuotes(comparison: Comparison): string | undefined {
  const { original, translated } = comparison;
  const quoted = original.tokens.filter(({ kind, text }) => kind === 'string' && unquote(text).quote.length === 1);
  const edits = groupByLine(comparison, comparison.changes)
    .slice(0, MAX_LINES)
    .flatMap(({ offset, originalOffset }): Edit[] => {
      const theirs = linesAround(original.code, { start: originalOffset, end: originalOffset });
      const ours = linesAround(translated.code, { start: offset, end: offset });
      const comment = within(original.asides, theirs).find(({ kind, end }) => kind === 'comment' && end === theirs.end);
      const line = { start: theirs.start, end: comment?.start ?? theirs.end };
      const [strings, written] = [within(quoted, line), textOf(translated.code, ours)];
      if (
        strings.length === 0 ||
        strings.length > MAX_STRINGS_ON_LINE ||
        written.length > MAX_LINE / strings.length + 80
      )
        return [];
      const quotesOf = (text: string): string => text.replace(/[^"'`]/g, '');
      const asWritten = textOf(original.code, line);
      if (quotesOf(asWritten) === quotesOf(written)) return [];
      const text = requoteLine(original.code, line, strings, written);
      return text === undefined || text === written ? [] : [{ ...ours, text }];
    });
  return edits.length > 0 ? applyEdits(translated.code, edits) : undefined;
}

/** A translated string with the original's interpolation, path or address in place of the one that it spoilt. */
export function mendInsideString(original: string, translated: string): string | undefined {
  const [theirs, ours] = [piecesOfCode(original), piecesOfCode(translated)];
  const lost = theirs.filter((piece) => !ours.includes(piece));
  const gained = ours.filter((piece) => !theirs.includes(piece));
  if (lost.length === 0 || lost.length !== gained.length) return undefined;
  const nearest = (piece: string): string =>
    lost.toSorted((one, other) => distance(one, piece) - distance(other, piece))[0] ?? '';
  return gained.reduce(
    (text, piece) => text.replace(new RegExp(`(?:\\$ +)?${escapeForPattern(piece)}`), () => nearest(piece)),
    translated,
  );
}
