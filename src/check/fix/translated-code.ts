import { mentions } from '../cause/localised/page-code.ts';
import { findTranslatedWord } from '../cause/slips.ts';
import type { Basis, Verdict } from '../cause/verdict.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isKeyword } from '../languages/keywords.ts';
import { isDeclaring, isName } from '../languages/names.ts';
import { startsLine, type Change } from '../languages/token-runs.ts';
import { tokensIn, type Lexed, type Token } from '../languages/token.ts';
import { looksLikeCommand, takesName, wordsOfCommand } from '../languages/wording/commands.ts';
import { withoutUsualComments } from '../pair/likeness.ts';
import { squeezed } from '../read/squeezed.ts';
import { notesOf } from './counterparts.ts';
import { countFilledLines, isPlainWord, spellOut, wordsOf, type Fault } from './fault.ts';
import { glossaryOf, translateWith } from './glossary.ts';
import { isTypo } from './meant-words.ts';
import { MAX_ADDED_WORDS } from './mend-lines.ts';
import { liesInSketch } from './sketches.ts';
import { isToolMark } from './tool-marks.ts';

const MAX_EXAMINED = 20;
/** `import { heat } from 'oven'`, under whatever fence language. */
const IMPORT = /^import .* from ["']/;

const isReserved = ({ comparison: { lexer } }: Basis, token: Token): boolean =>
  lexer.genre === 'code' &&
  /^[a-z]+$/.test(token.text) &&
  (!isName(token) || isKeyword(lexer.language, (token as Token).text));

/** Whether a word of a command is the program, its subcommand or a long option. */
function isCommandWord(word: string, line: string): boolean {
  const words = wordsOfCommand(line);
  const [program, second] = words;
  const isFixed = word === program || (word === second && !takesName(program)) || words.includes(`--${word}`);
  return isFixed && looksLikeCommand(words.join(' '));
}

/** Whether a word is one that a tool expects: the key of a setting, or a part of a command. */
function isExpected({ comparison: { original, lexer } }: Basis, index: number, { theirLines }: Fault): boolean {
  const isSetting = Boolean(lexer.traits.foldsValues) && original.tokens[index + 1]?.text === ':';
  return lexer.genre === 'shell' ? isCommandWord(original.tokens[index]?.text ?? '', theirLines) : isSetting;
}

/** Whether a fault puts a word of the translation's language in the place of one that a language or tool fixes. */
function translatesFixedWord(pair: PagePair, basis: Basis, fault: Fault, isBroken: boolean): boolean {
  const { original, translated } = basis.comparison;
  if (!isBroken && liesInSketch(basis, fault)) return false;
  const ownWords = wordsOf(fault.ourLines);
  const lost = tokensIn(original, fault.removed)
    .map((token, at) => ({ token, index: fault.removed.start + at }))
    .filter(({ token }) => token.kind === 'code' && isPlainWord(token.text) && !ownWords.includes(token.text));
  const losesKeyword = lost.some(({ token }) => isReserved(basis, token));
  if (!losesKeyword && !lost.some(({ index }) => isExpected(basis, index, fault))) return false;

  const isStrange = (token: Token): boolean =>
    token.kind === 'code' &&
    ownWords.includes(token.text) &&
    isPlainWord(token.text) &&
    !isReserved(basis, token) &&
    !mentions(pair.original.page.text, token.text);
  if (!basis.faults.some(({ added }) => tokensIn(translated, added).some(isStrange))) return false;
  const opensStatement = lost.some(({ token, index }) => isDeclaring(token.text) && startsLine(original, index));
  const isWordForWord = opensStatement && isPlainWord(fault.theirs) && isPlainWord(fault.ours);
  // Another key or command, or a name in place of `true`, may be a correction.
  return (
    isBroken ||
    (losesKeyword && isWordForWord) ||
    IMPORT.test(fault.theirLines) ||
    findTranslatedWord(pair, basis) !== undefined
  );
}

const answers = new WeakMap<Verdict, boolean>();

/** Whether a block's code went through translation as if it were prose. All its faults are then of one accident. */
export function wasTranslatedAsProse(pair: PagePair, verdict: Verdict): boolean {
  const { basis, harm, cause } = verdict;
  if (!basis || cause === 'outdated') return false;
  const showsIt = (change: Change): boolean => {
    const fault = spellOut(basis, change);
    return isToolMark(fault, basis) || translatesFixedWord(pair, basis, fault, harm === 'breaks-code');
  };
  const found = answers.get(verdict) ?? basis.faults.slice(0, MAX_EXAMINED).some(showsIt);
  answers.set(verdict, found);
  return found;
}

const countStatements = ({ code }: Lexed): number => countFilledLines(withoutUsualComments(code));

/** The original's code with the translator's comments and text, if none of those is lost. */
export function restoreCode(basis: Basis): string | undefined {
  const { original, translated, rewordings } = basis.comparison;
  // More words or a line more may be a comment that has lost its marker.
  const addsWords = ({ theirLines, ourLines }: Fault): boolean =>
    wordsOf(withoutUsualComments(ourLines)).length > wordsOf(withoutUsualComments(theirLines)).length + MAX_ADDED_WORDS;
  const hasMore = basis.faults.some((fault) => addsWords(spellOut(basis, fault)));
  if (hasMore || countStatements(translated) > countStatements(original)) return undefined;
  const isFaulty = (index: number): boolean =>
    basis.faults.some(({ added }) => added.start <= index && index < added.end);
  const glossary = glossaryOf(basis);
  for (const [index, { text }] of translated.tokens.entries())
    if (isFaulty(index)) for (const [key, word] of glossary.words) if (word.text === text) glossary.words.delete(key);
  const code = translateWith(glossary, original);
  const wording = [...notesOf(translated), ...rewordings.flatMap(({ added }) => tokensIn(translated, added))];
  const isKept = ({ text }: { text: string }): boolean => squeezed(code).includes(squeezed(text));
  const isOwnValue = ({ kind, text }: Token): boolean =>
    (kind === 'string' || /^\d/.test(text)) && !original.tokens.some((token) => isTypo(token.text, text));
  return [...wording, ...translated.tokens.filter(isOwnValue)].every(isKept) ? code : undefined;
}
