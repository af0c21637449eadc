import type { CodeBlock, Page } from '../../markdown/page.ts';
import { perObject } from '../read/remember.ts';
import { withoutInlineCode } from '../../markdown/inline.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { findMistyping } from '../compare/foreign-characters.ts';
import { findUntranslated } from '../compare/untranslated.ts';
import { isCloser, isOpener } from '../languages/brackets.ts';
import { definedNames, usedNames } from '../languages/names.ts';
import { isSound } from '../languages/syntax/syntax-error.ts';
import { coveredBy, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed } from '../languages/token.ts';
import { comparedValues, contentOf } from '../languages/wording/literals.ts';
import { withoutUsualComments } from '../pair/likeness.ts';
import { quote } from '../rules/rule.ts';
import { mentions } from './localised/page-code.ts';
import { asTokens } from './localised/substitutions.ts';
import type { Basis } from './verdict.ts';
import { squeezed } from '../read/squeezed.ts';

type SlipTest = (change: Change, basis: Basis, pair: PagePair) => string | undefined;

const written = (side: Lexed, run: Change['added']): string => textOf(side.code, coveredBy(side, run));
const inLowerCase = perObject(({ text }: Page) => text.toLowerCase());
const commentsOf = perObject(({ code, asides }: Lexed) =>
  asides.flatMap((aside) => (aside.kind === 'comment' ? squeezed(textOf(code, aside)) : [])).join('\n'),
);
const MIN_SWALLOWED = 5;

const foreignCharacter: SlipTest = ({ removed, added }, { comparison: { original, translated } }) => {
  const inCode = (side: Lexed, run: Change['added']): string =>
    tokensIn(side, run)
      .flatMap(({ kind, text }) => (kind !== 'string' || !/\s/.test(text) ? text : []))
      .join(' ');
  const name = findMistyping(inCode(translated, added), inCode(original, removed));
  return name && `The character ${name} stands in the code.`;
};

const changedSpacing: SlipTest = ({ removed, added }, { comparison: { original, translated } }) =>
  squeezed(written(original, removed)) === squeezed(written(translated, added))
    ? 'Only spacing differs, and here it changes the meaning.'
    : undefined;

const swallowedLine: SlipTest = ({ removed, added }, { comparison: { original, translated } }) => {
  if (removed.end - removed.start <= added.end - added.start) return undefined;
  const lines = textOf(original.code, linesAround(original.code, coveredBy(original, removed))).split('\n');
  const isInComment = (side: Lexed, line: string): boolean => commentsOf(side).includes(line);
  const isSwallowed = (line: string): boolean =>
    line.length >= MIN_SWALLOWED && isInComment(translated, line) && !isInComment(original, line);
  return lines.map((line) => squeezed(withoutUsualComments(line))).some(isSwallowed)
    ? 'A comment has swallowed a line of code.'
    : undefined;
};

const doubledCode: SlipTest = ({ removed, added }, { comparison: { translated } }) => {
  const length = added.end - added.start;
  const at = (start: number): string =>
    tokensIn(translated, { start: Math.max(0, start), end: start + length })
      .map(({ text }) => text)
      .join(' ');
  const isDoubled =
    removed.start === removed.end &&
    length > 1 &&
    [added.start - length, added.end].some((start) => at(start) === at(added.start));
  return isDoubled ? 'Code stands here twice.' : undefined;
};

/** A word that the original never has, and that is in another script or in the translation's own prose. */
const translatedWord: SlipTest = (change, { comparison }, pair) => {
  const { original, translation } = pair;
  const { translated } = comparison;
  const prose = (word: string): boolean =>
    !findUntranslated(pair).isWholePage &&
    translation.page.paragraphs.some(
      ({ line }) =>
        translation.page.lines[line - 1]?.includes(word) &&
        mentions(withoutInlineCode(translation.page.lines[line - 1] ?? '').replace(/\]\([^)]*\)|<[^>]*>/g, ''), word),
    );
  const isBare = (text: string): boolean => /^[\p{L}\p{M}]{2,}$/u.test(text);
  const words = tokensIn(translated, change.added)
    .map(({ text }) => contentOf(text))
    .filter(isBare);
  const isNew = (word: string): boolean =>
    !comparison.original.code.includes(word) && !inLowerCase(original.page).includes(word.toLowerCase());
  const word = words.find(
    (found) => isNew(found) && (/[^\0-~]/.test(found) || (/^\p{L}\p{Ll}{3,}$/u.test(found) && prose(found))),
  );
  return word && `${quote(word)} is a word of the translation's language, where a program reads it.`;
};

