import { once } from '../../read/remember.ts';
import type { Lexer } from '../lexer.ts';
import { COMMENT_IN_SCRIPT } from '../string-key.ts';
import { changedLines, coveredBy, type Change } from '../token-runs.ts';
import { blankOut, textOf, tokensIn, type Lexed, type Range, type Token } from '../token.ts';
import { keepsAttributes } from './code-in-text.ts';
import { looksLikeCommand } from './commands.ts';
import { isHarmless } from './harmless.ts';
import {
  comparedValues,
  contentOf,
  isAlternativeText,
  isSampleProperty,
  namesLanguage,
  surroundingsOf,
} from './literals.ts';
import { differsOnlyInPromptsAndDots } from './prompts-and-dots.ts';
import { isForReading, isTranslatedProse } from './prose.ts';
import { isCodePhrase, isSurelyForProgram } from './for-people.ts';
import { areRewordedLines, spoilsQuotes } from './reworded-lines.ts';
import { isRewordedAsWhole } from './reworded-text.ts';
import { runOfWordsTest } from './runs-of-words.ts';
import { isInOutput } from './shell-output.ts';
import { isTranslatedString } from './strings.ts';

const MAX_PROSE = 20_000;
const DIAGRAM_KEYWORDS = ['end', 'subgraph', 'participant', 'TB', 'TD', 'LR', 'RL', 'BT'];

type StringTest = (token: Token, text: string, translation: string) => boolean;

