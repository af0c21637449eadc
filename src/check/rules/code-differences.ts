import { positionInBlock } from '../../markdown/page.ts';
import { findForeignCharacter } from '../compare/foreign-characters.ts';
import { groupByLine, type Difference } from '../compare/differences.ts';
import { onEditedLines } from '../compare/edited-lines.ts';
import { placeholdersIn } from '../languages/wording/placeholders.ts';
import type { ComparedPair, PagePair } from '../compare/compare-pages.ts';
import { findBreakage } from '../languages/syntax/syntax-error.ts';
import { coveredBy } from '../languages/token-runs.ts';
import { textOf, type Lexed, type Range } from '../languages/token.ts';
import { isSameExample } from '../compare/same-example.ts';
import { identityOf } from '../pair/likeness.ts';
import { quote, type Draft } from './rule.ts';
import { perObject } from '../read/remember.ts';
import type { Comparison } from '../compare/compare-code.ts';

type Kind = 'code' | 'character' | 'placeholder';
type Explained = Draft & { kind: Kind };

/** A block that differs in more places than this is out of date, and one more finding would say nothing new. */
const MAX_PER_BLOCK = 4;
const explained = new WeakMap<ComparedPair, Explained[]>();

function explain(difference: Difference, { original, translated }: ComparedPair): Pick<Explained, 'kind' | 'message'> {
  const [expected, actual] = [textOf(original.code, difference.expected), textOf(translated.code, difference.actual)];
  if (!actual) return { kind: 'code', message: 'Code that the original has is missing here.' };
  if (!expected) return { kind: 'code', message: 'This code is not in the original.' };

  const foreign = findForeignCharacter(difference.added, expected);
  // In a line that was translated wholesale, the characters are beside the point.
  if (
    foreign &&
    actual.indexOf(foreign.character, difference.offset - difference.actual.start) ===
      difference.offset - difference.actual.start
  ) {
    return { kind: 'character', message: `The character ${foreign.name} is not in the original code.` };
  }
  const [theirs, ours] = [placeholdersIn(expected), placeholdersIn(actual, true)];
  const differsAt = difference.originalOffset - difference.expected.start;
  const lost = theirs.find((name) =>
    expected.slice(Math.max(0, differsAt - name.length + 1), differsAt + name.length).includes(name),
  );
  const gained = ours.find((name) => !theirs.includes(name));
  if (lost && gained)
    return { kind: 'placeholder', message: `The placeholder ${quote(lost)} has become ${quote(gained)}.` };
  if (lost && !actual.includes(lost))
    return { kind: 'placeholder', message: `The placeholder ${quote(lost)} is lost.` };
  const spaceOnly = difference.removed.replace(/[ \t\n]/g, '') === difference.added.replace(/[ \t\n]/g, '');
  return {
    kind: 'code',
    message: spaceOnly
      ? 'The indentation or spacing differs from the original, and here it changes the meaning.'
      : 'This line differs from the original code.',
  };
}

/** A difference as a draft, with both sides' lines. */
export function locate(difference: Difference, { original, translated }: ComparedPair): Omit<Draft, 'message'> {
  const { line, column } = positionInBlock(translated, difference.offset);
  return {
    line,
    column,
    originalLine: positionInBlock(original, difference.originalOffset).line,
    expected: textOf(original.code, difference.expected),
    actual: textOf(translated.code, difference.actual),
    block: translated,
    originalBlock: original,
  };
}

function replacement({ original, translated }: ComparedPair): Explained {
  return {
    ...positionInBlock(translated, 0),
    kind: 'code',
    message: 'This block is another example than the one that the original has here.',
    originalLine: original.codeLine,
    expected: original.code,
    actual: translated.code,
    block: translated,
    originalBlock: original,
    subject: `${identityOf(original)}\0${identityOf(translated)}`,
  };
}

/** Locales that follow one version share a comparison. */
const differencesIn = perObject((comparison: Comparison) =>
  onEditedLines(comparison, groupByLine(comparison, comparison.changes)),
);

/** A finding for each line on which the comparison has changes. */
export function describeChanges(pair: ComparedPair): Explained[] {
  const { comparison } = pair;
  const differences = differencesIn(comparison);
  const isReplaced = differences.length > 1 || comparison.original.code.trim().includes('\n');
  if (isReplaced && comparison.lexer.mode !== 'ruleset 1' && !isSameExample(comparison)) return [replacement(pair)];
  return differences.slice(0, MAX_PER_BLOCK).map((difference, index) => {
    const { kind, message } = explain(difference, pair);
    const covered = index === MAX_PER_BLOCK - 1 ? differences.slice(index) : [difference];
    return {
      kind,
      message: covered.length > 1 ? `${message} The block differs in more places below.` : message,
      subject: covered.map(({ removed, added }) => `${removed}\0${added}`).join('\0'),
      ...locate(difference, pair),
    };
  });
}

const haveSameLetters = perObject(
  ({ original, translated }: Comparison): boolean =>
    identityOf(original).replace(/\W+/g, '') === identityOf(translated).replace(/\W+/g, ''),
);

/** Whether the translator has only put right the punctuation of an original that does not parse. */
async function isRepair({ original, translated, comparison }: ComparedPair): Promise<boolean> {
  const letters = (side: Lexed, run: Range): string =>
    textOf(side.code, coveredBy(side, run)).replace(/[^\p{L}\d]/gu, '');
  const onlyPunctuation = comparison.changes.every(
    ({ removed, added }) => letters(comparison.original, removed) === letters(comparison.translated, added),
  );
  const mayBe = comparison.lexer.mode === 'ordinary' && (onlyPunctuation || haveSameLetters(comparison));
  return mayBe && (await findBreakage({ ...original, code: translated.code }, original.code)) !== undefined;
}

/** Each difference in code is of one kind, and so one rule reports it. */
export async function differencesOfKind(kind: Kind, { differing }: PagePair): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const pair of differing().filter(({ comparison }) => comparison.changes.length > 0)) {
    const all = explained.get(pair) ?? ((await isRepair(pair)) ? [] : describeChanges(pair));
    explained.set(pair, all);
    drafts.push(...all.filter((draft) => draft.kind === kind));
  }
  return drafts;
}