const changedComparedValue: SlipTest = (change, { comparison }) => {
  const [theirs, ours] = [comparedValues(comparison.original), comparedValues(comparison.translated)];
  const strings = comparison.translated.tokens
    .filter(({ kind }) => kind === 'string')
    .map(({ text }) => contentOf(text));
  const halfChanged = asTokens(comparison, change)?.find(
    ({ kind, from, to }) =>
      kind === 'string' &&
      theirs.has(contentOf(from)) &&
      strings.includes(contentOf(from)) &&
      ours.has(contentOf(from)) !== ours.has(contentOf(to)),
  );
  return halfChanged && `The value ${quote(halfChanged.from)} is compared, and was changed in only some places.`;
};

const halfRenamed: SlipTest = (change, { comparison }) => {
  const { original, translated } = comparison;
  const isUndefined = (name: string): boolean => usedNames(translated).has(name) && !definedNames(translated).has(name);
  const found = asTokens(comparison, change)?.find(
    ({ kind, from, to }) =>
      kind === 'name' &&
      definedNames(original).has(from) &&
      (isUndefined(from) || (isUndefined(to) && definedNames(translated).has(from) && !original.code.includes(to))),
  );
  return found && `${quote(found.from)} has become ${quote(found.to)} in only some places.`;
};

const lostBracket: SlipTest = ({ removed, added }, { comparison: { original, translated } }) => {
  const balance = ({ tokens }: Lexed): number =>
    tokens.reduce((sum, { text }) => sum + Number(isOpener(text)) - Number(isCloser(text)), 0);
  const strayQuotes = ({ tokens }: Lexed): number =>
    tokens.filter(({ text }) => text === '"' || text === "'").length % 2;
  const isAboutThem = [...tokensIn(original, removed), ...tokensIn(translated, added)].some(({ text }) =>
    /^[()[\]{}"']$/.test(text),
  );
  if (!isAboutThem) return undefined;
  const isUneven =
    (balance(original) === 0 && balance(translated) !== 0) || strayQuotes(translated) > strayQuotes(original);
  return isUneven ? 'A bracket or quote has no partner.' : undefined;
};

const SLIPS = [foreignCharacter, swallowedLine, changedSpacing, doubledCode, changedComparedValue, halfRenamed];
const MAX_EXAMINED = 20;

function firstOf(tests: SlipTest[], pair: PagePair, basis: Basis): string | undefined {
  for (const test of tests) {
    for (const fault of basis.faults.slice(0, MAX_EXAMINED)) {
      const reason = test(fault, basis, pair);
      if (reason) return reason;
    }
  }
  return undefined;
}

/** Evidence of damage that needs no history: a kind of change that no author of the original would have made. */
export async function findSlip(pair: PagePair, basis: Basis, block: CodeBlock): Promise<string | undefined> {
  const slip = firstOf(SLIPS, pair, basis);
  if (slip) return slip;
  const unpaired = firstOf([lostBracket], pair, basis);
  return unpaired && !(await isSound(block)) ? unpaired : undefined;
}

export const findTranslatedWord = (pair: PagePair, basis: Basis): string | undefined =>
  firstOf([translatedWord], pair, basis);

export const isSlip = (pair: PagePair, basis: Basis, fault: Change): boolean =>
  [...SLIPS, lostBracket, translatedWord].some((test) => test(fault, basis, pair) !== undefined);

/** A slip that can make today's code pass for an old version's, by hiding a line. */
export const findHidingSlip = (pair: PagePair, basis: Basis): string | undefined =>
  basis.faults.length === 1 ? firstOf([foreignCharacter, swallowedLine], pair, basis) : undefined;