/** A value that needs no quotes, as in YAML, takes a stray or typographic one as part of its text. */
const losesQuotes = (text: string, translation: string): boolean =>
  /^["']/.test(text) &&
  !/^["']/.test(translation) &&
  /^[„“‚‘«]|["'“”‘’»]$/.test(translation) &&
  !/["'“”‘’»]$/.test(contentOf(text));

function stringTest(original: Lexed, translated: Lexed, { mode }: Lexer, locale: string): StringTest {
  const compared = once(() => comparedValues(original));
  return (token, text, translation) => {
    if (text === translation) return true;
    const around = surroundingsOf(original.code, token);
    if (mode === 'ruleset 1') return isTranslatedString(text, translation, around);
    const isCompared = (): boolean => contentOf(text) !== contentOf(translation) && compared().has(contentOf(text));
    if (losesQuotes(text, translation)) return false;
    if (isTranslatedString(text, translation, around)) return !isCompared() && keepsAttributes(text, translation);
    if (mode === 'tutorial') return false;
    if (namesLanguage(translation, around, locale)) return true;
    if (isRewordedAsWhole(text, translation, around)) return !isCompared() && keepsAttributes(text, translation);
    const isBesideText =
      isSampleProperty(original, translated, token, translation) || isAlternativeText(original, token);
    return isBesideText && !isCompared();
  };
}

function isStringRewording(theirs: Token[], ours: Token[], isReworded: StringTest): boolean {
  const [first] = theirs;
  if (!first || first.gap !== ours[0]?.gap || ![...theirs, ...ours].every(({ kind }) => kind === 'string'))
    return false;
  if (theirs.length === ours.length)
    return theirs.every((token, index) => isReworded(token, token.text, ours[index]?.text ?? ''));
  // A sentence that is wrapped over more or fewer strings.
  const join = (tokens: Token[]): string => tokens.map(({ text }) => text.replace(/^\w?["']|["']$/g, '')).join(' ');
  return isReworded(first, join(theirs), join(ours));
}

function isProseRewording(original: Lexed, translated: Lexed, { removed, added }: Change, lexer: Lexer): boolean {
  const signs = (): string =>
    [...tokensIn(original, removed), ...tokensIn(translated, added)].map(({ text }) => text).join('');
  // A node that showed its id has been given a label.
  if (lexer.genre === 'diagram' && ['[]', '()'].includes(signs())) return true;
  const theirs = textOf(original.code, changedLines(original, removed, translated, added));
  const ours = textOf(translated.code, changedLines(translated, added, original, removed));
  const uncommented = (lines: string): string => lines.replace(COMMENT_IN_SCRIPT, '');
  if (theirs.length + ours.length > MAX_PROSE) return false;
  if (differsOnlyInPromptsAndDots(theirs, ours, lexer)) return true;
  if (lexer.genre === 'shell' && !ours.split('\n').some(looksLikeCommand)) {
    const [side, run] = removed.start < removed.end ? [original, removed] : [translated, added];
    const { start, end } = coveredBy(side, run);
    if (isInOutput(side.code, start) && isInOutput(side.code, end)) return true;
  }
  return isTranslatedProse(uncommented(theirs), uncommented(ours), lexer);
}

function isPhraseRewording(
  original: Lexed,
  translated: Lexed,
  { removed, added }: Change,
  { mode, genre }: Lexer,
): boolean {
  if (mode !== 'ordinary') return false;
  const [theirs, ours] = [tokensIn(original, removed), tokensIn(translated, added)];
  const hasWords = ({ text }: Token): boolean => /\p{L}/u.test(text);
  if (genre === 'code' && !(theirs.some(hasWords) && ours.some(hasWords))) return false;
  const isRead = (token: Token): boolean => {
    return (
      token.kind === 'string' &&
      (!/\s/.test(token.text) ||
        isSurelyForProgram(surroundingsOf(original.code, token)) ||
        isCodePhrase(contentOf(token.text)) ||
        comparedValues(original).has(contentOf(token.text)))
    );
  };
  if (genre !== 'plain' && (spoilsQuotes(theirs, ours) || theirs.some(isRead))) return false;
  // Translated comments and strings on its line say nothing about a change to bare words.
  const isBare = genre !== 'plain' && theirs.every(({ kind }) => kind !== 'string');
  const uncommented = (side: Lexed, lines: Range): string => {
    const isOnLines = ({ start, end }: Range): boolean => end > lines.start && start < lines.end;
    const strings = isBare ? side.tokens.filter((token) => token.kind === 'string' && isOnLines(token)) : [];
    const beside = [...side.asides.filter(isOnLines), ...strings]
      .map(({ start, end }) => ({ start: Math.max(0, start - lines.start), end: end - lines.start }))
      .sort((one, other) => one.start - other.start);
    return blankOut(textOf(side.code, lines), beside).replace(COMMENT_IN_SCRIPT, '');
  };
  const left = uncommented(original, changedLines(original, removed, translated, added));
  const right = uncommented(translated, changedLines(translated, added, original, removed));
  return left.length + right.length < MAX_PROSE && areRewordedLines(left, right) && keepsAttributes(left, right);
}

/** A diagram whose nodes have new names throughout is the same diagram. */
function isRenamed(original: Lexed, translated: Lexed): boolean {
  const shape = ({ tokens }: Lexed): string => {
    const words = tokens.map(({ text }) => text);
    const numbers = new Map(words.map((word, index) => [word, index]));
    return words
      .map((word, index) =>
        index > 0 && /\p{L}/u.test(word) && !DIAGRAM_KEYWORDS.includes(word) ? numbers.get(word) : word,
      )
      .join(' ');
  };
  return shape(original) === shape(translated);
}

/** Makes a function that says whether a change between two blocks is only to their words for people. */
export function rewordingTest(
  original: Lexed,
  translated: Lexed,
  lexer: Lexer,
  locale: string,
): (change: Change) => boolean {
  if (lexer.genre === 'diagram' && isRenamed(original, translated)) return () => true;
  const isReworded = stringTest(original, translated, lexer, locale);
  const isInWords = lexer.mode === 'ordinary' ? runOfWordsTest(original, translated, lexer) : () => false;
  const isText = once(() => lexer.mode === 'ordinary' && isForReading(original.code, lexer));
  const rewordsText = ({ removed, added }: Change): boolean => {
    const hasNewWords = tokensIn(translated, added).some(({ text }) => /\p{L}/u.test(text));
    if (!hasNewWords || !isText()) return false;
    const lines = textOf(original.code, changedLines(original, removed, translated, added));
    return !lines.split('\n').some((line) => looksLikeCommand(line.trim()));
  };
  return (change) =>
    isHarmless(original, translated, change, lexer) ||
    isStringRewording(tokensIn(original, change.removed), tokensIn(translated, change.added), isReworded) ||
    isProseRewording(original, translated, change, lexer) ||
    isInWords(change) ||
    isPhraseRewording(original, translated, change, lexer) ||
    rewordsText(change);
}
