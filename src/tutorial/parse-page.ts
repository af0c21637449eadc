import type { Root } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { InputError } from '../template/input-error.ts';
import { ADMONITIONS, DIRECTIVES } from '../template/vocabulary.ts';
import { noteImportedTags } from './component-use.ts';
import { parseWithAddresses } from './link-addresses.ts';

const commonMark = unified().use(remarkParse).use(remarkFrontmatter).use(remarkDirective).use(remarkGfm).freeze();
const mdx = commonMark().use(remarkMdx).freeze();
const mdxWithMath = mdx().use(remarkMath);

/** A fence that only hides MDX from formatters. */
const MDX_CODE_BLOCK = /^ *(`{3,4}) *mdx-code-block(\n[^]*?\n) *\1$/gm;
/** A fenced block, also in a list or a quote, or a code span. */
const CODE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[^]*?^[ \t>]*\k<fence>|`[^`\n]+`/;
const HTML_COMMENT = /(?<comment><!--[^]*?-->)/;
/** The end of `## Title {#id}`. */
const HEADING_ID = /(?<id> *\{#[^}\s]+\} *$)(?<=^#{1,6} .*)/;
/** `:::note Title`, where MDX wants `:::note[Title]`. */
const TITLED_BOX = new RegExp(`^(?<box>[ \\t>]*:{3,}(?:${ADMONITIONS.join('|')})) +(?<title>\\S.*)$`);
const OLDER_FORMS = new RegExp(
  [CODE, HTML_COMMENT, HEADING_ID, TITLED_BOX].map(({ source }) => source).join('|'),
  'gm',
);
/** An import of a partial, or one of our tags. */
const NEEDS_MDX = new RegExp(`^import .*\\.mdx?['"]|<(?:${DIRECTIVES.map(({ tag }) => tag).join('|')})\\b`, 'm');

/** Docusaurus' older forms of heading ids, comments and titles are not MDX. Every line stays in its place. */
function withoutOlderForms(text: string): string {
  return text.replace(MDX_CODE_BLOCK, '$2').replace(OLDER_FORMS, (match, ...rest) => {
    const { comment, id, box, title } = rest.at(-1) as Record<string, string | undefined>;
    if (box) return `${box}[${title}]`;
    return (comment ?? id) ? match.replace(/[^\n]/g, '') : match;
  });
}

/**
 * Parses a page with the syntax that Docusaurus reads. A site's config is never run, so a page that is not plain MDX
 * is taken to have formulas, or to be CommonMark.
 */
export function parsePage(text: string, file: string): Root {
  const source = withoutOlderForms(text);
  const mayBeCommonMark = !/\.mdx$/i.test(file) && !NEEDS_MDX.test(source);
  const hasFormulas = /^[ \t>]*\$\$/m.test(source);
  const parsers = [
    ...(hasFormulas ? [mdxWithMath, mdx] : [mdx, mdxWithMath]),
    ...(mayBeCommonMark ? [commonMark] : []),
  ];
  let refusal: { line?: number; message: string } | undefined;
  for (const parser of parsers) {
    try {
      const page = parseWithAddresses(source, (masked) => parser.parse(masked));
      noteImportedTags(page);
      return page;
    } catch (error) {
      refusal ??= error as Error;
    }
  }
  throw new InputError(`${file}:${refusal?.line ?? 1}: ${refusal?.message}`);
}
