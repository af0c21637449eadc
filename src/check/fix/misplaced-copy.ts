import type { CodeBlock, Page } from '../../markdown/page.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { findCertainSyntaxError } from '../languages/syntax/syntax-error.ts';
import { identityOf } from '../pair/likeness.ts';
import { partsWhere } from '../read/beside.ts';
import type { BlockFix } from './edit-page.ts';
import { wordNeededByProse } from './needed-by-prose.ts';

/** For each paragraph and block of a block's section, in order, which of the three it is. */
function outlineAround(page: Page, block: CodeBlock): string {
  return partsWhere(page, ({ section }) => section === block.section)
    .map((part) => (part === block ? 'this' : 'code' in part ? 'block' : 'paragraph'))
    .join();
}

/** The right code for a block that repeats another, as a translation memory makes it do. The other keeps all its words. */
export async function replaceCopy(
  pair: PagePair,
  block: CodeBlock,
  today: CodeBlock,
): Promise<BlockFix | string | undefined> {
  const { original, translation, pairs } = pair;
  const isSource = (other: (typeof pairs)[number]): boolean =>
    other.translated !== block &&
    other.translated.code === block.code &&
    identityOf(other.original) === identityOf(block);
  if (!pairs.some(isSource)) return undefined;
  const isInStep = outlineAround(translation.page, block) === outlineAround(original.page, today);
  if (!isInStep || block.info !== today.info) return 'The text round it may go with this code.';
  if (await findCertainSyntaxError(today)) return 'The result would not parse.';
  return wordNeededByProse(pair, block, today, today.code) ?? { block, code: today.code };
}
