import { findUntranslated } from '../../compare/untranslated.ts';
import { textOf, tokensIn } from '../../languages/token.ts';
import { placeholdersIn } from '../../languages/wording/placeholders.ts';
import type { Comparison } from '../../compare/compare-code.ts';
import type { ComparedPair, PagePair } from '../../compare/compare-pages.ts';
import { roleOf } from '../../languages/names.ts';
import type { Change } from '../../languages/token-runs.ts';
import { contentOf, isCompared, surroundingsOf } from '../../languages/wording/literals.ts';
import { isTranslatedString, unquote } from '../../languages/wording/strings.ts';
import { quote } from '../../rules/rule.ts';
import { isCoinedWordRenamed } from './coined-words.ts';
import { differsInFreeParts, isLocalValue } from './local-values.ts';
import { isLeftInProse, isOnlyData, isOwnNameRenamed, isOwnDataRenamed, type Scope } from './own-names.ts';
import { mentions, wholeName } from './page-code.ts';
import { useOfString } from './sample-data.ts';
import { isExampleAddress, isOwnWordRenamed, switchesLanguage } from './stand-ins.ts';
import { argumentAround, asTokens, asWord, type Substitution } from './substitutions.ts';
import { once } from '../../read/remember.ts';

export interface Localisation {
  /** The changes that it does not explain. */
  faults: Change[];
  renamed: Map<string, string>;
  /** What was localised first. */
  reason?: string;
}

type SampleTest = (string: Substitution) => boolean;

/** A block with more is another text. */
const MAX_CHANGES = 300;
const MANY_BLOCKS = 3;

export function withNewNames(text: string, renamed: Map<string, string>): string {
  return [...renamed].reduce(
    (done, [from, to]) => (mentions(done, from) ? done.replace(wholeName(from), () => to) : done),
    text,
  );
}

function explainValue(scope: Scope, from: string, to: string): string | undefined {
  if (isLocalValue(from, to)) return "A value is that of the translation's country.";
  return differsInFreeParts(scope, from, to) ? "A part that is the reader's to choose has another name." : undefined;
}

function explainWord(scope: Scope, from: string, to: string): string | undefined {
  if (switchesLanguage(scope, from, to)) return "A value names the translation's language.";
  if (isExampleAddress(from, to)) return `The example address ${quote(from)} has become ${quote(to)}.`;
  if (isOwnWordRenamed(scope, from, to) || isCoinedWordRenamed(scope, from, to))
    return `The page calls its ${quote(from)} ${quote(to)} throughout.`;
  return explainValue(scope, from, to);
}

function explainString(
  scope: Scope,
  substitution: Substitution,
  renamed: Map<string, string>,
  isSample: SampleTest,
): string | undefined {
  const { original } = scope.comparison;
  const { to, theirs } = substitution;
  const token = original.tokens[theirs];
  if (!token || isCompared(original.tokens, theirs) || !unquote(token.text).quote !== !unquote(to).quote)
    return undefined;
  const from = withNewNames(token.text, renamed);
  if (
    from !== token.text &&
    (contentOf(from) === contentOf(to) || isTranslatedString(from, to, surroundingsOf(original.code, token)))
  )
    return 'A string holds a name that was changed throughout.';
  const [old, next] = [contentOf(token.text), contentOf(to)];
  const isOneWord = !/\s/.test(old) || old.startsWith('<');
  const word = isOneWord ? explainWord(scope, old, next) : explainValue(scope, old, next);
  return (
    word ??
    (isSample(substitution) || (from !== substitution.from && isSample({ ...substitution, from }))
      ? 'Sample data was translated.'
      : undefined)
  );
}

const wideLocalisers = new WeakMap<PagePair['differing'], boolean>();

/** Whether several blocks of a page have strings in other words, and are otherwise as in the original. */
function localisesWidely({ differing }: PagePair): boolean {
  const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '').toLowerCase();
  const isReworded = ({ kind, from, to }: Substitution): boolean =>
    kind === 'string' && !/[/\\]/.test(from) && !/\d/.test(from) && lettersOf(from) !== lettersOf(to);
  const hasOtherWords = ({ comparison }: ComparedPair): boolean =>
    comparison.changes.length > 0 &&
    comparison.changes.every((change) => asTokens(comparison, change)?.every(isReworded));
  const found = wideLocalisers.get(differing) ?? differing().filter(hasOtherWords).length >= MANY_BLOCKS;
  wideLocalisers.set(differing, found);
  return found;
}

/**
 * Makes a function that says whether a changed string is sample data. A slip stands alone, so a string that might be
 * read by a program passes only where the translator was plainly at work on the page's data or names.
 */
function sampleTest(scope: Scope, strings: Substitution[], renamed: Map<string, string>): SampleTest {
  const countSigns = once(() => {
    const distinct = new Map(strings.map((string) => [string.from, string]));
    return renamed.size + [...distinct.values()].filter((string) => useOfString(scope, string)).length;
  });
  return (string) => {
    const use = useOfString(scope, string);
    if (use !== 'plausible') return use === 'sample';
    const { translated } = scope.comparison;
    const isEchoed = translated.asides.some((aside) => mentions(textOf(translated.code, aside), contentOf(string.to)));
    const isRepeated =
      isEchoed || strings.filter(({ from, to }) => from === string.from && to === string.to).length > 1;
    return isRepeated || countSigns() > 1 || localisesWidely(scope.pair);
  };
}

