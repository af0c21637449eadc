import type { CodeBlock } from '../../markdown/page.ts';
import { readMendedPage } from '../../markdown/read-page.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { editLines, editPage, type BlockFix } from './edit-page.ts';
import type { FixPlan } from './plan-fixes.ts';

/** The translation's text with the fixes, if it reads back with the intended code and every other block as it was. */
export function applyFixes(
  { site, original, translation }: PagePair,
  plan: FixPlan,
): { text: string; mended: number } | undefined {
  const all = [...plan.values()].filter((fix) => typeof fix === 'object');
  // These move the blocks about, so the others wait for the next round.
  const ofLines = all.filter((fix) => Array.isArray(fix));
  if (ofLines.length > 0) return { text: editLines(translation.saved.text, ofLines.flat()), mended: ofLines.length };
  const fixes = new Map<CodeBlock, BlockFix>();
  for (const fix of all) if ('block' in fix) fixes.set(fix.block, { ...fixes.get(fix.block), ...fix });
  if (fixes.size === 0) return undefined;
  const text = editPage(translation.saved.text, [...fixes.values()]);
  const { blocks } = readMendedPage(text, site.dialectOf(translation.file), original.page);
  const squeezed = (code = ''): string => code.replace(/^[ \t]+$/gm, '');
  const intended = translation.page.blocks.map((block) => fixes.get(block)?.code ?? block.code);
  const readsBack =
    blocks.length === intended.length &&
    blocks.every(({ code }, index) => squeezed(code) === squeezed(intended[index]));
  return readsBack && text !== translation.saved.text ? { text, mended: all.length } : undefined;
}
