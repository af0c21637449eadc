import type { CodeBlock } from '../../markdown/page.ts';
import { isAboutCode, type Verdicts } from '../cause/find-causes.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isSameExample } from '../compare/same-example.ts';
import { findUntranslated } from '../compare/untranslated.ts';
import type { Filtered } from '../filter/filter.ts';
import { blockMissing } from '../rules/block-missing.ts';
import { areRelated, isKnown, languageId } from '../languages/language.ts';
import { PLAIN } from '../languages/table.ts';
import { paragraphsBeside } from '../read/beside.ts';
import { once } from '../read/remember.ts';
import { inlineCodeChanged } from '../rules/inline-code-changed.ts';
import { fenceBroken } from '../rules/fence-broken.ts';
import type { LineFix, RuleFinding } from '../rules/rule.ts';
import { mayReplace } from '../site/files.ts';
import type { Cause } from '../types.ts';
import { siblingObstacle, wordLeftBehind, type Updates } from './dependents.ts';
import type { BlockFix } from './edit-page.ts';
import { mendFence } from './mend-fence.ts';
import { restoreBlock } from './restore-block.ts';
import { restoredInfo } from './fence-line.ts';
import { fixBlock } from './fix-block.ts';
import { isPlainSlip } from './propose-mend.ts';

/** For each finding that `--fix` has looked at: the fix, or why there is none. */
export type FixPlan = Map<RuleFinding, BlockFix | LineFix[] | string>;

type BlockFixes = Map<CodeBlock, BlockFix | string | undefined>;

/** The blocks whose fix depends on their siblings. A mend keeps a block at the version that it follows. */
type Waiting = Map<CodeBlock, { today: CodeBlock; cause: Cause }>;

/** Leaving one block may hold back another, so this goes on until nothing changes. */
function holdBackDependents(pair: PagePair, fixes: BlockFixes, mayWait: Waiting): void {
  for (let isSettled = false; !isSettled;) {
    const updates: Updates = new Map();
    for (const [block, fix] of fixes)
      if (typeof fix === 'object' && fix.code !== undefined) updates.set(block, fix.code);
    const unmended = new Set([...fixes.keys()].filter((block) => !updates.has(block)));
    isSettled = true;
    for (const [block, { today, cause }] of mayWait) {
      if (!updates.has(block)) continue;
      const obstacle =
        (cause === 'outdated' ? undefined : wordLeftBehind(pair, block, updates)) ??
        (cause === 'damaged' ? undefined : siblingObstacle(pair, block, today, updates, unmended));
      if (obstacle) fixes.set(block, obstacle);
      isSettled &&= !obstacle;
    }
  }
}

function mayRestoreFenceLine(pair: PagePair, block: CodeBlock, today: CodeBlock, cause?: Cause): boolean {
  // Near a broken fence, what reads as a fence line may be text.
  if (pair.translation.page.blocks.some(({ fault, section }) => fault && section === block.section)) return false;
  const [from, to] = [languageId(block.language), languageId(today.language)];
  const isOtherLanguage = from !== to && from !== PLAIN && isKnown(from);
  const isUpdate = cause === 'outdated' && areRelated(from, to);
  // A translator who names another real language may be right, and the original wrong.
  if (isOtherLanguage && !pair.exact && cause !== 'unknown' && !isUpdate) return false;
  const comparison = compareWith(today, block.code, pair.settings);
  if (cause !== 'outdated') return isSameExample(comparison);
  // An old fence line may go with old code.
  return comparison.changes.length === 0 && (isKnown(to) || block.code === today.code);
}

/** A slip stands alone, and age comes in numbers. */
const MOST_UNKNOWN_BLOCKS = 3;
const MAY_BE_OLD = 'The page may follow an older original, and only history can show how to update it.';

function seemsBehind(pair: PagePair, verdicts: Verdicts): boolean {
  const unknown = [...verdicts].filter(([, { cause }]) => cause === 'unknown');
  const blocks = new Set(unknown.flatMap(([{ block, originalBlock }]) => block ?? originalBlock ?? []));
  return !pair.exact && (blocks.size > MOST_UNKNOWN_BLOCKS || findUntranslated(pair).isWholePage);
}

/** The fixes for the findings that are shown. None touches what a waiver or the baseline keeps. */
export async function planFixes(
  pair: PagePair,
  { shown, waived, baselined }: Filtered,
  verdicts: Verdicts,
  updates = true,
): Promise<FixPlan> {
  const isWanted = (finding: RuleFinding): boolean =>
    updates || (verdicts.get(finding)?.cause ?? 'damaged') === 'damaged';
  const fixes: BlockFixes = new Map();
  const mayWait: Waiting = new Map();
  for (const { block } of [...waived, ...baselined].filter(isAboutCode)) if (block) fixes.set(block, undefined);
  const otherNames = [...shown, ...baselined].filter(({ rule }) => rule === inlineCodeChanged);
  const hasOtherProse = (block: CodeBlock): boolean =>
    paragraphsBeside(pair.translation.page, block).some(({ line, endLine }) =>
      otherNames.some((name) => name.line >= line && name.line <= endLine),
    );
  const isBehind = once(() => seemsBehind(pair, verdicts));
  for (const finding of shown.filter(isAboutCode)) {
    const { block, originalBlock } = finding;
    const verdict = verdicts.get(finding);
    if (!block || !verdict || fixes.has(block)) continue;
    if (verdict.cause === 'unknown' && isBehind()) {
      fixes.set(block, isWanted(finding) ? MAY_BE_OLD : undefined);
      continue;
    }
    const fix = isWanted(finding) ? await fixBlock(pair, block, originalBlock, verdict) : undefined;
    const waitsForProse =
      typeof fix === 'object' && verdict.cause === 'outdated' && !pair.exact && hasOtherProse(block);
    fixes.set(block, waitsForProse ? 'The text beside it names other code than that of the original does.' : fix);
    if (originalBlock && !isPlainSlip(pair, verdict))
      mayWait.set(block, { today: originalBlock, cause: verdict.cause });
  }
  holdBackDependents(pair, fixes, mayWait);

  const plan: FixPlan = new Map();
  for (const finding of shown.filter(isWanted)) {
    const { rule, block, originalBlock } = finding;
    const fix = block && isAboutCode(finding) ? fixes.get(block) : undefined;
    if (fix) plan.set(finding, fix);
    const fence = rule === fenceBroken && block && originalBlock && mendFence(pair, block, originalBlock);
    if (fence) plan.set(finding, [fence]);
    const isLost = rule === blockMissing && verdicts.get(finding)?.cause === 'damaged';
    const restored = isLost && originalBlock && restoreBlock(pair, originalBlock);
    if (restored) plan.set(finding, [restored]);
    if (finding.mend && verdicts.get(finding)?.cause !== 'outdated') plan.set(finding, finding.mend);
    const isTaste = finding.severity === 'warning' && !pair.site.config.rules?.[rule.name];
    const isFenceLine = rule.concerns === 'fence line' && !isTaste && block && originalBlock;
    if (isFenceLine && mayRestoreFenceLine(pair, block, originalBlock, verdicts.get(finding)?.cause))
      plan.set(finding, { block, info: restoredInfo({ original: originalBlock, translated: block, moved: false }) });
  }
  const hasFix = [...plan.values()].some((fix) => typeof fix === 'object');
  if (!hasFix || mayReplace(pair.site.dir, pair.translation.file)) return plan;
  return new Map(
    [...plan.keys()].map((finding) => [finding, 'The file is read-only, or a link that leads out of the site.']),
  );
}
