import type { CodeBlock } from '../../markdown/page.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import { identityOf } from '../pair/likeness.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { findWaivers } from '../read/waivers.ts';
import type { Rule } from './rule.ts';

/** Where the block belongs: as far below the last thing that both pages have as it is in the original. */
function expectedLine(
  { original, translation }: PagePair,
  block: CodeBlock,
  before?: BlockPair,
  after?: BlockPair,
): number {
  const [theirs, ours] = [original.page, translation.page];
  const [from, to] = [before?.translated.endLine ?? 0, after?.translated.line ?? ours.lines.length];
  const waiver = findWaivers(ours).find(
    ({ line, rules }) => line > from && line <= to && rules.includes('block-missing'),
  );
  if (waiver) return waiver.line;
  const heading = theirs.headings[block.section - 1];
  const counterpart =
    theirs.headings.length === ours.headings.length
      ? ours.headings[block.section - 1]
      : ours.headings
          .slice(Math.max(0, (before?.translated.section ?? 0) - 1), after?.translated.section)
          .find(({ id }) => id !== undefined && id === heading?.id);
  const fromHeading = heading && counterpart && heading.line > (before?.original.endLine ?? 0);
  const shift = fromHeading ? counterpart.line - heading.line : from - (before?.original.endLine ?? 0);
  return Math.max(1, Math.min(Math.max(block.line + shift, from + 1), after ? to - 1 : to));
}

const MAX_STUB_PARAGRAPHS = 2;

/** A page that only holds the place of a translation. */
const isStub = ({ original, translation: { page } }: PagePair): boolean =>
  page.blocks.length === 0 &&
  page.paragraphs.length <= MAX_STUB_PARAGRAPHS &&
  original.page.paragraphs.length > 2 * page.paragraphs.length + 1;

/** Indented code that starts as a tag or an object does is read as markup, though CommonMark shows it as a block. */
function standsIndented({ site, translation, exact }: PagePair, { code }: CodeBlock): boolean {
  if (exact || !/^[<{]/.test(code) || site.dialectOf(translation.file) !== 'commonmark') return false;
  return translation.page.text.includes(`\n\n${code.replace(/^(?=.)/gm, '    ')}\n`);
}

export const blockMissing: Rule = {
  name: 'block-missing',
  severity: 'error',
  summary: 'A code block of the original is not in the translation.',
  advice: 'Copy the block from the original to about this place.',
  translation(page) {
    const inOrder = page.pairs.filter(({ moved }) => !moved);
    let next = 0;
    const drafts = page.missing.flatMap((block) => {
      while ((inOrder[next]?.original.line ?? Infinity) < block.line) next++;
      if ((block.fault && block.fault.kind !== 'indented') || standsIndented(page, block)) return [];
      return {
        line: expectedLine(page, block, inOrder[next - 1], inOrder[next]),
        column: 1,
        message: 'A code block of the original is missing here.',
        originalLine: block.line,
        expected: block.code,
        originalBlock: block,
        subject: identityOf(block),
      };
    });
    const [first] = drafts;
    if (!first || drafts.length === 1 || !isStub(page)) return drafts;
    return [{ ...first, message: `This page is a stub, and lacks all ${drafts.length} code blocks of the original.` }];
  },
};