/** `RELEASE_NAME` or `[flags]`, in the sketch of a command. */
function isUsageWord({ original: { tokens, code }, lexer }: Comparison, { from, theirs }: Substitution): boolean {
  const [previous, token] = [tokens[theirs - 1], tokens[theirs]];
  if (lexer.genre === 'code' || !token || !previous || token.space.includes('\n')) return false;
  const after = code.charAt(token.start + from.length);
  const isArgument =
    /^[A-Z][A-Z_]+$/.test(from) &&
    token.space !== '' &&
    after !== '=' &&
    !/^(?:export|unset|-+\w*)$/.test(previous.text) &&
    tokens[theirs - 2]?.text !== '-';
  return (
    (isArgument && /^(?:[A-Z]+_)*(?:NAME|PATH|FILE|DIR|URL|ID|VERSION|VALUE|KEY|TOKEN)$/.test(from)) ||
    (previous.text === '[' && previous.space !== '' && after === ']')
  );
}

const isPlaceholderIn = ({ original, lexer }: Comparison, word: string): boolean =>
  !lexer.traits.parser && !lexer.traits.regions && placeholdersIn(original.code).includes(word);

/** On a page that nobody has translated, other plain words in a block are those of an older original. */
const isUntouched = ({ pair, comparison: { translated, changes } }: Scope): boolean =>
  findUntranslated(pair).isWholePage &&
  changes.every(({ added }) => tokensIn(translated, added).every(({ text }) => /^[\0-~]*$/.test(text)));

/** Which of a block's changes a translator made on purpose, and so that the example still works. */
export function findLocalisation(scope: Scope): Localisation {
  const { pair, comparison } = scope;
  const { changes } = comparison;
  const renamed = new Map<string, string>();
  if (pair.exact || changes.length === 0 || changes.length > MAX_CHANGES || isUntouched(scope))
    return { faults: changes, renamed };

  const split = changes.map((change) => asTokens(comparison, change));
  const names = split.flatMap((substitutions) => substitutions?.filter(({ kind }) => kind === 'name') ?? []);
  const isOneToOne = ({ from, to }: Substitution): boolean =>
    names.every((other) => (other.from === from) === (other.to === to));
  const sound = new Set(names.filter((name) => isOneToOne(name) && isOwnNameRenamed(scope, name)));
  const strings = split.flatMap((substitutions) => substitutions?.filter(({ kind }) => kind === 'string') ?? []);
  // Where a translator has been at work on several of a block's words, bare values and keys are among them.
  const isAtWork = new Set([...names, ...strings].map(({ from }) => from)).size + comparison.rewordings.length > 2;
  const isRepeated = ({ from }: Substitution): boolean => names.filter((other) => other.from === from).length > 1;
  for (const name of isAtWork ? names : []) {
    const isKey = roleOf(comparison.original.tokens, name.theirs) === 'key';
    if ((!isKey || isRepeated(name)) && isOneToOne(name) && isOnlyData(scope, name) && !isLeftInProse(scope, name.from))
      sound.add(name);
  }
  for (const name of sound.size > 0 ? names : [])
    if (isOneToOne(name) && isOwnDataRenamed(scope, name)) sound.add(name);
  for (const { from, to } of sound) renamed.set(from, to);

  const isSample = sampleTest(scope, strings, renamed);
  const explain = (substitution: Substitution): string | undefined => {
    const { kind, from, to } = substitution;
    if (kind === 'string') return explainString(scope, substitution, renamed, isSample);
    return sound.has(substitution) ? `The page calls its ${quote(from)} ${quote(to)} throughout.` : undefined;
  };
  const explainArgument = ({ removed, added }: Change): string | undefined =>
    explainValue(scope, argumentAround(comparison.original, removed), argumentAround(comparison.translated, added));
  const reasons = changes.map((change, index) => {
    const found = split[index]?.map(explain);
    if (found?.every(Boolean)) return found[0];
    // In a program, a bare word is a name, and has been judged as one.
    const word = asWord(comparison, change);
    const isBareValue =
      word &&
      (comparison.lexer.genre !== 'code' ||
        (word.from.startsWith('<') && (/[-_ ]/.test(word.from) || isPlaceholderIn(comparison, word.from))) ||
        word.from.includes('-'));
    if (word && isUsageWord(comparison, word)) return 'A word that stands for an argument was translated.';
    const asValue = isBareValue ? explainWord(scope, word.from, word.to) : undefined;
    return asValue ?? (comparison.lexer.genre === 'code' ? undefined : explainArgument(change));
  });
  return { faults: changes.filter((_, index) => !reasons[index]), renamed, reason: reasons.find(Boolean) };
}
