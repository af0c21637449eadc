import { squeezed } from './counterparts.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import { findMistyping } from '../compare/foreign-characters.ts';
import { declaredInTypes } from '../languages/declarations.ts';
import { distance } from 'fastest-levenshtein';
import { INTERPOLATION } from '../languages/wording/code-in-text.ts';
import { mentions } from '../cause/localised/page-code.ts';
import { asTokens, type Substitution } from '../cause/localised/substitutions.ts';
import { isSlip } from '../cause/slips.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { Basis, Verdict } from '../cause/verdict.ts';
import { definedNames, isName, roleOf } from '../languages/names.ts';
import { coveredBy, fillsLines, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Token } from '../languages/token.ts';
import { looksLikeCommand } from '../languages/wording/commands.ts';
import { isForProgram } from '../languages/wording/for-people.ts';
import { comparedValues, contentOf, keyBefore, OPTION_NAMES, surroundingsOf } from '../languages/wording/literals.ts';

/** More faults than this, with no sign of a slip, are a translator's own version of the example. */
const MAX_UNEXPLAINED = 4;
const MAX_TYPO_DISTANCE = 2;
/** `$ {name}` or `-Dskip = true`. */
const SPACED_SIGN = /\S +\$ [{\w]|(?:^|\s)-[\w.-]+ = /;

const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '').toLowerCase();
const isTypo = (from: string, to: string): boolean =>
  distance(from, to) <= Math.min(MAX_TYPO_DISTANCE, from.length / 4);

/** Whether a string has other words now, in a place where no program is known to read them. */
function mayBeLocalised({ comparison: { original } }: Basis, { kind, from, to, theirs }: Substitution): boolean {
  if (kind !== 'string' || isTypo(lettersOf(from), lettersOf(to))) return false;
  const around = surroundingsOf(original.code, original.tokens[theirs] as Token);
  const isKey = /^\s*(?::|=>)/.test(around.after) && !around.before.includes('?');
  const isRead = isKey || isForProgram(contentOf(from), around) || OPTION_NAMES.includes(keyBefore(around));
  // A sentence keeps its words when the code inside it is mended.
  return !isRead && !comparedValues(original).has(contentOf(from)) && !/\p{L}\s+\S*\p{L}/u.test(from);
}

/** Whether a fault may be words for people, in a block that is as likely to be output or a sketch as code. */
function mayBeText({ comparison: { original, translated, lexer } }: Basis, { removed, added }: Change): boolean {
  const line = textOf(original.code, linesAround(original.code, coveredBy(original, removed)));
  const [from, to] = [tokensIn(original, removed), tokensIn(translated, added)].map((tokens) =>
    lettersOf(tokens.map(({ text }) => text).join('')),
  );
  const isOnlyWords = /^[\p{L}\s.:]+$/u.test(line) && lexer.genre === 'code' && !lexer.traits.parser;
  const isSetting = /^\s*(?:- )?["\w.-]+ ?[:=]/.test(line) && /^[:="]$/.test(original.tokens[removed.end]?.text ?? '');
  const isUnsure = isOnlyWords || (lexer.genre === 'plain' && !looksLikeCommand(line) && !isSetting);
  return isUnsure && to !== '' && !isTypo(from ?? '', to ?? '');
}

/** Whether a word was replaced on a line on which the translator has localised others. */
function isBesideLocalised({ comparison: { original, changes }, faults }: Basis, fault: Change): boolean {
  const lineOf = ({ removed }: Change): number => linesAround(original.code, coveredBy(original, removed)).start;
  const { start, end } = fault.removed;
  const replacesWord =
    end === start + 1 && isName(original.tokens[start]) && roleOf(original.tokens, start) === 'variable';
  const isBareWord = (change: Change): boolean =>
    tokensIn(original, change.removed).every(({ kind }) => kind === 'code');
  return (
    replacesWord &&
    changes.some((change) => !faults.includes(change) && isBareWord(change) && lineOf(change) === lineOf(fault))
  );
}

/** Whether a name of the block's own has another word throughout, or a key has where other names do. */
function isRenamed({ comparison, renamed }: Basis, fault: Change): boolean {
  const { original, translated } = comparison;
  const owns = (side: Lexed, name: string): boolean => definedNames(side).has(name) || declaredInTypes(side).has(name);
  return (asTokens(comparison, fault) ?? []).some(({ kind, from, to, theirs }) => {
    if (kind !== 'name' || renamed.has(from) || findMistyping(to, from)) return false;
    const isThroughout = !translated.tokens.some(({ text }) => text === from) && owns(translated, to);
    const isKey = renamed.size > 0 && roleOf(original.tokens, theirs) === 'key' && !isTypo(from, to);
    return isKey || (owns(original, from) && isThroughout);
  });
}

/** Whether a word was replaced throughout, in a place where nothing shows that a program expects it. */
function swapsFreeWord({ comparison }: Basis, fault: Change): boolean {
  const { original, translated, lexer } = comparison;
  const { tokens } = original;
  return (asTokens(comparison, fault) ?? []).some(({ kind, from, to, theirs }) => {
    if (kind !== 'name' || !isName(tokens[theirs]) || findMistyping(to, from)) return false;
    if (isTypo(from, to) || translated.tokens.some(({ text }) => text === from)) return false;
    const isFileName = tokens[theirs + 1]?.text === '.' && /^[a-z]{1,2}$/.test(tokens[theirs + 2]?.text ?? '');
    const isSymbol = roleOf(tokens, theirs) === 'key' || tokens[theirs - 1]?.text === ':';
    return lexer.genre === 'code' ? Boolean(lexer.traits.hasSymbols) && isSymbol : isFileName;
  });
}

