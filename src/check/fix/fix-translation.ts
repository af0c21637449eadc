import { join } from 'node:path';
import { encodeText } from '../../markdown/decode.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import { readMendedPage } from '../../markdown/read-page.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { writeWhole } from '../site/files.ts';
import { editPage, type BlockFix } from './edit-page.ts';

/** Writes fixes to the translation. Returns how many findings that mends. */
export async function fixTranslation({ site, original, translation }: PagePair, found: BlockFix[]): Promise<number> {
  if (found.length === 0) return 0;
  const fixes = new Map<CodeBlock, BlockFix>();
  for (const fix of found) fixes.set(fix.block, { ...fixes.get(fix.block), ...fix });
  const text = editPage(translation.saved.text, [...fixes.values()]);

  // Nothing is written unless the page reads back with the intended code, and with every other block as it was.
  const { blocks } = readMendedPage(text, site.dialectOf(translation.file), original.page);
  const squeezed = (code = ''): string => code.replace(/^[ \t]+$/gm, '');
  const intended = translation.page.blocks.map((block) => fixes.get(block)?.code ?? block.code);
  if (
    blocks.length !== intended.length ||
    blocks.some(({ code }, index) => squeezed(code) !== squeezed(intended[index]))
  )
    return 0;
  await writeWhole(join(site.dir, translation.file), encodeText({ ...translation.saved, text }));
  return found.length;
}
