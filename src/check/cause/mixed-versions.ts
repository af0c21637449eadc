import type { CodeBlock } from '../../markdown/page.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { Comparison } from '../compare/compare-code.ts';
import { definedNames, usedNames } from '../languages/names.ts';
import { coveredBy, fillsLines, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Range, type Token } from '../languages/token.ts';
import type { Case } from './case.ts';
import { mentions } from './localised/page-code.ts';
import { asTokens } from './localised/substitutions.ts';
import type { Basis } from './verdict.ts';

const touches = ({ added: one }: Change, { added: other }: Change): boolean =>
  one.start <= other.end + 1 && other.start <= one.end + 1;

const spelling = (tokens: Token[]): string => `\0${tokens.map(({ key }) => key).join('\0')}\0`;

/** Whether the translation uses a name that a version of the block defines, and that it does not define itself. */
function leavesNameUndefined(comparisons: Comparison[]): boolean {
  const [first] = comparisons;
  if (!first) return false;
  const [defined, used] = [definedNames(first.translated), usedNames(first.translated)];
  const isLeftOver = (name: string): boolean => used.has(name) && !defined.has(name);
  return comparisons.some(({ original }) => [...definedNames(original)].some(isLeftOver));
}

/** Whether a block took some of the original's updates and not others, and still holds together. */
export function mixesVersions({ settings }: Case, block: CodeBlock, basis: Basis, versions: CodeBlock[]): boolean {
  const others = versions
    .map((version) => compareWith(version, block.code, settings))
    .filter(({ translated }) => translated.tokens.length === basis.comparison.translated.tokens.length);
  const { translated } = basis.comparison;
  const hasLines = ({ added }: Change, { original }: Comparison): boolean => {
    const lines = linesAround(translated.code, coveredBy(translated, added));
    const own = translated.tokens.filter(({ start }) => start >= lines.start && start < lines.end);
    return spelling(original.tokens).includes(spelling(own));
  };
  const isWitness = (fault: Change, other: Comparison): boolean => {
    const replaces = fault.added.start < fault.added.end && fault.removed.start < fault.removed.end;
    const isOnOneLine = !textOf(
      basis.comparison.original.code,
      coveredBy(basis.comparison.original, fault.removed),
    ).includes('\n');
    const keepsLine =
      !fillsLines(basis.comparison.original, fault.removed) && isOnOneLine && fault.removed.start < fault.removed.end;
    return (
      !other.changes.some((change) => touches(change, fault)) ||
      ((replaces || keepsLine) && hasLines(fault, other) && !hasLines(fault, basis.comparison))
    );
  };
  // The original renamed something, and so did the translation, on a line that has had other changes too.
  const sharesRenaming = (fault: Change, { original }: Comparison): boolean => {
    const has = (name: string): boolean => original.tokens.some(({ text }) => text === name);
    return (
      asTokens(basis.comparison, fault)?.every(({ kind, from, to }) => kind !== 'word' && has(to) && !has(from)) ??
      false
    );
  };
  const sharesEdit = ({ removed, added }: Change, { original }: Comparison): boolean => {
    const inContext = ({ tokens }: Lexed, run: Range): string =>
      spelling(tokens.slice(Math.max(0, run.start - 1), run.end + 1));
    const other = spelling(original.tokens);
    return (
      added.start < added.end &&
      other.includes(inContext(translated, added)) &&
      !other.includes(inContext(basis.comparison.original, removed))
    );
  };
  const witnesses = basis.faults.map((fault) =>
    others.find((other) => isWitness(fault, other) || sharesRenaming(fault, other) || sharesEdit(fault, other)),
  );
  return witnesses.every((witness) => witness !== undefined) && !leavesNameUndefined([basis.comparison, ...witnesses]);
}

/**
 * Whether an old block departs from its version only in words that the original has used. Maintainers search and
 * replace across all locales, and so make blocks that no version had.
 */
export function wasSweptAlong({ past, original }: Case, { comparison, faults }: Basis): boolean {
  const codes = [...past.codes().map(({ block }) => block.code), original.page.text];
  const usesKnownWords = ({ removed, added }: Change): boolean => {
    const written = (side: Lexed, run: Range): string => textOf(side.code, coveredBy(side, run));
    const words = written(comparison.translated, added).match(/[\p{L}\p{M}\d_]+/gu) ?? [];
    const losesLines =
      written(comparison.original, removed).split('\n').length >
      written(comparison.translated, added).split('\n').length + 1;
    return words.length > 0 && !losesLines && words.every((word) => codes.some((code) => mentions(code, word)));
  };
  const hasWords = ({ removed, added }: Change): boolean =>
    [...tokensIn(comparison.original, removed), ...tokensIn(comparison.translated, added)].some(({ text }) =>
      /[\p{L}\d]/u.test(text),
    );
  const isMinor = (fault: Change): boolean =>
    !hasWords(fault) || (fault.added.start === fault.added.end && !fillsLines(comparison.original, fault.removed));
  return (
    faults.some(usesKnownWords) &&
    faults.every((fault) => usesKnownWords(fault) || isMinor(fault)) &&
    !leavesNameUndefined([comparison])
  );
}

/** Whether an old block departs from its version only by losing words that today's lacks, for words that it has. */
export function movesTowards(today: CodeBlock, { comparison, faults }: Basis): boolean {
  const wordsIn = (side: Lexed, run: Range): string[] =>
    textOf(side.code, coveredBy(side, run)).match(/[\p{L}\p{M}\d_]+/gu) ?? [];
  const isCurrent = (word: string): boolean => mentions(today.code, word);
  const isUpdate = ({ removed, added }: Change): boolean =>
    !wordsIn(comparison.original, removed).every(isCurrent) && wordsIn(comparison.translated, added).every(isCurrent);
  return faults.every(isUpdate) && !leavesNameUndefined([comparison]);
}
