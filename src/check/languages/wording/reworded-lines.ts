import type { Token } from '../token.ts';
import { INTERPOLATION, withoutCode } from './code-in-text.ts';
import { looksLikeCommand } from './commands.ts';

const PART = /[\p{L}\p{M}\d_]+|[^]/gu;
const PLAIN_WORD = /^(?:\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}{1,5})$/u;
/** Three words in a row, or two that open a sentence. */
const PHRASE = /(?<![\w$.-])(?:\p{Lu}?\p{Ll}+,? \p{L}+,? \p{Ll}+|\p{Lu}\p{Ll}+,? \p{Ll}+)(?![\w(=.]\w|[(=])/u;
/** Words that a line of a program, or a query, starts with. */
const STATEMENT =
  /^\W*(?:import|from|export|for|if|while|return|class|def|case|public|private|static|final|val|var|let|const|new|select|insert|create|use|type|func|extends|with|not)\b/;
/** What a sentence has no use for, so that its translation must have just as many. */
const SIGNS_OF_CODE = /[;={}<>$#\\]|\/\/|\/\*|\*\//g;
/** `--force`, `https://host`, `/etc/hosts`, `divide(`. */
const FLAG_PATH_OR_CALL = /(?<!\S)--\w[\w-]*|(?:\w+:\/|(?<!\S)[.~]*)\/[^\s"'<>()]*\w|\w\w+\((?!s\))/g;
const MOST_WORDS_KEPT = 0.5;

/** The parts of two lines between what they start and end with alike. */
function middles(one: string, other: string): [string, string] {
  const [left, right] = [one, other].map((line): string[] => line.trim().match(PART) ?? []) as [string[], string[]];
  while (left.length > 0 && left[0] === right[0]) [left, right].forEach((parts) => parts.shift());
  while (left.length > 0 && left.at(-1) === right.at(-1)) [left, right].forEach((parts) => parts.pop());
  return [left.join(''), right.join('')];
}

function isReworded(line: string, translatedLine: string): boolean {
  const [theirs, ours] = middles(line, translatedLine);
  const at = line.indexOf(theirs);
  const run =
    (/[\p{L} ,]*$/u.exec(line.slice(Math.max(0, at - 100), at))?.[0] ?? '') +
    theirs +
    (/^[\p{L} ,]*/u.exec(line.slice(at + theirs.length))?.[0] ?? '');
  if (!PHRASE.test(run) || STATEMENT.test(run) || looksLikeCommand(run)) return false;
  const wordsOf = (text: string): string[] =>
    (withoutCode(text).match(PART) ?? []).filter((part) => PLAIN_WORD.test(part)).map((word) => word.toLowerCase());
  const [words, own] = [wordsOf(theirs), new Set(wordsOf(ours))];
  const signs = (text: string): string => (text.replace(/; /g, ' ').match(SIGNS_OF_CODE) ?? []).sort().join('');
  const values = (text: string): string => (text.replace(/(["']).*\1/, '').match(INTERPOLATION) ?? []).sort().join();
  const keepsNames = (line.match(FLAG_PATH_OR_CALL) ?? []).every((piece) => translatedLine.includes(piece));
  const isInOtherWords =
    words.length > 1 && own.size > 0 && words.filter((word) => own.has(word)).length <= MOST_WORDS_KEPT * words.length;
  return isInOtherWords && keepsNames && signs(theirs) === signs(ours) && values(theirs) === values(ours);
}

/** Whether a translation has left quotes open, or dropped them, where the original has strings. */
export function spoilsQuotes(theirs: Token[], ours: Token[]): boolean {
  const quoted = (tokens: Token[]): number =>
    tokens.filter(({ kind, text }) => kind === 'string' && /^\w{0,2}["'`]/.test(text)).length;
  const stray = (tokens: Token[]): number => tokens.filter(({ text }) => /^["'„“”«»]$/.test(text)).length;
  return quoted(theirs) > 0 && (quoted(ours) !== quoted(theirs) || stray(ours) > stray(theirs));
}

/**
 * Whether lines differ only in phrases that were put into other words as a whole: a description, a comment that the
 * lexer does not know, a piece of output. A keyword or name that is translated by mistake leaves its neighbours.
 */
export function areRewordedLines(original: string, translated: string): boolean {
  const [left, right] = [original, translated].map((text) =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  ) as [string[], string[]];
  const [theirs, ours] = [left.filter((line) => !right.includes(line)), right.filter((line) => !left.includes(line))];
  if (theirs.length === 0 || ours.length === 0) return false;
  if (theirs.length === ours.length) return theirs.every((line, index) => isReworded(line, ours[index] ?? ''));
  return (
    theirs.every((line) => PHRASE.test(line) && !STATEMENT.test(line)) && isReworded(theirs.join(' '), ours.join(' '))
  );
}
