import type { CodeBlock, Page, Paragraph } from '../../markdown/page.ts';

/** The prose of a block's section, from the block before it to the one after it. */
export function paragraphsBeside({ blocks, paragraphs }: Page, block: CodeBlock): Paragraph[] {
  const from = blocks.findLast(({ line }) => line < block.line)?.endLine ?? 0;
  const to = blocks.find(({ line }) => line > block.line)?.line ?? Infinity;
  return paragraphs.filter(({ section, line }) => section === block.section && line > from && line < to);
}

export type Part = Paragraph | CodeBlock;

/** Some of a page's paragraphs and blocks, in the order in which they stand. */
export const partsWhere = ({ paragraphs, blocks }: Page, isWanted: (part: Part) => boolean): Part[] =>
  [...paragraphs, ...blocks].filter(isWanted).sort((one, other) => one.line - other.line);
