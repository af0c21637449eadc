import type { CodeBlock } from '../../markdown/page.ts';
import type { Case } from './case.ts';
import { countIn, landmarksOf, type Landmark } from './fit.ts';
import type { EarlierPage } from './past.ts';
import { damaged, outdated, UNKNOWN, type Verdict } from './verdict.ts';

/**
 * Whether the translation has the prose that came into the original together with a block, or `undefined` if none
 * did. Other blocks are no sign, since `--fix` may have updated them.
 */
function hasCompanions({ original, translation }: Case, before: EarlierPage, added: CodeBlock): boolean | undefined {
  const [older, newer] = [before.document(), before.successor()];
  const isGained = ({ key, block }: Landmark): boolean =>
    !block && countIn(newer, key) > countIn(older, key) && countIn(original, key) > countIn(older, key);
  const gained = landmarksOf(newer).filter(isGained);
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
  return present.length * 2 > telling.length;
}

/** A block that the translation lacks is outdated if it was added to the original after the translation was made. */
export function judgeMissing(inquiry: Case, block: CodeBlock): Verdict {
  const { past } = inquiry;
  const [closest] = inquiry.closerPages();
  const ancestor = closest?.ancestors().get(block);
  // The translation has the block as it was, and that is too unlike today's to be paired with it.
  if (closest && ancestor && inquiry.pairsWith(closest).has(ancestor)) {
    const changed = past.pages.find((page) => page.ancestors().get(block)?.code !== block.code) ?? closest;
    return outdated(changed.replacedBy, 'The original has rewritten or moved this block.');
  }

  const oldestWith = past.pages.findLastIndex((page) => page.ancestors().has(block));
  const lacking = past.pages.filter((page, index) => index > oldestWith || !page.ancestors().has(block));
  const before = past.pages[oldestWith + 1];
  const added = past.pages[oldestWith]?.ancestors().get(block) ?? block;
  const isUpdated = before && hasCompanions(inquiry, before, added);
  const last = before ?? lacking[0];
  const onlyOlderFit = closest !== undefined && !inquiry.closerPages().some((page) => page.ancestors().has(block));
  const fitsOlder = closest !== undefined && !ancestor;
  const isOutdated = isUpdated === undefined ? fitsOlder : !isUpdated || onlyOlderFit;
  if (last && isOutdated) return outdated(last.replacedBy, 'The original has gained this block.');
  if (past.gap && !before) return UNKNOWN;
  return damaged('unexplained', 'The version of the original that this page follows has the block.');
}
