import type { CodeBlock } from '../../markdown/page.ts';
import { INTERPOLATION } from '../languages/wording/code-in-text.ts';
import { mentions } from '../cause/localised/page-code.ts';
import { asTokens, type Substitution } from '../cause/localised/substitutions.ts';
import { isSlip } from '../cause/slips.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { Basis, Verdict } from '../cause/verdict.ts';
import { isName, roleOf } from '../languages/names.ts';
import { coveredBy, fillsLines, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf } from '../languages/token.ts';
import { contentOf } from '../languages/wording/literals.ts';

import { isTypo, mayBeMeant } from './meant-words.ts';
import { squeezed } from '../read/squeezed.ts';

/** More faults than this, with no sign of a slip, are a translator's own version of the example. */
const MAX_UNEXPLAINED = 4;
/** `$ {name}` or `-Dskip = true`. */
const SPACED_SIGN = /\S +\$ [{\w]|(?:^|\s)-[\w.-]+ = /;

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
  const meant = faults.map((fault) => mayBeMeant(basis, fault)).find(Boolean);
  if (meant) return meant;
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
