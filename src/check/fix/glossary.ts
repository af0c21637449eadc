import { withNewNames } from '../cause/localised/localisation.ts';
import type { Basis } from '../cause/verdict.ts';
import { linesAround, textOf, type Lexed, type Range } from '../languages/token.ts';
import { matchTokens, notesOf, type Note } from './counterparts.ts';
import { applyEdits, indentOf, type Edit } from './edits.ts';
import { squeezed } from '../read/squeezed.ts';

/** What the translator wrote for each comment, text and string of the original. The keys have no whitespace. */
export interface Glossary {
  words: Map<string, { text: string; indent: string }>;
  renamed: Map<string, string>;
}

const indentAt = (code: string, range: Range): string =>
  indentOf(textOf(code, linesAround(code, { ...range, end: range.start })));

export function glossaryOf({ comparison, renamed }: Basis): Glossary {
  const { original, translated } = comparison;
  if (original.code === translated.code) return { words: new Map(), renamed };
  const matches = matchTokens(comparison).set(original.tokens.length, translated.tokens.length);
  const words: Glossary['words'] = new Map();
  const ambiguous = new Set<string>();
  function add(theirs: Range, ours: Range): void {
    const [key, text] = [squeezed(textOf(original.code, theirs)), textOf(translated.code, ours)];
    if (squeezed(words.get(key)?.text ?? text) !== squeezed(text)) ambiguous.add(key);
    words.set(key, { text, indent: indentAt(translated.code, ours) });
  }

  for (const [theirs, ours] of matches) {
    const [left, right] = [original.tokens[theirs], translated.tokens[ours]];
    if (left?.kind === 'string' && right?.kind === 'string') add(left, right);
  }
  const [theirNotes, ourNotes] = [notesOf(original), notesOf(translated)];
  for (const note of theirNotes) {
    const isPeer =
      (next: number | undefined) =>
      (other: Note): boolean =>
        other.next === next && other.kind === note.kind;
    const [theirs, ours] = [theirNotes.filter(isPeer(note.next)), ourNotes.filter(isPeer(matches.get(note.next)))];
    const counterpart = theirs.length === ours.length ? ours[theirs.indexOf(note)] : undefined;
    if (counterpart) add(note, counterpart);
  }
  for (const [key, { text }] of words) if (ambiguous.has(key) || squeezed(text) === key) words.delete(key);
  return { words, renamed };
}

/** A version of the original as the translator would have written it, as far as the glossary goes. */
export function translateWith({ words, renamed }: Glossary, lexed: Lexed): string {
  const { code, tokens } = lexed;
  if (words.size === 0 && renamed.size === 0) return code;
  const edits = [...notesOf(lexed), ...tokens].flatMap(({ kind, start, end, text }): Edit[] => {
    const known = kind === 'code' ? undefined : words.get(squeezed(text));
    const indent = kind === 'string' ? known?.indent : known && indentAt(code, { start, end });
    const isProse = kind === 'comment' || kind === 'text' || (kind === 'string' && !/[${]/.test(text));
    const written = known
      ? known.text.replaceAll(`\n${known.indent}`, `\n${indent}`)
      : isProse
        ? text
        : withNewNames(text, renamed);
    return written === text ? [] : [{ start, end, text: written }];
  });
  return applyEdits(code, edits) ?? code;
}
