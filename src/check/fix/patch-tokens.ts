import { distance } from 'fastest-levenshtein';
import { withNewNames } from '../cause/localised/localisation.ts';
import type { Basis } from '../cause/verdict.ts';
import type { Comparison } from '../compare/compare-code.ts';
import { COMMENT_IN_SCRIPT } from '../languages/string-key.ts';
import { coveredBy, fillsLines, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Range, type Token } from '../languages/token.ts';
import { withoutCode } from '../languages/wording/code-in-text.ts';
import { isTextForPeople } from '../languages/wording/literals.ts';
import { gapAround, notesOf, within, type Note } from './counterparts.ts';
import { applyEdits, type Edit } from './edits.ts';
import { mendInsideString } from './mend-strings.ts';
import { squeezed } from '../read/squeezed.ts';

/** Up to this share of its characters, a changed text is mistyped and not translated. */
const TYPO_SHARE = 0.15;

/** A comment without the lines of code that were joined onto its end. */
export function withoutSwallowed(comment: string, lost: string): string {
  const lines = lost
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.length > 3);
  return lines.reduceRight(
    (text, line) => (text.endsWith(line) ? text.slice(0, -line.length).trimEnd() : text),
    comment,
  );
}

/** The original's text for a range of the translation, with the translator's comments in place of the original's. */
function transplant(
  { comparison: { original, translated }, renamed }: Basis,
  theirs: Range,
  ours: Range,
): Edit | undefined {
  const [slots, kept] = [within(notesOf(original), theirs), within(notesOf(translated), ours)];
  const isTranslated = ({ text }: Note): boolean => !slots.some((slot) => squeezed(slot.text) === squeezed(text));
  const isAlike =
    (one: Note) =>
    (other: Note): boolean =>
      one.ownLine === other.ownLine && one.kind === other.kind;
  const edits: Edit[] = [];
  for (const note of kept.filter(isTranslated)) {
    // With more or fewer comments than the original has, it is anyone's guess which statement one belongs to.
    const [places, rivals] = [slots.filter(isAlike(note)), kept.filter(isAlike(note))];
    const slot = places.length === rivals.length ? places[rivals.indexOf(note)] : undefined;
    if (!slot) return undefined;
    const text = withoutSwallowed(
      note.text,
      original.code.slice(
        slot.end,
        linesAround(original.code, { ...theirs, end: Math.max(slot.end, theirs.end - 1) }).end,
      ),
    );
    edits.push({ start: slot.start - theirs.start, end: slot.end - theirs.start, text });
  }
  const names = within(original.tokens, theirs).filter(({ text }) => withNewNames(text, renamed) !== text);
  for (const { start, end, text } of names)
    edits.push({ start: start - theirs.start, end: end - theirs.start, text: withNewNames(text, renamed) });
  const text = applyEdits(textOf(original.code, theirs), edits);
  return text === undefined ? undefined : { ...ours, text };
}

/** Words where the original has none are most likely a comment that lost its marker, and only a person can tell. */
function holdsStrayProse({ original, translated }: Comparison, { removed, added }: Change): boolean {
  if (added.end - added.start <= removed.end - removed.start) return false;
  const covered = coveredBy(translated, added);
  if (original.code.includes(textOf(translated.code, linesAround(translated.code, covered)).trim())) return false;
  const comments = (side: Lexed, run: Range): number => within(side.asides, gapAround(side, run)).length;
  const text = textOf(translated.code, covered);
  if (comments(original, removed) > comments(translated, added)) return true;
  if (original.code.includes(text)) return false;
  const replacesLittle = removed.end - removed.start < 2;
  return /\p{L} \p{L}+ \p{L}/u.test(text) || (replacesLittle && /\p{L} \p{L}|[^\P{L}a-zA-Z]/u.test(text));
}

/** Whether restoring the original's string would put its words back in place of the translator's. */
function holdsTranslation({ original }: Comparison, theirs: Token[], ours: Token): boolean {
  if (ours.kind !== 'string' || original.code.includes(ours.text)) return false;
  if (
    ours.text.includes('\n') &&
    ours.text.match(COMMENT_IN_SCRIPT)?.some((comment) => !original.code.includes(comment.trim()))
  )
    return true;
  const words = (text: string): string => withoutCode(text).replace(/\P{L}+/gu, '');
  const isTypoOf = ({ text }: Token): boolean =>
    distance(words(text), words(ours.text)) <= TYPO_SHARE * words(text).length && /^[\0-~]*$/.test(words(ours.text));
  const texts = theirs.filter((token) => isTextForPeople(original.code, token) && /\s/.test(token.text));
  const isSentence = /\p{L}\s\p{L}|[^\P{L}\p{sc=Latin}]{3}/u.test(ours.text);
  const ownWords =
    withoutCode(ours.text)
      .match(/\p{L}{2,}/gu)
      ?.filter((word) => !original.code.includes(word)) ?? [];
  const standsForNothing = theirs.length === 0;
  const hasOwnWords = ownWords.length > (standsForNothing ? 0 : 1) && /\s/.test(ours.text);
  return (texts.length > 0 || hasOwnWords || (isSentence && theirs.length !== 1)) && !theirs.some(isTypoOf);
}

