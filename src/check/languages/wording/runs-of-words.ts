import { isWord } from '../brackets.ts';
import type { Lexer } from '../lexer.ts';
import { isName } from '../names.ts';
import type { Change } from '../token-runs.ts';
import { tokensIn, type Lexed, type Range, type Token } from '../token.ts';
import { looksLikeCommand } from './commands.ts';
import { isTextForPeople } from './literals.ts';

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

function findProse({ code, tokens }: Lexed, lexer: Lexer): Set<Token> {
  const prose = new Set<Token>();
  let [lineStart, next] = [0, 0];
  for (const line of code.split('\n')) {
    for (const { index, 0: run } of line.length < 2000 ? line.matchAll(RUN_OF_WORDS) : []) {
      const [start, end] = [lineStart + index, lineStart + index + run.length];
      while ((tokens[next]?.start ?? Infinity) < start) next++;
      const first = next;
      while ((tokens[next]?.end ?? Infinity) <= end) next++;
      const own = tokens.slice(first, next);
      if (isProse(run, line, own, lexer))
        for (const token of own) if (lexer.genre !== 'code' || !isKeyword(token)) prose.add(token);
    }
    lineStart += line.length + 1;
  }
  return prose;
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

const NEIGHBOURS = 4;
const known = new WeakMap<Lexed, Set<Token>>();

/** Makes a function that says whether a change lies in words that stand bare in a block: output, a note, a sketch. */
export function runOfWordsTest(original: Lexed, translated: Lexed, lexer: Lexer): (change: Change) => boolean {
  const prose = (): Set<Token> => {
    if (!known.has(original)) known.set(original, findProse(original, lexer));
    return known.get(original) as Set<Token>;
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
      prose().has(token) || isSign(token) || (lexer.genre === 'plain' && isTextForPeople(original.code, token));
    const touchesProse = (): boolean =>
      original.tokens.slice(Math.max(0, removed.start - 1), removed.end + 1).some((token) => prose().has(token));
    const isRule = [...theirs, ...ours].every(({ text }) => /^\p{So}$/u.test(text));
    const staysWords =
      lexer.genre === 'plain' ||
      (ours.length > 0 && ours.every(({ text }) => /^[\p{L}\p{M}\p{P}]+$/u.test(text) && !BRACKET.test(text)));
    return (
      isRule || (staysWords && (theirs.length > 0 || lexer.genre === 'plain') && touchesProse() && theirs.every(isText))
    );
  };
}
