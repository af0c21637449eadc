import { distance } from 'fastest-levenshtein';
import { mentions } from '../cause/localised/page-code.ts';
import { findTranslatedWord } from '../cause/slips.ts';
import type { Basis } from '../cause/verdict.ts';
import type { Comparison } from '../compare/compare-code.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { fillsLines } from '../languages/token-runs.ts';
import { tokensIn } from '../languages/token.ts';
import { looksLikeCommand, takesName, wordsOfCommand } from '../languages/wording/commands.ts';
import { perObject } from '../read/remember.ts';
import { squeezed } from '../read/squeezed.ts';
import { countFilledLines, digitsOf, isPlainWord, signsOf, wordsOf, type Fault } from './fault.ts';
import { isUnmarkedComment } from './mend-comments.ts';
import { isToolMark } from './tool-marks.ts';

type Test = (fault: Fault, basis: Basis, pair: PagePair) => boolean;

const MOST_EDITS = 3;
const LETTERS_PER_EDIT = 4;
/** `Timeout` and `TimeOut` may both be names. A capital at the start is what a tool gives a sentence. */
const differsInInnerCase = (from: string, to: string): boolean =>
  from.toLowerCase() === to.toLowerCase() && from.slice(1) !== to.slice(1);
const isMisspelt = (from: string, to: string): boolean =>
  distance(from, to) <= Math.min(MOST_EDITS, from.length / LETTERS_PER_EDIT) && !differsInInnerCase(from, to);

/** A word is spelt as nowhere else, and the page bears the original's spelling out. A correction is the reverse. */
const misspellsKnownWord: Test = ({ theirs, ours }, { block, comparison }, { original, translation }) => {
  const [from, to] = [wordsOf(theirs), wordsOf(ours)];
  const isCloseTo = (word: string, own = ''): boolean => isMisspelt(word, own) && digitsOf(word) === digitsOf(own);
  const changed = from.map((word, index) => ({ word, own: to[index] ?? '' })).filter(({ word, own }) => word !== own);
  if (changed.length === 0 || !changed.every(({ word, own }) => isCloseTo(word, own))) return false;
  const elsewhere = [
    original.page.text.replace(block.code, ''),
    translation.page.text.replace(comparison.translated.code, ''),
  ];
  const isBorneOut = ({ word, own }: (typeof changed)[number]): boolean =>
    elsewhere.every((text) => mentions(text, word) && !mentions(text, own));
  return signsOf(theirs) === signsOf(ours) && changed.every(isBorneOut);
};

/** `https://host/a.json`, `./src/app.js`. */
const ADDRESS_OR_PATH = /^["']?(?:\w+:\/|[.~]*)\/\S+$/;

const breaksAddress: Test = ({ theirs, ours }) =>
  ADDRESS_OR_PATH.test(theirs) && /\S\s+\S/.test(ours) && distance(theirs, squeezed(ours)) <= 1;

/** The program and its subcommand. */
const COMMAND_WORDS = 2;

const STEM = 5;

/** `install` and `installieren`. Another word may be another subcommand. */
const areCognates = (word = '', other = ''): boolean => word.length >= STEM && other.includes(word.slice(0, STEM));

/** The name or subcommand of a program was put into another language, and perhaps in that one's word order. */
const translatesCommand: Test = ({ theirLines, ourLines }, basis, pair) => {
  if (basis.comparison.lexer.genre !== 'shell' || `${theirLines}${ourLines}`.includes('\n')) return false;
  const [theirs, ours] = [theirLines, ourLines].map(wordsOfCommand) as [string[], string[]];
  const [lost, gained] = [theirs.filter((word) => !ours.includes(word)), ours.filter((word) => !theirs.includes(word))];
  const isCommandWord = (word: string): boolean => isPlainWord(word) && theirs.indexOf(word) < COMMAND_WORDS;
  const isOtherProgram = lost[0] === theirs[0] && looksLikeCommand(`${gained[0]} x`);
  return (
    theirs.length > 1 &&
    lost.length === 1 &&
    gained.length === 1 &&
    lost.every(isCommandWord) &&
    !isOtherProgram &&
    !(takesName(theirs[0]) && lost[0] !== theirs[0]) &&
    gained.every((word) => isPlainWord(word) && !mentions(pair.original.page.text, word)) &&
    (areCognates(lost[0], gained[0]) || findTranslatedWord(pair, basis) !== undefined)
  );
};

/** Lines are gone from the middle or the start of a program, and are nowhere else on the page. */
const losesLines: Test = ({ theirs, ours, removed }, { comparison, faults, until }, { translation }) => {
  const { original, lexer } = comparison;
  const isRepeat = (): boolean => original.code.split(theirs).length > 2;
  return (
    !until &&
    ours === '' &&
    faults.length === 1 &&
    lexer.genre !== 'plain' &&
    fillsLines(original, removed) &&
    tokensIn(original, removed).length < original.tokens.length / 2 &&
    !isRepeat() &&
    !squeezed(translation.page.text).includes(squeezed(theirs))
  );
};

/** Whether a block is the original, letter for letter, on fewer lines. */
export const hasJoinedLines = perObject(
  ({ original, translated }: Comparison): boolean =>
    countFilledLines(translated.code) < countFilledLines(original.code) &&
    squeezed(translated.code) === squeezed(original.code),
);

const joinsLines: Test = (_, { comparison }) => hasJoinedLines(comparison);

const TESTS: Test[] = [
  joinsLines,
  isToolMark,
  isUnmarkedComment,
  misspellsKnownWord,
  breaksAddress,
  translatesCommand,
  losesLines,
];

/** Whether a fault is one that nobody makes on purpose, so that the original is right. */
export const isCertainSlip = (pair: PagePair, basis: Basis, fault: Fault): boolean =>
  TESTS.some((test) => test(fault, basis, pair));