/** A token's replacement, with the space that a full-width sign had built in, or without the one that ate a letter. */
function withSpacing({ original, translated }: Comparison, theirs: Token, ours: Token, text: string): Edit {
  const isWide = ours.text !== text && ours.text.normalize('NFKC') === text;
  const lacksSpace = isWide && original.code[theirs.end] === ' ' && /\S/.test(translated.code.charAt(ours.end));
  const hasStraySpace = theirs.space === '' && translated.code.endsWith('. ', ours.start);
  return { start: ours.start - Number(hasStraySpace), end: ours.end, text: lacksSpace ? `${text} ` : text };
}

/** A change as token for token, so that a translated string beside the fault is no part of it. */
function editsInPlace(basis: Basis, { removed, added }: Change): Edit[] | undefined {
  const { comparison, renamed } = basis;
  const [theirs, ours] = [tokensIn(comparison.original, removed), tokensIn(comparison.translated, added)];
  if (theirs.length !== ours.length || theirs.some(({ gap }, index) => gap !== ours[index]?.gap)) return undefined;
  const edits: Edit[] = [];
  for (const [index, token] of theirs.entries()) {
    const own = ours[index] as Token;
    const keepsWords = holdsTranslation(comparison, [token], own);
    const text = keepsWords ? (mendInsideString(token.text, own.text) ?? own.text) : withNewNames(token.text, renamed);
    if (token.key !== own.key) edits.push(withSpacing(comparison, token, own, text));
  }
  return edits;
}

function editFor(basis: Basis, { removed, added }: Change): Edit | undefined {
  const { original, translated } = basis.comparison;
  const replaces = removed.start < removed.end && added.start < added.end;
  const sameGap = original.tokens[removed.start]?.gap === translated.tokens[added.start]?.gap;
  const [theirs, ours] = [gapAround(original, removed), gapAround(translated, added)];
  const ourTokens = coveredBy(translated, added);
  const whole = transplant(basis, theirs, ours);
  if (whole && (!replaces || !sameGap || !textOf(translated.code, ours).includes('\n'))) return whole;
  if (replaces) return transplant(basis, coveredBy(original, removed), ourTokens) ?? whole;
  const lines = linesAround(translated.code, ourTokens);
  const isDoubledLine = removed.start === removed.end && fillsLines(translated, added);
  if (isDoubledLine) return { start: Math.max(0, lines.start - 1), end: lines.end, text: '' };
  if (removed.start === removed.end) return { ...ourTokens, text: '' };
  // Lost code goes back beside the token that it shares a line with, and the comments stay where they are.
  const lost = coveredBy(original, removed);
  if (!original.code.slice(theirs.start, lost.end).includes('\n') && removed.start > 0)
    return { start: ours.start, end: ours.start, text: original.code.slice(theirs.start, lost.end) };
  const sharesNextLine =
    !original.code.slice(lost.start, theirs.end).includes('\n') && added.end < translated.tokens.length;
  return sharesNextLine
    ? { start: ours.end, end: ours.end, text: original.code.slice(lost.start, theirs.end) }
    : undefined;
}

/** Splits a change at each string that both sides have one of, since that may be a translation and no fault. */
function aroundStrings({ original, translated }: Comparison, { removed, added }: Change): Change[] {
  const stringsIn = (side: Lexed, run: Range): number[] =>
    tokensIn(side, run).flatMap(({ kind }, index) => (kind === 'string' ? run.start + index : []));
  const [theirs, ours] = [stringsIn(original, removed), stringsIn(translated, added)];
  if (theirs.length !== ours.length) return [{ removed, added }];
  const cuts = (strings: number[], run: Range): number[] => [
    run.start,
    ...strings.flatMap((at) => [at, at + 1]),
    run.end,
  ];
  const [left, right] = [cuts(theirs, removed), cuts(ours, added)];
  const part = (bounds: number[], index: number): Range => ({ start: bounds[index] ?? 0, end: bounds[index + 1] ?? 0 });
  return left
    .slice(1)
    .map((_, index) => ({ removed: part(left, index), added: part(right, index) }))
    .filter((change) => change.removed.start < change.removed.end || change.added.start < change.added.end);
}

/** The translated code with the original's tokens in place of the faulty ones, if no word of the translator's is lost. */
export function patchTokens(basis: Basis): string | undefined {
  const { comparison, faults } = basis;
  const edits: Edit[] = [];
  for (const change of faults.flatMap((fault) => aroundStrings(comparison, fault))) {
    const inPlace = editsInPlace(basis, change);
    const theirs = tokensIn(comparison.original, change.removed);
    const losesWords = (): boolean =>
      holdsStrayProse(comparison, change) ||
      tokensIn(comparison.translated, change.added).some((token) => holdsTranslation(comparison, theirs, token));
    const found = inPlace ?? (losesWords() ? undefined : editFor(basis, change));
    if (!found) return undefined;
    edits.push(...[found].flat());
  }
  return applyEdits(comparison.translated.code, edits);
}
