import type { CodeBlock } from '../../markdown/page.ts';
import type { Basis } from '../cause/verdict.ts';
import { findChanges } from '../compare/changes.ts';
import { compareWith, lexBlock } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { Change } from '../languages/token-runs.ts';
import { tokensIn, type Lexed } from '../languages/token.ts';
import { notesOf } from './counterparts.ts';
import { indentOf } from './edits.ts';
import { glossaryOf, translateWith } from './glossary.ts';
import { basisFor } from './mend-damage.ts';
import { indentStep } from './reindent.ts';
import { squeezed } from '../read/squeezed.ts';

const NON_LATIN_LETTER = /[^\P{L}\p{sc=Latin}]/gu;

/** What one side has made of a run of the old lines. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

const hunksOf = (old: string[], changed: string[]): Hunk[] =>
  findChanges(old, changed).flatMap(({ removed, added }: Change) => {
    const lines = changed.slice(added.start, added.end);
    // Lines that were changed one for one do not stand or fall together.
    if (lines.length !== removed.end - removed.start) return { ...removed, lines };
    return lines.map((line, index) => ({
      start: removed.start + index,
      end: removed.start + index + 1,
      lines: [line],
    }));
  });

const withoutStyle = (lines: string[]): string => lines.join('').replace(/[\s;,"']+/g, '');

function overlap(one: Hunk, other: Hunk): boolean {
  if (one.start < one.end && other.start < other.end) return one.start < other.end && other.start < one.end;
  const [point, run] = one.start === one.end ? [one, other] : [other, one];
  return point.start > run.start && point.start < run.end;
}

/** The translator's lines, with the original's changes. Nothing, if both changed the same line in more than style. */
function mergeLines(old: string[], updated: string[], translated: string[]): string | undefined {
  const theirs = hunksOf(old, updated);
  const ours: Hunk[] = [];
  for (const hunk of hunksOf(old, translated)) {
    const isStyle = withoutStyle(old.slice(hunk.start, hunk.end)) === withoutStyle(hunk.lines);
    // A comment that the translator added is about the line below it.
    const subject = hunk.start === hunk.end && !isStyle ? { ...hunk, end: hunk.end + 1 } : hunk;
    const clashes = theirs.some((other) => overlap(subject, other));
    if (clashes && !isStyle) return undefined;
    if (!clashes) ours.push(hunk);
  }
  const lines: string[] = [];
  let copied = 0;
  for (const hunk of [...theirs, ...ours].sort((one, other) => one.start - other.start || one.end - other.end)) {
    lines.push(...old.slice(copied, hunk.start), ...hunk.lines);
    copied = Math.max(copied, hunk.end);
  }
  return [...lines, ...old.slice(copied)].join('\n');
}

/** The comments, texts and strings of a block, without their whitespace. */
const wordingOf = (lexed: Lexed): string[] =>
  [...notesOf(lexed), ...lexed.tokens.filter(({ kind }) => kind === 'string')].map(({ text }) => squeezed(text));

/** Whether a translated comment or text has only gone because the code that it belonged to has. */
function losesOnlyWithCode(pair: PagePair, old: CodeBlock, today: CodeBlock, lost: string[]): boolean {
  const { original, translated, changes } = compareWith(old, today.code, pair.settings);
  const isNew = ({ text }: { text: string }): boolean => !squeezed(old.code).includes(squeezed(text));
  const hasNewWords =
    notesOf(translated).some(isNew) ||
    translated.tokens.some((token) => token.kind === 'string' && /\p{L} \p{L}/u.test(token.text) && isNew(token));
  const removed = changes.flatMap((change) => tokensIn(original, change.removed));
  const hasGoneWithCode = (key: string): boolean => {
    const note = notesOf(original).find(({ text }) => squeezed(text) === key);
    const subject = note && original.tokens[note.ownLine ? note.next : note.next - 1];
    return removed.some((token) => (note ? token === subject : squeezed(token.text) === key));
  };
  return !hasNewWords && lost.every(hasGoneWithCode);
}

/** New code for a block, or why there is none. */
export type Proposal = { code: string } | { obstacle: string };

/** A translated block brought from the version that it follows to today's, by a three-way merge. */
export function mergeUpdate(pair: PagePair, block: CodeBlock, basis: Basis, today: CodeBlock): Proposal {
  const glossary = glossaryOf(basis);
  const [before, after] = [basis.block, today].map((version) => lexBlock(version, pair.settings.mode).lexed) as [
    Lexed,
    Lexed,
  ];
  const [old, updated] = [translateWith(glossary, before), translateWith(glossary, after)];
  const { code: translated } = basis.comparison.translated;

  const remaining = new Set(wordingOf(after));
  const lost = [...glossary.words.keys()].filter((key) => !remaining.has(key) && /\p{L}/u.test(key));
  if (lost.length > 0 && !losesOnlyWithCode(pair, basis.block, today, lost))
    return { obstacle: 'The original has also changed a comment or text that was translated.' };

  // A translation that was once saved over the original by mistake is in that one's history.
  const isForeign = (letter: string): boolean => !pair.original.page.text.includes(letter);
  if (basis.block.code.match(NON_LATIN_LETTER)?.some(isForeign))
    return { obstacle: 'The update would take out words that were translated.' };
  const comments = (lexed: Lexed): number => notesOf(lexed).filter(({ kind }) => kind === 'comment').length;
  const bothAddComments =
    comments(after) > comments(before) && comments(basis.comparison.translated) > comments(before);
  if (bothAddComments) return { obstacle: 'The original and the translator have both added comments.' };

  const [oldLines, ownLines] = [old.split('\n'), translated.split('\n')];
  const onlyStyleDiffers = withoutStyle(oldLines) === withoutStyle(ownLines);
  const isIndentedOtherwise = (): boolean =>
    indentStep(old) !== indentStep(translated) || indentOf(old) !== indentOf(translated);
  if (!onlyStyleDiffers && isIndentedOtherwise())
    return { obstacle: 'The translation is laid out in another way than the original.' };
  const isCurrent = (code: string | undefined): code is string =>
    code !== undefined && basisFor(pair, block, today, code).faults.length === 0;
  const merged = isIndentedOtherwise() ? undefined : mergeLines(oldLines, updated.split('\n'), ownLines);
  const code = [merged, onlyStyleDiffers ? updated : undefined].find(isCurrent);
  return code === undefined ? { obstacle: 'The original and the translator have changed the same lines.' } : { code };
}
