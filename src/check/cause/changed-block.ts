import { distance } from 'fastest-levenshtein';
import type { CodeBlock } from '../../markdown/page.ts';
import { compareWith, lexBlock } from '../compare/compare-blocks.ts';
import type { Comparison } from '../compare/compare-code.ts';
import { isSameExample } from '../compare/same-example.ts';
import { mayParseDifferently } from '../compare/same-syntax.ts';
import { isMarkedAsOutput } from '../languages/guess-language.ts';
import { mayShareGrammar } from '../languages/language.ts';
import { findBreakage, findCertainSyntaxError } from '../languages/syntax/syntax-error.ts';
import { coveredBy, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf, type Lexed, type Range } from '../languages/token.ts';
import { likeness } from '../pair/likeness.ts';
import { once } from '../read/remember.ts';
import { describeChanges } from '../rules/code-differences.ts';
import type { Case } from './case.ts';
import { definedNames } from '../languages/names.ts';
import { quote } from '../rules/rule.ts';
import { isLeftInProse } from './localised/own-names.ts';
import { asTokens } from './localised/substitutions.ts';
import { findLocalisation } from './localised/localisation.ts';
import { mixesVersions, movesTowards, wasSweptAlong } from './mixed-versions.ts';
import {
  inLanguageOf,
  lastSeen,
  likelyOrigins,
  originsByPlace,
  originsByShape,
  promisingVersionTest,
  sameOrigins,
  standsInPlace,
} from './old-block.ts';
import { judgeByOwnPast } from './own-past.ts';
import type { EarlierCode } from './past.ts';
import { findHidingSlip, findSlip, findTranslatedWord } from './slips.ts';
import { damaged, outdated, UNKNOWN, type Basis, type Verdict } from './verdict.ts';

interface Candidate extends Basis {
  /** Missing for today's block. */
  earlier?: EarlierCode;
  reason?: string;
}

type Compared = Pick<Candidate, 'block' | 'earlier' | 'comparison'>;

const MISPLACED = 'This code belongs to another place in the original.';

/** The time that an edit distance takes grows with the square of this. */
const MAX_MEASURED = 1500;
/** Past this many edits a word is simply another, and which of two it is more like says nothing. */
const OTHER_WORD = 4;

/** About how many characters would have to be typed to undo the changes. */
function sizeOf({ original, translated }: Comparison, changes: Change[]): number {
  const written = (side: Lexed, run: Range): string => textOf(side.code, coveredBy(side, run)).replace(/\s+/g, '');
  return changes.reduce((size, { removed, added }) => {
    const [theirs, ours] = [written(original, removed), written(translated, added)];
    const longer = Math.max(theirs.length, ours.length);
    const typed = longer > MAX_MEASURED ? longer : distance(theirs, ours);
    const swapsOneWord = /^[\p{L}_]+$/u.test(theirs) && /^[\p{L}_]+$/u.test(ours);
    return size + 1 + (swapsOneWord ? Math.min(typed, OTHER_WORD) : typed);
  }, 0);
}

/** The versions that a block may follow, the closest first. Of two that are as close, today's comes first. */
function findCandidates(inquiry: Case, block: CodeBlock, today?: CodeBlock): Candidate[] {
  const compare = (original: CodeBlock, earlier?: EarlierCode): Compared => ({
    block: original,
    earlier,
    comparison: compareWith(earlier ? inLanguageOf(block, original) : original, block.code, inquiry.settings),
  });
  const examine = (compared: Compared): Candidate =>
    Object.assign(findLocalisation({ pair: inquiry, block, comparison: compared.comparison }), compared);
  const all = today ? [compare(today)] : [];
  const tried = new Set([today?.code]);
  const isWorthComparing = once(() => promisingVersionTest(block, today));
  for (const origins of [sameOrigins, likelyOrigins, originsByPlace, originsByShape]) {
    for (const earlier of origins(inquiry, block, today)) {
      if (tried.size === tried.add(earlier.block.code).size || !isWorthComparing()(earlier.block)) continue;
      const compared = compare(earlier.block, earlier);
      if (compared.comparison.changes.length === 0 && standsInPlace(inquiry, earlier, block, today))
        return [examine(compared)];
      all.push(compared);
    }
  }
  if (all.length === 1 && today) return all.map(examine);
  const candidates: Candidate[] = [];
  for (const compared of all.sort((one, other) => one.comparison.changes.length - other.comparison.changes.length)) {
    const candidate = examine(compared);
    candidates.push(candidate);
    // No version with more changes can come before one that fits.
    const { faults, earlier } = candidate;
    if (faults.length === 0 && (!earlier || standsInPlace(inquiry, earlier, block, today))) break;
  }
  return candidates
    .filter(({ comparison, earlier, faults }) => !earlier || isSameExample({ ...comparison, changes: faults }))
    .map((candidate) => {
      const { comparison, faults } = candidate;
      return { candidate, faults: sizeOf(comparison, faults), changes: comparison.changes.length };
    })
    .sort((one, other) => one.faults - other.faults || one.changes - other.changes)
    .map(({ candidate }) => candidate);
}

/** Today's block, if one plain slip is all that parts the translation from it. */
function withOneSlip(pair: Case, block: CodeBlock, today: CodeBlock): Candidate | undefined {
  const comparison = compareWith(today, block.code, pair.settings);
  const basis = { block: today, comparison, faults: comparison.changes, renamed: new Map<string, string>() };
  const isSlipped = findHidingSlip(pair, basis) && findLocalisation({ pair, block, comparison }).faults.length > 0;
  return isSlipped ? basis : undefined;
}

