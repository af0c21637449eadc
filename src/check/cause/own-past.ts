import type { CodeBlock } from '../../markdown/page.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import { isAfter, type Moment } from '../history/history.ts';
import { coveredBy } from '../languages/token-runs.ts';
import { linesAround, textOf } from '../languages/token.ts';
import { likeness } from '../pair/likeness.ts';
import type { Case } from './case.ts';
import { findLocalisation } from './localised/localisation.ts';
import { lastSeen, likelyOrigins } from './old-block.ts';
import { outdated, type Basis, type Verdict } from './verdict.ts';

const MUCH_ALIKE = 0.8;

/** What a block has been since a translator last changed its code. */
interface Untouched {
  /** Its forms before each commit that edited many originals too, the newest first. */
  formerCodes: string[];
  since?: Moment;
}

/** Maintainers search and replace across all locales, and so make blocks that no version of the original had. */
async function traceBack({ ownPast, settings }: Case, block: CodeBlock): Promise<Untouched> {
  const { pages, createdAt } = await ownPast();
  const formerCodes: string[] = [];
  let later = block;
  for (const page of pages) {
    const before = page.ancestors().get(block);
    if (before?.code === later.code) continue;
    if (!before) return { formerCodes, since: page.replacedAt };
    const keepsCode = compareWith(before, later.code, settings).changes.length === 0;
    if (!keepsCode && !page.wasSwept()) return { formerCodes, since: page.replacedAt };
    formerCodes.push(before.code);
    later = before;
  }
  return { formerCodes, since: createdAt };
}

const textOfFaults = ({ comparison: { translated }, faults }: Basis): string[] =>
  faults.map(({ added }) => textOf(translated.code, linesAround(translated.code, coveredBy(translated, added))));

/** Whether the translation's own history shows that a block which matches no version is old all the same. */
export async function judgeByOwnPast(
  inquiry: Case,
  block: CodeBlock,
  today?: CodeBlock,
  closest?: Basis,
): Promise<Verdict | undefined> {
  // No sweep over the originals reaches another repository, whose log is then not worth reading.
  if (!inquiry.sharesRepository()) return undefined;
  const { past, settings } = inquiry;
  const { formerCodes, since } = await traceBack(inquiry, block);
  const follows = (original: CodeBlock, code: string): boolean => {
    const comparison = compareWith(original, code, settings);
    return findLocalisation({ pair: inquiry, block, comparison }).faults.length === 0;
  };
  // What sets a block apart from today's must be left over from then, and not have come with those edits.
  const ownText = closest && closest.block === today ? textOfFaults(closest) : [];
  for (const code of formerCodes.filter((former) => ownText.every((text) => former.includes(text)))) {
    // It was as the original is now, so the edit has spoilt it.
    if (today && follows(today, code)) return undefined;
    const origin = likelyOrigins(inquiry, { ...block, code }).find((earlier) => follows(earlier.block, code));
    if (origin)
      return outdated(lastSeen(inquiry, origin), 'The block is old, and has since had some edits of its own.');
  }
  const { created, createdAt, gap } = past;
  if (gap || !created || !createdAt || since?.root !== createdAt.root) return undefined;
  const isOlderThanOriginal = isAfter(createdAt, since);
  // The original may be the younger only because it was translated from this page.
  const isMuchLikeToday = today !== undefined && likeness(block, today) >= MUCH_ALIKE;
  return isOlderThanOriginal && !isMuchLikeToday
    ? outdated(created, 'The original was written anew after this block was translated.')
    : undefined;
}
