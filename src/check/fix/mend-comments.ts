import type { Basis } from '../cause/verdict.ts';
import { coveredBy, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf } from '../languages/token.ts';
import { gapAround, within } from './counterparts.ts';
import { applyEdits, type Edit } from './edits.ts';
import type { Fault } from './fault.ts';

const LINE_MARKER = /^(?:\/\/|#|--|%|;)/;
/** What a translation tool leaves of a marker: `/`, `/ /`, `／／` or `＃`. */
const SPOILT_MARKER = /^(?:[/／] ?){1,2}|^＃ ?/;
/** Two words, or one in another script. */
const WORDS = /[\p{L}\p{M}][,.:]? \p{L}|[^\P{L}\p{sc=Latin}]/u;
const SIGN_OF_CODE = /[;={}|]|\w\(|<<| --?[a-z]/;

function markAsComment({ comparison: { original, translated } }: Basis, { removed, added }: Change): Edit[] {
  const markers = within(original.asides, gapAround(original, removed))
    .filter(({ kind }) => kind === 'comment')
    .map((comment) => LINE_MARKER.exec(textOf(original.code, comment))?.[0]);
  const [marker] = markers;
  const stray = coveredBy(translated, added);
  const text = textOf(translated.code, stray);
  const endsLine = translated.code.slice(stray.end, linesAround(translated.code, stray).end).trim() === '';
  if (removed.start < removed.end || !marker || !endsLine) return [];
  const isComment = (line: string): boolean => line === '' || line.startsWith(marker);
  const lines = text.split('\n').map((line) => line.trim());
  const isProse = (line: string): boolean =>
    WORDS.test(line) && !SIGN_OF_CODE.test(line) && !original.code.includes(`\n${line}\n`);
  if (!lines.every((line) => isComment(line) || isProse(line))) return [];
  const marked = text.replace(/\S.*/g, (line) =>
    isComment(line) ? line : `${marker} ${line.replace(SPOILT_MARKER, '')}`,
  );
  return [{ ...stray, text: marked }];
}

/** `Erst bauen`, or words with a letter outside ASCII. `npm audit fix` and `USER node` are words too, and yet code. */
const SENTENCE = /^\p{Lu}\p{Ll}+,? \p{L}|[^\P{L}a-zA-Z]/u;

/** Whether bare words, where the original has a comment, can be nothing else. */
export function isUnmarkedComment(fault: Fault, basis: Basis): boolean {
  const followsStatement = fault.ourLines.includes(`; ${fault.ours}`) && basis.comparison.lexer.genre !== 'shell';
  return (followsStatement || SENTENCE.test(fault.ours)) && markAsComment(basis, fault).length > 0;
}

/** The translated code with a comment's marker before words that stand bare where the original has a comment. */
export function mendComments(basis: Basis): string | undefined {
  const edits = basis.faults.flatMap((fault) => markAsComment(basis, fault));
  return edits.length > 0 ? applyEdits(basis.comparison.translated.code, edits) : undefined;
}
