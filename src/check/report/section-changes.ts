import { diffArrays } from 'diff/lib/diff/array.js';
import picocolors from 'picocolors';
import type { Commit, HistoryGap } from '../types.ts';
import { printable } from './printable.ts';
import { count, HISTORY_ADVICE, sinceWhen, type Colours } from './wording.ts';

/** How a section of the original differs from the text that its translation follows. */
export interface SectionChange {
  file: string;
  /** Missing if the original has dropped the section. */
  line?: number;
  id: string;
  title: string;
  /** It has no line if it lacks the section. */
  translation: { file: string; line?: number };
  /** Missing if neither the record nor history has it. */
  before?: string;
  after: string;
  /** Set if the earlier text comes from history. */
  since?: Commit;
  /** The command that records the update. */
  accept?: string;
}

/** A word or a sign, with the whitespace before it. */
const WORD = /\s*(?:[\p{L}\p{M}\d_]+|\S)/gu;
const MAX_EDITS = 2000;
const CONTEXT_LINES = 1;

/** As `git diff --word-diff` writes it. Text that was only wrapped anew is no change. */
function wordDiff(before: string, after: string, colours: Colours): string[] {
  const [old, next] = [before, after].map((text) => [...(text.match(WORD) ?? [])]) as [string[], string[]];
  const comparator = (one: string, other: string): boolean => one.trimStart() === other.trimStart();
  const parts = diffArrays(old, next, { comparator, maxEditLength: MAX_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: next, removed: false, added: true },
  ];
  const lines = [{ text: '', changed: false }];
  parts.forEach(({ value, added, removed }, index) => {
    const previous = parts[index - 1];
    const replaces = added && previous?.removed && /^\s/.test(previous.value[0] ?? '') && /^ \S/.test(value[0] ?? '');
    (replaces ? value.join('').slice(1) : value.join('')).split('\n').forEach((piece, row) => {
      if (row > 0) lines.push({ text: '', changed: false });
      const line = lines.at(-1) as (typeof lines)[number];
      const [words, space] = [printable(piece.trimStart()), printable(/^\s*/.exec(piece)?.[0] ?? '')];
      line.text +=
        space + (!words ? '' : added ? colours.green(`{+${words}+}`) : removed ? colours.red(`[-${words}-]`) : words);
      line.changed ||= words !== '' && (added || removed);
    });
  });
  const isShown = (row: number): boolean =>
    lines.slice(Math.max(0, row - CONTEXT_LINES), row + CONTEXT_LINES + 1).some(({ changed }) => changed);
  return lines.flatMap(({ text }, row) => (isShown(row) ? text : isShown(row - 1) && row > 0 ? colours.dim('…') : []));
}

function formatChange(change: SectionChange, colours: Colours): string {
  const { file, line, id, title, translation, before, after, since, accept } = change;
  const place = (path: string, at?: number): string => printable(at ? `${path}:${at}` : path);
  const what =
    before === '' ? 'New in the original' : after === '' ? 'Dropped from the original' : 'Changed in the original';
  const origin = file === translation.file ? '' : ` (${place(file, line)})`;
  const body = before === undefined ? after.split('\n').map(printable) : wordDiff(before, after, colours);
  return [
    `${colours.bold(place(translation.file, translation.line))}  ${printable(title || 'The opening text')}  ${colours.dim(printable(`#${id}`))}`,
    `${what}${origin}${since ? ` since ${sinceWhen(since)}` : ''}${before === undefined ? '. The earlier text is not known; it now reads' : ''}:`,
    ...body.map((text) => `${colours.dim('│')} ${text}`.trimEnd()),
    ...(accept ? [colours.dim(printable(`When the translation is up to date: ${accept}`))] : []),
  ].join('\n  ');
}

export function formatSectionChanges(changes: SectionChange[], gaps: HistoryGap[], useColour: boolean): string {
  const colours = picocolors.createColors(useColour);
  const verdict =
    changes.length > 0
      ? `${count(changes.length, 'section')} to bring up to date. [-This-] was removed, and {+this+} added.`
      : gaps.length > 0
        ? 'No change was found.'
        : 'Nothing has changed in the original.';
  const lost = gaps.map((gap) => `Changes may be missing here. ${HISTORY_ADVICE[gap]}`);
  return `${[...changes.map((change) => formatChange(change, colours)), [verdict, ...lost].join('\n')].join('\n\n')}\n`;
}
