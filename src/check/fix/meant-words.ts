import { findMistyping } from '../compare/foreign-characters.ts';
import { declaredInTypes } from '../languages/declarations.ts';
import { distance } from 'fastest-levenshtein';
import { asTokens, type Substitution } from '../cause/localised/substitutions.ts';
import type { Basis } from '../cause/verdict.ts';
import { definedNames, isName, roleOf } from '../languages/names.ts';
import { coveredBy, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Token } from '../languages/token.ts';
import { looksLikeCommand, takesName } from '../languages/wording/commands.ts';
import { isForProgram } from '../languages/wording/for-people.ts';
import { comparedValues, contentOf, keyBefore, OPTION_NAMES, surroundingsOf } from '../languages/wording/literals.ts';

const MAX_TYPO_DISTANCE = 2;
/** `Task Plan`, `"your query here"`. */
const PLAIN_WORDS = /^(?:\p{Lu}\p{Ll}+(?: \p{L}+)+|"\p{L}+(?: \p{L}+)+")$/u;
const OTHER_SCRIPT = /^\P{sc=Latin}+$/u;

const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '').toLowerCase();
export const isTypo = (from: string, to: string): boolean =>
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
  const isLoneWord = lexer.genre === 'shell' && /^\s*\p{L}+:?\s*$/u.test(line) && !looksLikeCommand(`${line.trim()} x`);
  const isOnlyWords = isLoneWord || (/^[\p{L}\s.:]+$/u.test(line) && lexer.genre === 'code' && !lexer.traits.parser);
  const isSetting = /^\s*(?:- )?["\w.-]+ ?[:=]/.test(line) && /^[:="]$/.test(original.tokens[removed.end]?.text ?? '');
  const phrase = textOf(original.code, coveredBy(original, removed));
  const isPhraseInOtherScript = PLAIN_WORDS.test(phrase) && OTHER_SCRIPT.test(to ?? '') && !looksLikeCommand(line);
  const isUnsure =
    isOnlyWords || isPhraseInOtherScript || (lexer.genre === 'plain' && !looksLikeCommand(line) && !isSetting);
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

/** Whether a name of the block's own is defined under another word, or a key has where other names do. */
function isRenamed({ comparison, renamed }: Basis, fault: Change): boolean {
  const { original, translated } = comparison;
  const owns = (side: Lexed, name: string): boolean => definedNames(side).has(name) || declaredInTypes(side).has(name);
  return (asTokens(comparison, fault) ?? []).some(({ kind, from, to, theirs }) => {
    if (kind !== 'name' || renamed.has(from) || findMistyping(to, from)) return false;
    const isDefinedAnew = owns(translated, to);
    const isKey = renamed.size > 0 && roleOf(original.tokens, theirs) === 'key' && !isTypo(from, to);
    return isKey || (owns(original, from) && isDefinedAnew && !isTypo(from, to));
  });
}

/** `branchName` or `get_integer`: most such names in an example are its author's. */
const COMPOUND_NAME = /\p{Ll}\p{Lu}|\p{L}_\p{L}/u;

/** Whether a word of a command is a flag, the program or its subcommand. The rest is the reader's to name. */
function belongsToProgram({ code, tokens }: Lexed, index: number): boolean {
  const token = tokens[index] as Token;
  const before = code.slice(linesAround(code, token).start, token.start).replace(/^\s*[$>] /, '');
  const isFlag = /(?:^|\s)--?[\w-]*$/.test(before);
  const isKey = /^[:=]/.test(code.slice(token.end));
  const isValue = /^\s*(?:export )?[A-Z_]+=$/.test(before);
  const words = before.trimStart().split(/\s+/);
  const isProgramOrSubcommand = words.length === 1 || (words.length === 2 && !takesName(words[0]));
  const opensCommand = isProgramOrSubcommand && !/^[./]/.test(code.slice(token.end));
  return isFlag || isKey || (opensCommand && !isValue);
}

/** Whether a word was swapped for another, in a place where nothing shows that a program expects it. */
function swapsFreeWord({ comparison }: Basis, fault: Change): boolean {
  const { original, translated, lexer } = comparison;
  const { tokens } = original;
  return (asTokens(comparison, fault) ?? []).some(({ kind, from, to, theirs }) => {
    if (kind !== 'name' || !isName(tokens[theirs]) || findMistyping(to, from) || isTypo(from, to)) return false;
    if (COMPOUND_NAME.test(from) && COMPOUND_NAME.test(to)) return true;
    if (lexer.genre !== 'code') return COMPOUND_NAME.test(from) || !belongsToProgram(original, theirs);
    const isThroughout = !translated.tokens.some(({ text }) => text === from);
    const isSymbol = roleOf(tokens, theirs) === 'key' || tokens[theirs - 1]?.text === ':';
    return isThroughout && Boolean(lexer.traits.hasSymbols) && isSymbol;
  });
}

/** Words that the original itself has in a script such as Chinese are a sample of text. */
const isSampleOfOtherScript = ({ comparison: { original } }: Basis, { removed }: Change): boolean =>
  tokensIn(original, removed).some(({ text }) => /\p{Lo}/u.test(text));

const MIN_PHRASE_WORDS = 3;

/** Whether a string has other words as a whole, or does so in a block whose names are the translator's too. */
function rewordsString({ comparison, faults, renamed }: Basis, fault: Change): boolean {
  const isAtWork = renamed.size > 0 || faults.length < comparison.changes.length;
  const partsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return (asTokens(comparison, fault) ?? []).some(({ kind, from, to }) => {
    const isAllNew =
      kind === 'string' && !findMistyping(to, from) && !partsOf(to).some((word) => partsOf(from).includes(word));
    return isAllNew && (isAtWork || partsOf(from).length >= MIN_PHRASE_WORDS);
  });
}

/** Why a fault may be words or a name of the translator's own. */
export function mayBeMeant(basis: Basis, fault: Change): string | undefined {
  const isTranslation =
    mayBeText(basis, fault) ||
    isSampleOfOtherScript(basis, fault) ||
    isBesideLocalised(basis, fault) ||
    rewordsString(basis, fault) ||
    (asTokens(basis.comparison, fault) ?? []).some((substitution) => mayBeLocalised(basis, substitution));
  if (isTranslation) return 'These words may have been translated on purpose.';
  return isRenamed(basis, fault) || swapsFreeWord(basis, fault)
    ? 'This name may have been translated on purpose.'
    : undefined;
}
