import { COMMENT_IN_SCRIPT } from '../languages/string-key.ts';
import { coveredBy, fillsLines, type Change } from '../languages/token-runs.ts';
import { compareCode, type Comparison } from '../compare/compare-code.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Range } from '../languages/token.ts';

interface Edit extends Range {
  text: string;
}

/** A block with more is another text, which is better copied whole. */
const MAX_CHANGES = 500;

const all = ({ code }: Lexed): Range => ({ start: 0, end: code.length });

/** Everything between the unchanged tokens on either side of a run. */
function gapAround({ tokens, code }: Lexed, run: Range): Range {
  return { start: tokens[run.start - 1]?.end ?? 0, end: tokens[run.end]?.start ?? code.length };
}

/** The comments and texts in a range. Those on lines that follow each other count as one. */
function asidesIn({ asides, code }: Lexed, range: Range): Range[] {
  const groups: Range[] = [];
  for (const { start, end } of asides) {
    if (start < range.start || end > range.end) continue;
    const last = groups.at(-1);
    if (last && startsLine(code, last) && /^[ \t]*\n?[ \t]*$/.test(code.slice(last.end, start))) last.end = end;
    else groups.push({ start, end });
  }
  return groups;
}

function startsLine(code: string, range: Range): boolean {
  return code.slice(linesAround(code, range).start, range.start).trim() === '';
}

/** The original's text for a range of the translation, with the translator's comments in place of the original's. */
function transplant({ original, translated }: Comparison, theirs: Range, ours: Range): Edit | undefined {
  const kept = asidesIn(translated, ours);
  const slots = asidesIn(original, theirs);
  const untouched = new Set(slots.map((slot) => textOf(original.code, slot)));
  let text = '';
  let copied = theirs.start;
  for (const slot of slots) {
    const [next] = kept;
    if (!next || startsLine(translated.code, next) !== startsLine(original.code, slot)) continue;
    const comment = textOf(translated.code, next);
    if (untouched.has(comment) && comment !== textOf(original.code, slot)) continue;
    text += original.code.slice(copied, slot.start) + comment;
    copied = slot.end;
    kept.shift();
  }
  return kept.length === 0 ? { ...ours, text: text + original.code.slice(copied, theirs.end) } : undefined;
}

/** Words where the original has none are most likely a comment that lost its marker, and only a person can tell. */
function holdsStrayProse({ original, translated }: Comparison, { removed, added }: Change): boolean {
  if (added.end - added.start <= removed.end - removed.start) return false;
  const covered = coveredBy(translated, added);
  if (original.code.includes(textOf(translated.code, linesAround(translated.code, covered)).trim())) return false;
  const comments = (side: Lexed, run: Range): number => {
    const gap = gapAround(side, run);
    return side.asides.filter(({ start }) => start >= gap.start && start < gap.end).length;
  };
  const text = textOf(translated.code, covered);
  if (comments(original, removed) > comments(translated, added)) return true;
  if (/["'„“‚‘«]/.test(text) && removed.start < removed.end) return false;
  return (
    /\p{L} \p{L}+ \p{L}/u.test(text) || (removed.end - removed.start < 2 && /\p{L} \p{L}|[^\P{L}a-zA-Z]/u.test(text))
  );
}

/** A string is restored whole, and a here-document would lose the comments that were translated inside it. */
function holdsTranslatedComment({ original, translated }: Comparison, { added }: Change): boolean {
  return tokensIn(translated, added)
    .filter(({ kind, text }) => kind === 'string' && text.includes('\n'))
    .some(({ text }) => text.match(COMMENT_IN_SCRIPT)?.some((comment) => !original.code.includes(comment.trim())));
}

function editFor(comparison: Comparison, change: Change): Edit | undefined {
  const { original, translated } = comparison;
  const { removed, added } = change;
  const replaces = removed.start < removed.end && added.start < added.end;
  const sameGap = original.tokens[removed.start]?.gap === translated.tokens[added.start]?.gap;
  const [theirs, ours] = [gapAround(original, removed), gapAround(translated, added)];
  const ourTokens = coveredBy(translated, added);
  const whole = transplant(comparison, theirs, ours);
  if (whole && (!replaces || !sameGap || !textOf(translated.code, ours).includes('\n'))) return whole;
  if (replaces) return transplant(comparison, coveredBy(original, removed), ourTokens) ?? whole;
  // A doubled line, with its comment.
  const lines = linesAround(translated.code, ourTokens);
  return removed.start === removed.end ? { start: Math.max(0, lines.start - 1), end: lines.end, text: '' } : undefined;
}

function patch(comparison: Comparison): string | undefined {
  const { translated, changes } = comparison;
  let code = '';
  let copied = 0;
  for (const change of changes) {
    const edit = editFor(comparison, change);
    if (!edit || edit.start < copied) return undefined;
    code += translated.code.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return code + translated.code.slice(copied);
}

/** Where the original has been restructured, patching token by token gives right code in a ragged layout. */
function relayout(comparison: Comparison): string | undefined {
  const { original, translated, changes, rewordings } = comparison;
  const ragged = (side: Lexed, run: Range): boolean =>
    textOf(side.code, coveredBy(side, run)).includes('\n') && !fillsLines(side, run);
  const restructured =
    changes.length > 1 && changes.some(({ removed, added }) => ragged(original, removed) || ragged(translated, added));
  if (
    !restructured ||
    rewordings.length > 0 ||
    asidesIn(original, all(original)).length !== asidesIn(translated, all(translated)).length
  )
    return undefined;
  return transplant(comparison, all(original), all(translated))?.text;
}

/** The translated block with the original's code and its own comments, if that can be had without losing a word. */
export function restoreCode(comparison: Comparison): string | undefined {
  const { original, translated, lexer, changes } = comparison;
  const losesWords = (change: Change): boolean =>
    holdsStrayProse(comparison, change) || holdsTranslatedComment(comparison, change);
  if (changes.length > MAX_CHANGES || changes.some(losesWords)) return undefined;
  const code = relayout(comparison) ?? patch(comparison);
  if (code === undefined || !translated.asides.every((aside) => code.includes(textOf(translated.code, aside))))
    return undefined;
  return compareCode(original, code, lexer).changes.length === 0 ? code : undefined;
}
