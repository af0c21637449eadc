import { perObject } from '../read/remember.ts';
import type { Lexer } from '../languages/lexer.ts';
import { startsLine, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Range, type Region, type Token } from '../languages/token.ts';
import { rewordingTest } from '../languages/wording/rewording.ts';
import { findChanges } from './changes.ts';
import { withoutReordering } from './reordered-sentences.ts';
import { haveSameOutline } from './same-outline.ts';
import { snapToLines } from './snap-to-lines.ts';

export interface Comparison {
  lexer: Lexer;
  original: Lexed;
  translated: Lexed;
  /** Where the code is not the same. */
  changes: Change[];
  /** Where strings or words for people were translated. */
  rewordings: Change[];
}

/** After a misplaced line or a lost bracket, the next lines seem to be at another depth, though they have not moved. */
function withoutKnockOn(original: Lexed, translated: Lexed, change: Change): Change {
  const { removed, added } = change;
  const [theirs, ours] = [tokensIn(original, removed).at(-1), tokensIn(translated, added).at(-1)];
  if (!theirs || theirs.text !== ours?.text) return change;
  const lead = ({ code }: Lexed, token: Token): string => code.slice(linesAround(code, token).start, token.start);
  if (lead(original, theirs).trim() !== '' || lead(original, theirs) !== lead(translated, ours)) return change;
  return { removed: { ...removed, end: removed.end - 1 }, added: { ...added, end: added.end - 1 } };
}

const keys = perObject(({ tokens }: Lexed): string[] => tokens.map(({ key }) => key));

function compareTokens(original: Lexed, translated: Lexed, lexer: Lexer, locale: string): Comparison {
  const both: [string[], string[]] = [keys(original), keys(translated)];
  const found = findChanges(...both, (left, right) => startsLine(original, left) && startsLine(translated, right));
  const all = snapToLines(found, original, translated, both);
  const comparison: Comparison = { lexer, original, translated, changes: [], rewordings: [] };
  const isRewording = rewordingTest(original, translated, lexer, locale);
  for (const whole of all) {
    const trimmed = withoutKnockOn(original, translated, whole);
    const onlyKnockOn = trimmed.removed.start === trimmed.removed.end && trimmed.added.start === trimmed.added.end;
    if (onlyKnockOn && comparison.changes.length > 0) continue;
    const change = onlyKnockOn ? whole : trimmed;
    (isRewording(change) ? comparison.rewordings : comparison.changes).push(change);
  }
  return comparison;
}

const GROUPS_OR_SEPARATES = /^[(),;]$/;

function isOnlyFormatted({ original, translated, changes, lexer }: Comparison): boolean {
  const onlyGroups = (side: Lexed, run: Range): boolean =>
    tokensIn(side, run).every(({ text }) => GROUPS_OR_SEPARATES.test(text));
  return (
    changes.every(({ removed, added }) => onlyGroups(original, removed) && onlyGroups(translated, added)) &&
    Boolean(lexer.traits.parser?.sameTree?.(original.code, translated.code))
  );
}

export function compareCode(original: Lexed, translated: Lexed, lexer: Lexer, locale: string): Comparison {
  if (haveSameOutline(original, translated, lexer)) return { lexer, original, translated, changes: [], rewordings: [] };
  const comparison = compareTokens(original, translated, lexer, locale);
  const mayBeStyle = comparison.changes.length > 0 && lexer.mode === 'ordinary';
  if (mayBeStyle && isOnlyFormatted(comparison)) return { ...comparison, changes: [] };
  const collapsed = mayBeStyle && withoutReordering(original, translated, lexer);
  return collapsed ? compareTokens(...collapsed, lexer, locale) : comparison;
}

/** The first piece of JSX or HTML text, label or output that is not as in the original. */
export function firstChangedText({ original, translated }: Comparison): { theirs?: Region; ours?: Region } | undefined {
  const texts = ({ regions }: Lexed): Region[] => regions.filter(({ kind }) => kind === 'text');
  const squeezed = ({ code }: Lexed, regions: Region[]): string[] =>
    regions.map((region) => textOf(code, region).replace(/\s+/g, ''));
  const [theirs, ours] = [texts(original), texts(translated)];
  const [left, right] = [squeezed(original, theirs), squeezed(translated, ours)];
  if (left.join('') === right.join('')) return undefined;
  const differing = left.findIndex((text, index) => text !== right[index]);
  const index = differing === -1 ? left.length : differing;
  return { theirs: theirs[index], ours: ours[index] };
}
