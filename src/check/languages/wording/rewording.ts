import type { Lexer } from '../lexer.ts';
import { COMMENT_IN_SCRIPT } from '../string-key.ts';
import { changedLines, coveredBy, type Change } from '../token-runs.ts';
import { textOf, tokensIn, type Lexed, type Range, type Token } from '../token.ts';
import { looksLikeCommand } from './commands.ts';
import type { Surroundings } from './for-people.ts';
import { differsOnlyInPromptsAndDots } from './prompts-and-dots.ts';
import { isTranslatedProse } from './prose.ts';
import { isInOutput } from './shell-output.ts';
import { isTranslatedString } from './strings.ts';

const CONTEXT = 80;
const MAX_PROSE = 20_000;
const DIAGRAM_KEYWORDS = ['end', 'subgraph', 'participant', 'TB', 'TD', 'LR', 'RL', 'BT'];

export function surroundingsOf(code: string, { start, end }: Range): Surroundings {
  const before = code.slice(Math.max(0, start - CONTEXT), start);
  return {
    before: before.slice(before.trimEnd().lastIndexOf('\n') + 1),
    after: code.slice(end, end + CONTEXT).split('\n', 1)[0] ?? '',
  };
}

function isStringRewording(original: Lexed, translated: Lexed, { removed, added }: Change): boolean {
  const [theirs, ours] = [tokensIn(original, removed), tokensIn(translated, added)];
  const [first] = theirs;
  if (!first || first.gap !== ours[0]?.gap || ![...theirs, ...ours].every(({ kind }) => kind === 'string'))
    return false;
  const reworded = (token: Token, text: string, translation: string): boolean =>
    text === translation || isTranslatedString(text, translation, surroundingsOf(original.code, token));
  if (theirs.length === ours.length)
    return theirs.every((token, index) => reworded(token, token.text, ours[index]?.text ?? ''));
  // A sentence that is wrapped over more or fewer strings.
  const join = (tokens: Token[]): string => tokens.map(({ text }) => text.replace(/^\w?["']|["']$/g, '')).join(' ');
  return reworded(first, join(theirs), join(ours));
}

function isProseRewording(original: Lexed, translated: Lexed, { removed, added }: Change, lexer: Lexer): boolean {
  const brackets = [...tokensIn(original, removed), ...tokensIn(translated, added)].map(({ text }) => text).join('');
  // A node that showed its id has been given a label.
  if (lexer.genre === 'diagram' && (brackets === '[]' || brackets === '()')) return true;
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
  return isTranslatedProse(uncommented(theirs), uncommented(ours), lexer.genre);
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
export function rewordingTest(original: Lexed, translated: Lexed, lexer: Lexer): (change: Change) => boolean {
  if (lexer.genre === 'diagram' && isRenamed(original, translated)) return () => true;
  return (change) =>
    isStringRewording(original, translated, change) || isProseRewording(original, translated, change, lexer);
}
