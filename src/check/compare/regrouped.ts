import type { CodeBlock } from '../../markdown/page.ts';
import { languageId } from '../languages/language.ts';
import { SHELL_PROMPT } from '../languages/regions/transcript.ts';
import type { AlignedPages } from '../pair/align-pages.ts';
import { identityOf } from '../pair/likeness.ts';
import { compareWith, type CompareSettings } from './compare-blocks.ts';

const MOST_PARTS = 4;
const PROMPTS = /^\$ /gm;

/** The runs of neighbours round a block in which every other block has no counterpart. */
function runsAround(blocks: CodeBlock[], block: CodeBlock, unpaired: Set<CodeBlock>): CodeBlock[][] {
  const at = blocks.indexOf(block);
  const mayJoin = (other?: CodeBlock): boolean =>
    other !== undefined && unpaired.has(other) && other.section === block.section && !other.fault;
  let [first, last] = [at, at];
  while (at - first < MOST_PARTS - 1 && mayJoin(blocks[first - 1])) first--;
  while (last - at < MOST_PARTS - 1 && mayJoin(blocks[last + 1])) last++;
  const runs: CodeBlock[][] = [];
  for (let start = first; start <= at; start++)
    for (let end = at; end <= last; end++) if (end > start) runs.push(blocks.slice(start, end + 1));
  return runs;
}

/** Two files, or code and its output, do not work as one block. A command and its output do, after a prompt. */
function mayBeOneBlock(whole: CodeBlock, parts: CodeBlock[]): boolean {
  const isOneLanguage = parts.every(({ language }) => languageId(language) === languageId(whole.language));
  const areOneFile = parts.every(({ meta }) => meta === whole.meta);
  return areOneFile && (isOneLanguage || SHELL_PROMPT.test(whole.code));
}

const joined = (blocks: CodeBlock[]): string => blocks.map(({ code }) => code).join('\n');
const typed = (code: string): string => identityOf({ code: code.replace(PROMPTS, '') });

/** The blocks, of either page, whose code is all there, though the translation has split or joined them. */
export function findRegrouped(pages: AlignedPages, settings: CompareSettings): Set<CodeBlock> {
  const regrouped = new Set<CodeBlock>();
  const unpaired = new Set([...pages.missing, ...pages.extra]);
  for (const { original, translated, moved } of unpaired.size > 0 ? pages.pairs : []) {
    if (moved || original.fault || translated.fault || identityOf(original) === identityOf(translated)) continue;
    const hasSameCode = (theirs: string, ours: string): boolean =>
      compareWith({ ...original, code: theirs }, ours, settings).changes.length === 0;
    // If the pair fits as it is, a neighbour can add only output, which would fit whatever it said.
    const isSame = (theirs: string, ours: string): boolean =>
      typed(theirs) === typed(ours) || (hasSameCode(theirs, ours) && !hasSameCode(original.code, translated.code));
    const wasJoined = (parts: CodeBlock[]): boolean =>
      mayBeOneBlock(translated, parts) && isSame(joined(parts), translated.code);
    const wasSplit = (parts: CodeBlock[]): boolean =>
      mayBeOneBlock(original, parts) && isSame(original.code, joined(parts));
    const parts =
      runsAround(pages.original.page.blocks, original, unpaired).find(wasJoined) ??
      runsAround(pages.translation.page.blocks, translated, unpaired).find(wasSplit);
    for (const block of parts ? [original, translated, ...parts] : []) {
      regrouped.add(block);
      unpaired.delete(block);
    }
  }
  return regrouped;
}
