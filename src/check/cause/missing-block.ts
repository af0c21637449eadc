import type { CodeBlock } from '../../markdown/page.ts';
import { isAfter, type Moment } from '../history/history.ts';
import { likeness } from '../pair/likeness.ts';
import { perObject } from '../read/remember.ts';
import type { Case } from './case.ts';
import { countIn, landmarksOf, type Landmark } from './fit.ts';
import type { EarlierPage } from './past.ts';
import { damaged, outdated, UNKNOWN, type Verdict } from './verdict.ts';

/** Below this, a block has not been changed but replaced. */
const LEAST_LIKENESS = 0.25;
const NEARLY_THE_SAME = 0.8;

/** The landmarks in the prose that the commit after a version brought in. It has often added many blocks. */
const broughtInAfter = perObject((before: EarlierPage): Landmark[] => {
  const [older, newer] = [before.document(), before.successor()];
  return landmarksOf(newer).filter(({ key, block }) => !block && countIn(newer, key) > countIn(older, key));
});

/**
 * Whether the translation has the prose that came into the original together with a block, or `undefined` if none
 * did. Other blocks are no sign, since `--fix` may have updated them.
 */
function hasCompanions({ original, translation }: Case, before: EarlierPage, added: CodeBlock): boolean | undefined {
  const newer = before.successor();
  const gained = broughtInAfter(before).filter(({ key }) => countIn(original, key) > countIn(before.document(), key));
  const nearby = gained.filter(({ section }) => section === added.section);
  const keys = [...new Set((nearby.length > 0 ? nearby : gained).map(({ key }) => key))];
  // Most headings have no id, and their number says little where other sections came and went.
  const telling = keys.some((key) => !key.startsWith('heading '))
    ? keys.filter((key) => !key.startsWith('heading '))
    : keys;
  if (telling.length === 0) return undefined;
  const present = telling.filter(
    (key) => countIn(translation, key) >= Math.min(countIn(newer, key), countIn(original, key)),
  );
  if (present.length * 2 <= telling.length) return false;
  // One word, or some of the words from elsewhere on the page, may be there by chance.
  return present.length > 1 && (nearby.length > 0 || present.length === telling.length) ? true : undefined;
}

/** The last version that lacked a block, and the block as the next one had it. */
function findArrival({ past }: Case, block: CodeBlock): [EarlierPage, CodeBlock] | undefined {
  for (const page of past.pages) {
    const next = page.next();
    const [old, added] = [page.ancestors().get(block), next ? next.ancestors().get(block) : block];
    if (added && (!old || likeness(old, added) < LEAST_LIKENESS)) return [page, added];
  }
  return undefined;
}

/** Whether the translation's own history shows that it was there before a block was, and has never had it. */
async function neverCaughtUp({ ownPast, translation }: Case, arrival: Moment, added: CodeBlock): Promise<boolean> {
  const { createdAt, codes } = await ownPast();
  const isStillThere = (old: CodeBlock): boolean =>
    translation.page.blocks.some((block) => likeness(block, old) > NEARLY_THE_SAME);
  const isOlder = createdAt !== undefined && isAfter(arrival, createdAt);
  return isOlder && !codes().some(({ block }) => likeness(block, added) > NEARLY_THE_SAME && !isStillThere(block));
}

/** A block that the translation lacks is outdated if it came into the original after the translation was made. */
export async function judgeMissing(inquiry: Case, block: CodeBlock): Promise<Verdict> {
  const { past } = inquiry;
  const [closest] = inquiry.closerPages();
  const ancestor = closest?.ancestors().get(block);
  // The translation has the block as it was, and that is too unlike today's to be paired with it.
  if (closest && ancestor && inquiry.pairsWith(closest).has(ancestor)) {
    const changed = past.pages.find((page) => page.ancestors().get(block)?.code !== block.code) ?? closest;
    return outdated(changed.replacedBy, 'The original has rewritten or moved this block.');
  }

  const [before, added] = findArrival(inquiry, block) ?? [];
  const lost = damaged('unexplained', 'The version of the original that this page follows has the block.');
  if (!before || !added) {
    if (past.gap || !past.created || !past.createdAt) return UNKNOWN;
    const isNewPage = await neverCaughtUp(inquiry, past.createdAt, block);
    return isNewPage ? outdated(past.created, 'The original was written anew after this page was translated.') : lost;
  }
  const isUpdated = hasCompanions(inquiry, before, added);
  const fitsOlder = closest !== undefined && past.pages.indexOf(closest) >= past.pages.indexOf(before);
  const fitsOnlyOlder =
    fitsOlder && inquiry.closerPages().every((page) => past.pages.indexOf(page) >= past.pages.indexOf(before));
  const index = inquiry.original.sections().findLastIndex(({ line }) => line <= block.line);
  const lacksSection = inquiry.sections()[index] === undefined;
  const isOutdated =
    isUpdated === undefined || (isUpdated && lacksSection)
      ? fitsOlder || (await neverCaughtUp(inquiry, before.replacedAt, added))
      : !isUpdated || fitsOnlyOlder;
  return isOutdated ? outdated(before.replacedBy, 'The original has gained this block.') : lost;
}
