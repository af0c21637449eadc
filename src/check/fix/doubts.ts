import { mentions } from '../cause/localised/page-code.ts';
import { asTokens, type Substitution } from '../cause/localised/substitutions.ts';
import { isSlip } from '../cause/slips.ts';
import type { Basis, Verdict } from '../cause/verdict.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { findMistyping } from '../compare/foreign-characters.ts';
import { isName, roleOf } from '../languages/names.ts';
import { fillsLines, type Change } from '../languages/token-runs.ts';
import { INTERPOLATION } from '../languages/wording/code-in-text.ts';
import { SHELL_PROMPT } from '../languages/regions/transcript.ts';
import { looksLikeCommand } from '../languages/wording/commands.ts';
import { contentOf } from '../languages/wording/literals.ts';
import { squeezed } from '../read/squeezed.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import { hasJoinedLines, isCertainSlip } from './certain-slips.ts';
import { digitsOf, spellOut, wordsOf, type Fault } from './fault.ts';
import { isTypo, mayBeMeant } from './meant-words.ts';
import { liesInSketch, swapsLooseWords } from './sketches.ts';

/** More faults than this, with no sign of a slip, are a translator's own version of the example. */
const MAX_UNEXPLAINED = 4;
const MAY_BE_MEANT = 'The translator may have changed the example on purpose, or corrected it.';
/** `$ {name}`, `-Dskip = true` or `! =`. */
const SPACED_SIGN = /\S +\$ [{\w]|(?:^|\s)-[\w.-]+ = |[!=<>:] =/;
/** `Info{Go: "1.2"}`, `5. host 0.0%`. */
const OUTPUT_LINE = /^\s*(?:\d|[^\s$=]*[:{])/;
const TAB_WIDTH = 8;

const countSeparators = (text: string): number => text.replace(/[^,;]/g, '').length;

/** A keyword, a function that is called, an option, a command, or a string of one word. */
function isReadByProgram({ comparison: { original, lexer } }: Basis, { kind, from, theirs }: Substitution): boolean {
  const { tokens } = original;
  if (kind === 'string') return !/\s/.test(from);
  const isCalled = tokens[theirs + 1]?.text === '(';
  return (
    lexer.genre === 'shell' || !isName(tokens[theirs]) || isCalled || ['option', 'key'].includes(roleOf(tokens, theirs))
  );
}

/** Whether a word that a program reads has become one that the original page never has. */
function isStrangeWord({ original }: PagePair, basis: Basis, substitution: Substitution): boolean {
  const isNew = (word: string): boolean => !mentions(original.page.text, word);
  // `${name}` in a string is a word of code too, and `${your name}` is for people.
  const valuesIn = (text: string): string[] =>
    (text.match(INTERPOLATION) ?? []).filter((value) => !/\p{L} \p{L}/u.test(value));
  const [theirs, ours] = [valuesIn(substitution.from), valuesIn(substitution.to)];
  const hasOtherValue = theirs.length === ours.length && ours.flatMap(wordsOf).some(isNew);
  const word = contentOf(substitution.to);
  return hasOtherValue || (isReadByProgram(basis, substitution) && /^[\p{L}\p{M}_]+$/u.test(word) && isNew(word));
}

/** A slip loses or spoils code. New lines, new words and other numbers are as often a translator's correction. */
function mayBeCorrection({ comparison }: Basis, { theirs, ours, added }: Fault): boolean {
  const addsLines =
    ours.includes('\n') ||
    (theirs.includes('\n') && ours !== '') ||
    (theirs === '' && fillsLines(comparison.translated, added));
  const addsSeparator = theirs === '' && /^[,;]$/.test(ours);
  const [theirDigits, ourDigits] = [theirs, ours].map(digitsOf);
  const changesNumbers = Boolean(theirDigits && ourDigits) && theirDigits !== ourDigits;
  return addsLines || addsSeparator || changesNumbers || wordsOf(ours).length > wordsOf(theirs).length;
}

/** Where history rules out age, the translator may as well have corrected the original. */
function looksLikeSlip(pair: PagePair, basis: Basis, fault: Fault): boolean {
  const { theirs, ours } = fault;
  const losesSeparator =
    basis.comparison.lexer.genre === 'code' &&
    basis.comparison.lexer.traits.parser === undefined &&
    countSeparators(ours) < countSeparators(theirs) &&
    wordsOf(theirs).length === wordsOf(ours).length;
  const hasStrangeWords = asTokens(basis.comparison, fault)?.every((word) => isStrangeWord(pair, basis, word));
  return (losesSeparator || Boolean(hasStrangeWords)) && !mayBeCorrection(basis, fault);
}

/** Going back to an old version would undo an edit that brought the block closer to today's. */
function isSlipInOldCode({ comparison }: Basis, { theirs, ours, removed }: Fault, today?: CodeBlock): boolean {
  const losesLines = ours === '' && fillsLines(comparison.original, removed);
  return isTypo(theirs, ours) || (losesLines && squeezed(today?.code ?? '').includes(squeezed(theirs)));
}

const closesSpacedSign = ({ theirs, ours, theirLines }: Fault): boolean =>
  squeezed(theirs) === squeezed(ours) && SPACED_SIGN.test(theirLines);

/** Whether a fault is on a line of words in another script, which is no command or setting. */
const liesInTranslatedOutput = ({ comparison: { lexer } }: Basis, { theirLines, ourLines }: Fault): boolean =>
  lexer.genre !== 'code' &&
  /\p{Lo}|\p{sc=Cyrillic}{4}/u.test(ourLines) &&
  !looksLikeCommand(theirLines) &&
  !SHELL_PROMPT.test(theirLines) &&
  !/^\s*[\w.-]+ ?=/.test(theirLines);

/** Whether a compared word went into the translation's language with the block's other text, and is nowhere left. */
function translatesOwnCase({ translation }: PagePair, { comparison }: Basis, fault: Fault): boolean {
  const isTranslated = ({ kind, from, to }: Substitution): boolean =>
    kind === 'string' &&
    /^\p{Lu}\p{Ll}+$/u.test(contentOf(from)) &&
    !findMistyping(to, from) &&
    !mentions(translation.page.text, contentOf(from));
  return comparison.rewordings.length > 0 && Boolean(asTokens(comparison, fault)?.every(isTranslated));
}

/** A program may print any spacing, so in a line of output the original is no guide. */
const respacesOutput = ({ comparison: { lexer } }: Basis, { theirLines, ourLines }: Fault): boolean =>
  lexer.genre !== 'code' && squeezed(theirLines) === squeezed(ourLines) && OUTPUT_LINE.test(theirLines);

/** Whether the original's other blocks are spaced as the translation is, as with `PUT -d` for its one `PUT-d`. */
function isSpacedAsElsewhere({ original }: PagePair, { comparison, block }: Basis, fault: Fault): boolean {
  const { code, tokens } = comparison.translated;
  const [before, first] = [tokens[fault.added.start - 1], tokens[fault.added.start]];
  if (!before || !first || squeezed(fault.theirs) !== squeezed(fault.ours)) return false;
  const end = first.kind === 'string' ? first.start + 1 : first.end;
  const spelling = code.slice(before.start, end);
  return (
    !spelling.includes('\n') &&
    !block.code.includes(spelling) &&
    original.page.blocks.some((other) => other.code.includes(spelling))
  );
}

/** Why a difference that stops nothing from parsing may be the translator's intent, and so is not to be undone. */
export function doubtAboutMending(
  pair: PagePair,
  { harm, cause }: Verdict,
  basis: Basis,
  today?: CodeBlock,
): string | undefined {
  if (basis.faults.length > MAX_UNEXPLAINED && harm !== 'changes-code' && !hasJoinedLines(basis.comparison))
    return MAY_BE_MEANT;
  const doubtful = basis.faults
    .map((change) => spellOut(basis, change))
    .filter((fault) => !isCertainSlip(pair, basis, fault));
  const meant = doubtful.map((fault) => mayBeMeant(basis, fault)).find(Boolean);
  if (meant) return meant;
  const mayBeWords = (fault: Fault): boolean =>
    liesInTranslatedOutput(basis, fault) ||
    liesInSketch(basis, fault) ||
    swapsLooseWords(pair, basis, fault) ||
    translatesOwnCase(pair, basis, fault);
  if (doubtful.some(mayBeWords)) return 'These words may have been translated on purpose.';
  const mayCorrectSpacing = (fault: Fault): boolean =>
    closesSpacedSign(fault) || respacesOutput(basis, fault) || isSpacedAsElsewhere(pair, basis, fault);
  if (doubtful.some(mayCorrectSpacing)) return "The original's spacing here may be its own mistake.";
  const unexplained = doubtful.filter((fault) => harm !== 'changes-code' || !isSlip(pair, basis, fault));
  const isSafe = (fault: Fault): boolean =>
    basis.until ? isSlipInOldCode(basis, fault, today) : cause === 'unknown' || looksLikeSlip(pair, basis, fault);
  return unexplained.length <= MAX_UNEXPLAINED && unexplained.every(isSafe) ? undefined : MAY_BE_MEANT;
}

/** No tool turns one number into another, so that is the translator's even in a block that a tool has spoilt. */
export const changesNumber = (basis: Basis): boolean =>
  basis.faults.some((change) => {
    const { theirs, ours } = spellOut(basis, change);
    return theirs !== ours && [theirs, ours].every((text) => /^\d+(?:\.\d+)?$/.test(text));
  });

/** A word that mending an old block would add and that today's lacks, unless it only takes the place of a slip. */
export function wordOfThePast(before: string, mended: string, today: string): string | undefined {
  const [had, has, current] = [new Set(wordsOf(before)), new Set(wordsOf(mended)), new Set(wordsOf(today))];
  const gone = [...had].filter((word) => !has.has(word));
  const replacesOnlySlips = gone.length > 0 && !gone.some((word) => current.has(word));
  return replacesOnlySlips ? undefined : [...has].find((word) => !had.has(word) && !current.has(word));
}

/** Whether a mend would take out a whole line of the translator's that is no repeat, or run two words together. */
export function dropsOwnLine(basis: Basis, mended: string, isBroken: boolean): boolean {
  const { translated } = basis.comparison;
  const lines = mended.split('\n').map(squeezed);
  // A doubled tail may start in the middle of a line.
  const isRepeat = (text: string): boolean =>
    text.split('\n').every((own) => lines.some((line) => line.endsWith(squeezed(own))));
  const isOwnLine = (fault: Change): boolean => {
    const { theirs, ours } = spellOut(basis, fault);
    const isDropped = theirs === '' && /\w/.test(ours) && !isRepeat(ours);
    const endsWord = /\w$/.test(ours.split('\n')[0] ?? '');
    const joinsWords = ours.includes('\n') && endsWord && !/\s/.test(theirs) && theirs !== '';
    return (isDropped && fillsLines(translated, fault.added)) || (joinsWords && !isBroken);
  };
  return basis.faults.some(isOwnLine);
}

/** Translation tools lose indentation. Where a block that parses has more than the original, a person has added it. */
export function losesIndentation(before: string, mended: string): boolean {
  const depthOf = (line: string): number => line.replaceAll('\t', ' '.repeat(TAB_WIDTH)).search(/\S|$/);
  const depths = (code: string): number[] => code.split('\n').map(depthOf);
  const [was, is] = [depths(before), depths(mended)];
  // One space too many is a slip of the finger.
  return was.length === is.length && was.some((depth, index) => depth - (is[index] ?? 0) > 1);
}

/** An option at the start of a line that the one above does not continue on to. */
const STRANDED_OPTION = /[^\\\s][ \t]*\n[ \t]+--?\w/g;

/** A translator may have joined a command that the original left in two. */
export const strandsOption = (before: string, mended: string): boolean =>
  (mended.match(STRANDED_OPTION)?.length ?? 0) > (before.match(STRANDED_OPTION)?.length ?? 0);
