import type { Page } from '../../../markdown/page.ts';
import type { Draft, Rule } from '../rule.ts';

const WRAPPER = /^(`{3,}|~{3,}) *(?:markdown|mdx?|text|yaml)? *$/i;
/** A model may say a line or two before the fence. */
const MAX_LEAD = 2;

const filledLines = ({ lines, frontMatter }: Page): number[] => {
  const first = frontMatter ? frontMatter.split('\n').length : 0;
  return lines.flatMap((line, index) => (index >= first && line.trim() ? index : []));
};

function find(page: Page, original: Page): Draft[] {
  const [block] = page.blocks;
  if (!block?.fenced || !WRAPPER.test(page.lines[block.line - 1] ?? '')) return [];
  const filled = filledLines(page);
  const lead = filled.indexOf(block.line - 1);
  const theirFirst = original.blocks[0];
  const isAsOriginal =
    theirFirst &&
    filledLines(original).indexOf(theirFirst.line - 1) <= lead + MAX_LEAD &&
    theirFirst.language === block.language;
  if (lead > MAX_LEAD || isAsOriginal || page.headings.some(({ line }) => line < block.line)) return [];
  const [inside = ''] = filled.slice(lead + 1, lead + 2).map((index) => page.lines[index]);
  const last = filled.at(-1) ?? 0;
  const isClosed = /^(?:`{3,}|~{3,}) *$/.test(page.lines[last] ?? '');
  const startsAsPage =
    /^(?:#{1,6} |---|import )/.test(inside) || (/^(?:markdown|md)/i.test(block.language) && isClosed);
  if (!startsAsPage) return [];
  const fences = page.lines.filter((line) => /^\s*(?:```|~~~)/.test(line)).length;
  const removal = [block.line, ...(fences % 2 === 0 ? [last + 1] : [])].map((line) => ({ line, count: 1, lines: [] }));
  const message = 'The whole page stands inside a code fence, so it shows as code.';
  return [
    { line: block.line, column: 1, message, mend: lead === 0 && (isClosed || fences % 2 === 1) ? removal : undefined },
  ];
}

export const pageWrapped: Rule = {
  name: 'page-wrapped',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  alone: true,
  summary: 'The whole page is wrapped in a fence.',
  advice: 'Remove this line, and the line of ``` that ends the page. The rest is checked after that.',
  translation: ({ original, translation }) => find(translation.page, original.page),
};
