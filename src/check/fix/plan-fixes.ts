import type { CodeBlock } from '../../markdown/page.ts';
import { compareBlocks } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isSameExample } from '../compare/same-example.ts';
import type { Filtered } from '../filter/filter.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { mayReplace } from '../site/files.ts';
import type { BlockFix } from './edit-page.ts';
import { restoredInfo } from './fence-line.ts';
import { restoreCode } from './restore-code.ts';

export type FixPlan = Map<RuleFinding, BlockFix>;

function codeFix(pair: BlockPair): BlockFix | undefined {
  const block = pair.translated;
  const code = block.fenced ? restoreCode(compareBlocks(pair)) : undefined;
  const fences = (text: string): number => text.match(/^\s*(?:```|~~~)/gm)?.length ?? 0;
  return code !== undefined && fences(code) <= fences(block.code) ? { block, code } : undefined;
}

/** The fixes for the findings that are shown. None touches what a waiver or the baseline keeps. */
export function planFixes({ site, translation }: PagePair, { shown, waived, baselined }: Filtered): FixPlan {
  const kept = new Set([...waived, ...baselined].map(({ rule, block }) => rule.concerns === 'code' && block));
  const codeFixes = new Map<CodeBlock, BlockFix | undefined>();
  const plan: FixPlan = new Map();
  for (const finding of shown) {
    const { rule, block, originalBlock } = finding;
    const pair = block && originalBlock && { original: originalBlock, translated: block, moved: false };
    if (!rule.concerns || !pair || !isSameExample(pair)) continue;
    if (rule.concerns === 'code' && !codeFixes.has(block))
      codeFixes.set(block, kept.has(block) ? undefined : codeFix(pair));
    const fix = rule.concerns === 'code' ? codeFixes.get(block) : { block, info: restoredInfo(pair) };
    if (fix) plan.set(finding, fix);
  }
  return plan.size > 0 && mayReplace(site.dir, translation.file) ? plan : new Map();
}