/** A name of the block's own that was changed in the code alone. */
function nameLeftInProse(pair: Case, block: CodeBlock, { comparison, faults }: Candidate): string | undefined {
  return faults
    .flatMap((fault) => asTokens(comparison, fault) ?? [])
    .find(
      ({ kind, from }) =>
        kind === 'name' &&
        definedNames(comparison.original).has(from) &&
        isLeftInProse({ pair, block, comparison }, from),
    )?.from;
}

async function judgeFaults(
  inquiry: Case,
  block: CodeBlock,
  basis: Candidate,
  breaks: boolean,
  today?: CodeBlock,
): Promise<Verdict> {
  const isRelated = isSameExample({ ...basis.comparison, changes: basis.faults });
  const slip = isRelated ? await findSlip(inquiry, basis, block) : undefined;
  const translatedWord = (): string | undefined => (isRelated ? findTranslatedWord(inquiry, basis) : undefined);
  if (breaks) return damaged('breaks-code', slip ?? translatedWord());
  if (slip) return damaged('changes-code', slip);

  const versions = originsByPlace(inquiry, block, today);
  const [previous] = versions.filter((earlier) => earlier.block.code !== today?.code);
  const blocks = [...versions.map((earlier) => earlier.block), ...(today ? [today] : [])];
  if (previous && mixesVersions(inquiry, block, basis, blocks))
    return outdated(lastSeen(inquiry, basis.earlier ?? previous), "The block has only some of the original's updates.");
  if (basis.earlier && ((today && movesTowards(today, basis)) || wasSweptAlong(inquiry, basis)))
    return outdated(lastSeen(inquiry, basis.earlier), 'The block is old, and has since had some edits of its own.');
  if (isMarkedAsOutput(block.meta) && !inquiry.exact)
    return { cause: 'localised', reason: 'The block shows sample output.' };
  const word = translatedWord();
  const byOwnPast = word ? undefined : await judgeByOwnPast(inquiry, block, today, basis);
  if (byOwnPast) return byOwnPast;
  const leftover = inquiry.past.gap ? undefined : nameLeftInProse(inquiry, block, basis);
  if (leftover)
    return damaged('unexplained', `The code no longer has ${quote(leftover)}, and the text beside it still does.`);
  if (word) return damaged('changes-code', word);
  return inquiry.past.gap ? UNKNOWN : damaged('unexplained', 'No version of the original has this code.');
}

/** The verdict on a translated block that differs from `today`, or that has no counterpart. */
export async function judgeBlock(inquiry: Case, block: CodeBlock, today?: CodeBlock): Promise<Verdict> {
  const slipped = today && sameOrigins(inquiry, block).length === 0 ? withOneSlip(inquiry, block, today) : undefined;
  const candidates = slipped ? [slipped] : findCandidates(inquiry, block, today);
  const isInPlace = ({ earlier }: Candidate): boolean => !earlier || standsInPlace(inquiry, earlier, block, today);
  const [closest] = candidates;
  const found = candidates.find(isInPlace);
  const isMisplaced =
    closest?.faults.length === 0 &&
    found?.faults.length !== 0 &&
    (!today || likeness(closest.block, block) > likeness(today, block)) &&
    lexBlock(closest.block, 'ordinary').lexed.tokens.length > 0;
  if (isMisplaced) return damaged('changes-code', MISPLACED);

  const certainError = async (): Promise<boolean> => (await findCertainSyntaxError(block)) !== undefined;
  if (!found) {
    if (await certainError()) return damaged('breaks-code');
    if (inquiry.past.gap) return UNKNOWN;
    const byOwnPast = await judgeByOwnPast(inquiry, block, today);
    return byOwnPast ?? damaged('unexplained', 'No version of the original has this block.');
  }
  const place = found.earlier?.places[0];
  const earlierPlace = place && { page: place.page.document().page, block: place.block };
  const basis = { ...found, earlierPlace, until: found.earlier && lastSeen(inquiry, found.earlier) };
  const breaksFromBasis = async (code: string): Promise<boolean> =>
    (await findBreakage(basis.block, code)) !== undefined;
  // If today's block is a sketch, the translation may have taken that over, and not broken the old one.
  const isSketchToday = async (): Promise<boolean> =>
    today !== undefined && basis.faults.length > 0 && breaksFromBasis(today.code);
  const breaks =
    mayShareGrammar(basis.block.language, block.language) &&
    mayParseDifferently(basis.comparison) &&
    (await breaksFromBasis(block.code)) &&
    !(basis.earlier && (await isSketchToday()));
  if (basis.faults.length === 0 && !breaks) {
    if (!basis.until) return { cause: 'localised', reason: basis.reason, basis };
    return { ...outdated(basis.until), basis };
  }

  const verdict = await judgeFaults(inquiry, block, basis, breaks, today);
  const isPartlyExplained = basis.until !== undefined || basis.faults.length < basis.comparison.changes.length;
  if (verdict.cause !== 'damaged' || !isPartlyExplained || basis.faults.length === 0) return { ...verdict, basis };
  // What differs from an old version, and is as in today's, is no fault.
  const { translated } = basis.comparison;
  const todays = new Set(today?.code.split('\n').map((line) => line.trim()));
  const isAsToday = ({ added, removed }: Change): boolean =>
    basis.until !== undefined &&
    added.start < added.end &&
    removed.start < removed.end &&
    todays.has(textOf(translated.code, linesAround(translated.code, coveredBy(translated, added))).trim());
  const own = basis.faults.filter((fault) => !isAsToday(fault));
  const comparison = { ...basis.comparison, changes: own.length > 0 ? own : basis.faults };
  return {
    ...verdict,
    basis,
    faults: describeChanges({ original: basis.block, translated: block, moved: false, comparison }),
  };
}
