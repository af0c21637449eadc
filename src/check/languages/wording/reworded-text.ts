import { INTERPOLATION, keepsCode, withoutCode } from './code-in-text.ts';
import { isCodePhrase, isForProgram, isSurelyForProgram, showsText, type Surroundings } from './for-people.ts';
import { unquote } from './strings.ts';

const MIN_SENTENCE_WORDS = 4;
const MOST_WORDS_KEPT = 0.5;
const CLOSING_TAG = /<\/[\w/.${}-]*>/;
const BETWEEN_TAGS = /(?<=>)[^<>]*(?=<)/g;
const SHELL_SYNTAX = /(?:^|\s)--?\w|&&|\|/;
/** `loading...` or `done!`. */
const EXCLAIMED_WORD = /^\p{L}{2,}(?:\.\.\.|…|!)$/u;
/** Rust's `.expect("map_to failed")`. */
const TAKES_REASON = /\.expect\($/;

const wordsOf = (text: string): string[] =>
  withoutCode(text.replace(/\\[nrt]/g, ' '))
    .toLowerCase()
    .match(/\p{L}{2,}/gu) ?? [];

/** Markup in a string, with only the text between its tags changed. */
function differsOnlyBetweenTags(original: string, translated: string): boolean {
  const skeleton = (text: string): string =>
    text
      .replace(/\$\{[^{}]*\}/g, (value) => value.replace(/[<>]/g, ''))
      .replace(BETWEEN_TAGS, (between) => (between.match(INTERPOLATION) ?? []).sort().join(''))
      .replace(/\s+/g, '');
  return CLOSING_TAG.test(original) && skeleton(original) === skeleton(translated);
}

/**
 * Whether a string was put into other words as a whole. That shows it to be text, whatever it is passed to: a
 * command or a query that is translated by mistake keeps most of its words, or at least its first.
 */
export function isRewordedAsWhole(original: string, translated: string, around: Surroundings): boolean {
  const [theirs, ours] = [unquote(original), unquote(translated)];
  if (theirs.prefix !== ours.prefix || !theirs.quote || !ours.quote) return false;
  if (differsOnlyBetweenTags(theirs.content, ours.content)) return true;
  if (EXCLAIMED_WORD.test(theirs.content)) return /\p{L}/u.test(ours.content) && !isForProgram(theirs.content, around);
  if (
    !/\p{L}\W* \W*\p{L}/u.test(theirs.content) ||
    isCodePhrase(theirs.content) ||
    !keepsCode(theirs.content, ours.content)
  )
    return false;

  const ownLines = new Set(ours.content.split('\n').map((line) => line.trim()));
  const changed = theirs.content
    .split('\n')
    .filter((line) => !ownLines.has(line.trim()))
    .join('\n');
  const [words, kept] = [wordsOf(changed), new Set(wordsOf(ours.content))];
  const isSentence =
    words.length >= MIN_SENTENCE_WORDS &&
    /^\W*\p{Lu}\p{Ll}*['’,]?\p{Ll}* \p{L}/u.test(changed) &&
    !/[{};=]\s*$/m.test(changed.replace(INTERPOLATION, ''));
  if (kept.size === 0 || SHELL_SYNTAX.test(changed.replace(/^\s*- /gm, ''))) return false;
  if (isSurelyForProgram(around) && !isSentence) return false;
  const isReworded =
    words.length > 1 && words.filter((word) => kept.has(word)).length <= MOST_WORDS_KEPT * words.length;
  const isPassedOn = /^ *[>|]/.test(around.after);
  const isMessage = !isPassedOn && (showsText(around) || TAKES_REASON.test(around.before));
  const isOneLine = !changed.includes('\n');
  return isSentence || (isOneLine && (isMessage || (isReworded && !kept.has(words[0] ?? ''))));
}