/** A keyword, a function that is called, an option, a command, or a string of one word. */
function isReadByProgram({ comparison: { original, lexer } }: Basis, { kind, from, theirs }: Substitution): boolean {
  const { tokens } = original;
  if (kind === 'string') return !/\s/.test(from);
  const isCalled = tokens[theirs + 1]?.text === '(';
  return (
    lexer.genre === 'shell' || !isName(tokens[theirs]) || isCalled || ['option', 'key'].includes(roleOf(tokens, theirs))
  );
}

/** Why a difference that stops nothing from parsing may be the translator's intent, and so is not to be undone. */
export function doubtAboutMending(
  pair: PagePair,
  { harm, cause }: Verdict,
  basis: Basis,
  today?: CodeBlock,
): string | undefined {
  const { comparison, faults, until } = basis;
  const { original, translated } = comparison;
  const isTranslation = (fault: Change): boolean =>
    mayBeText(basis, fault) ||
    isBesideLocalised(basis, fault) ||
    (asTokens(comparison, fault) ?? []).some((substitution) => mayBeLocalised(basis, substitution));
  if (faults.some(isTranslation)) return 'These words may have been translated on purpose.';
  if (faults.some((fault) => isRenamed(basis, fault) || swapsFreeWord(basis, fault)))
    return 'This name may have been translated on purpose.';
  const unexplained = harm === 'changes-code' ? faults.filter((fault) => !isSlip(pair, basis, fault)) : faults;

  const written = ({ removed, added }: Change): [string, string] => [
    textOf(original.code, coveredBy(original, removed)),
    textOf(translated.code, coveredBy(translated, added)),
  ];
  const partsSign = (fault: Change): boolean => {
    const line = textOf(original.code, linesAround(original.code, coveredBy(original, fault.removed)));
    return squeezed(written(fault)[0]) === squeezed(written(fault)[1]) && SPACED_SIGN.test(line);
  };
  if (faults.some(partsSign)) return 'The original has a space here that may be its own mistake.';
  const addsLines = (fault: Change): boolean =>
    written(fault)[1].includes('\n') ||
    (written(fault)[0].includes('\n') && written(fault)[1] !== '' && cause !== 'unknown') ||
    (fault.removed.start === fault.removed.end && fillsLines(translated, fault.added));
  const isLoss = ({ added }: Change): boolean => added.start === added.end;
  const isStillWanted = (fault: Change): boolean => squeezed(today?.code ?? '').includes(squeezed(written(fault)[0]));
  // A slip loses or spoils code. New words and other numbers are as often a translator's correction.
  const countWords = (text: string): number => text.match(/[\p{L}\d_]+/gu)?.length ?? 0;
  const addsWords = (fault: Change): boolean => countWords(written(fault)[1]) > countWords(written(fault)[0]);
  const changesNumbers = (fault: Change): boolean => {
    const [theirs, ours] = written(fault).map((text) => text.replace(/\D/g, ''));
    return Boolean(theirs && ours) && theirs !== ours;
  };
  const addsSeparator = (fault: Change): boolean => written(fault)[0] === '' && /^[,;]$/.test(written(fault)[1]);
  const losesSeparator = (fault: Change): boolean => {
    const [theirs = 0, ours = 0] = written(fault).map((text) => text.replace(/[^,;]/g, '').length);
    return (
      ours < theirs &&
      comparison.lexer.traits.parser === undefined &&
      countWords(written(fault)[0]) === countWords(written(fault)[1])
    );
  };
  // `${Name}` in a string is a word of code too.
  const isStrangeWord = (substitution: Substitution): boolean => {
    const [values, word] = [substitution.to.match(INTERPOLATION), contentOf(substitution.to)];
    const isNew = (text: string): boolean => !mentions(pair.original.page.text, text);
    const hasOtherValue = values?.length === substitution.from.match(INTERPOLATION)?.length && values?.some(isNew);
    return hasOtherValue || (isReadByProgram(basis, substitution) && /^[\p{L}_]+$/u.test(word) && isNew(word));
  };
  // Where history rules out age, the translator may as well have corrected the original.
  const looksLikeSlip = (fault: Change): boolean =>
    losesSeparator(fault) || (asTokens(comparison, fault)?.every(isStrangeWord) ?? false);
  // Going back to an old version would undo an edit that brought the block closer to today's.
  const isSafe = (fault: Change): boolean =>
    until
      ? isTypo(...written(fault)) || (isLoss(fault) && fillsLines(original, fault.removed) && isStillWanted(fault))
      : cause === 'unknown' ||
        (looksLikeSlip(fault) && ![addsLines, addsWords, addsSeparator, changesNumbers].some((test) => test(fault)));
  return unexplained.length <= MAX_UNEXPLAINED && unexplained.every(isSafe)
    ? undefined
    : 'The translator may have changed the example on purpose, or corrected it.';
}

/** A word that mending an old block would add and that today's lacks, unless it only takes the place of a slip. */
export function wordOfThePast(before: string, mended: string, today: string): string | undefined {
  const wordsIn = (code: string): Set<string> => new Set(code.match(/[\p{L}\d_]+/gu));
  const [had, has, current] = [wordsIn(before), wordsIn(mended), wordsIn(today)];
  const gone = [...had].filter((word) => !has.has(word));
  const replacesOnlySlips = gone.length > 0 && !gone.some((word) => current.has(word));
  return replacesOnlySlips ? undefined : [...has].find((word) => !had.has(word) && !current.has(word));
}
