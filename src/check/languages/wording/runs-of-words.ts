import { isWord } from '../brackets.ts';
import type { Lexer } from '../lexer.ts';
import { isName } from '../names.ts';
import type { Change } from '../token-runs.ts';
import { tokensIn, type Lexed, type Range, type Token } from '../token.ts';
import { looksLikeCommand } from './commands.ts';
import { isTextForPeople } from './literals.ts';
import { perObject } from '../../read/remember.ts';
import { allMatches } from '../../../markdown/matches.ts';

const WORD = /(?:\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}{1,4})(?:['’-]\p{L}+)*/u.source;
/** `The oven is hot.`, or a label such as `Result:`, with no sign of code on either side. */
const RUN_OF_WORDS = new RegExp(
  `(?<![\\p{L}\\d_$.@/=<-])(?:${WORD}(?:[,:;.!?]? +\\(?(?:${WORD}|\\d+)\\)?)+|\\p{Lu}\\p{Ll}+(?=:))[.:!?,…]*(?![\\p{L}\\d_(=/@-]|\\.\\w)`,
  'gu',
);
/** A line that declares, imports, or opens or ends a statement. */
const STATEMENT =
  /^[+-]?\s*(?:import|from|export|const|let|var|def|fn|func|class|public|private|use|SELECT|CREATE)\s|[;{]\s*$/;
const SETTING = /^[+-]?\s*(?:- )?[a-z][\w.-]*: \S+$/;
const MIN_SENTENCE_WORDS = 5;
const MAX_LINE = 2000;
const TAG_OR_MAGIC = /^\s*[!%]|<\w[^>]*$|<\w+ /;
const PUNCTUATION_OR_RULE = /^[\p{P}\p{So}]+$/u;
const BRACKET = /^[()[\]{}"]$/;

/** Whether a run of words can be nothing but words for people, on its line and in its kind of block. */
function isProse(run: string, line: string, tokens: Token[], { genre, traits }: Lexer): boolean {
  // The second column of a command's help.
  const isDescription =
    /^\s*\S+(?: \S+){0,4} {2,}$/.test(line.slice(0, line.indexOf(run))) && run.split(' ').length > 2;
  if (isDescription && genre !== 'code') return true;
  if (genre === 'plain')
    return !STATEMENT.test(line) && !SETTING.test(line) && !looksLikeCommand(line.replace(/^[+-] /, ''));
  if (genre === 'shell') return /^\W*\p{Lu}\p{Ll}/u.test(line) && /^\p{Lu}/u.test(run) && !/^\W*\w+-\p{Lu}/u.test(line);
  const isSentence = run === line.trim() && /^\p{Lu}\p{Ll}/u.test(run) && run.split(' ').length >= MIN_SENTENCE_WORDS;
  if (isSentence) return true;
  // `if (some condition)`.
  const adjoin = (token: Token, index: number): boolean =>
    isName(token) &&
    isName(tokens[index - 1]) &&
    token.space === ' ' &&
    !/^(?:get|set|print)$/.test(tokens[index - 1]?.text ?? '');
  return Boolean(traits.namesNeverAdjoin) && !TAG_OR_MAGIC.test(line) && tokens.some(adjoin);
}

/** The tokens of the line that starts at an offset which are words for people. */
function findProse({ code, tokens }: Lexed, lineStart: number, lexer: Lexer): Token[] {
  const [line = ''] = code.slice(lineStart, lineStart + MAX_LINE).split('\n', 1);
  const prose: Token[] = [];
  let next = 0;
  for (const { index, 0: run } of line.length < MAX_LINE ? allMatches(line, RUN_OF_WORDS) : []) {
    const [start, end] = [lineStart + index, lineStart + index + run.length];
    next = firstFrom(tokens, start, next);
    const first = next;
    while ((tokens[next]?.end ?? Infinity) <= end) next++;
    const own = tokens.slice(first, next);
    if (isProse(run, line, own, lexer))
      prose.push(...own.filter((token) => lexer.genre !== 'code' || !isKeyword(token)));
  }
  return prose;
}

/** The index of the first token from `low` on that starts at an offset or after it. */
function firstFrom(tokens: Token[], offset: number, low: number): number {
  let [from, to] = [low, tokens.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if ((tokens[middle] as Token).start < offset) from = middle + 1;
    else to = middle;
  }
  return from;
}

const isKeyword = (token: Pick<Token, 'text'>): boolean =>
  /^(?:return|const|let|var|import|def|function|class|new|await)$/.test(token.text);

/** In a program, words for people have only a space between them. */
function hasWordsInRow({ code, tokens }: Lexed, run: Range): boolean {
  const bare = tokens.slice(Math.max(0, run.start - NEIGHBOURS), run.end + NEIGHBOURS);
  return bare.some(
    ({ kind, end, text }) =>
      kind === 'code' && isWord(text) && !isKeyword({ text }) && /^ +\p{L}/u.test(code.slice(end, end + 3)),
  );
}

const isSymbol = ({ text }: Token): boolean => /^\p{So}$/u.test(text);

const NEIGHBOURS = 4;
const proseByLine = perObject<Lexed, Map<number, Token[]>>(() => new Map());

/** Makes a function that says whether a change lies in words that stand bare in a block: output, a note, a sketch. */
export function runOfWordsTest(original: Lexed, translated: Lexed, lexer: Lexer): (change: Change) => boolean {
  const isInProse = (token: Token): boolean => {
    const known = proseByLine(original);
    const from = Math.max(0, token.start - MAX_LINE);
    const lineStart = from + original.code.slice(from, token.start).lastIndexOf('\n') + 1;
    if (token.start - lineStart >= MAX_LINE) return false;
    const prose = known.get(lineStart) ?? findProse(original, lineStart, lexer);
    known.set(lineStart, prose);
    return prose.includes(token);
  };
  return ({ removed, added }) => {
    if (lexer.genre === 'diagram') return false;
    if (
      lexer.genre === 'code' &&
      !hasWordsInRow(original, removed) &&
      /^[\0-~]/.test(original.tokens[removed.start]?.text ?? translated.tokens[added.start]?.text ?? '')
    )
      return false;
    const [theirs, ours] = [tokensIn(original, removed), tokensIn(translated, added)];
    const isSign = ({ text }: Token): boolean =>
      lexer.genre === 'plain' && PUNCTUATION_OR_RULE.test(text) && !BRACKET.test(text);
    const isText = (token: Token): boolean =>
      isInProse(token) || isSign(token) || (lexer.genre === 'plain' && isTextForPeople(original.code, token));
    const touchesProse = (): boolean =>
      original.tokens.slice(Math.max(0, removed.start - 1), removed.end + 1).some(isInProse);
    const isRule = theirs.every(isSymbol) && ours.every(isSymbol);
    const staysWords =
      lexer.genre === 'plain' ||
      (ours.length > 0 && ours.every(({ text }) => /^[\p{L}\p{M}\p{P}]+$/u.test(text) && !BRACKET.test(text)));
    return (
      isRule || (staysWords && (theirs.length > 0 || lexer.genre === 'plain') && touchesProse() && theirs.every(isText))
    );
  };
}
