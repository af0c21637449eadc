import type { Page } from '../../../markdown/page.ts';
import { perPage, proseOf } from '../../read/markup/prose.ts';
import { memory } from '../../read/remember.ts';
import type { Document } from '../../read/document.ts';
import type { Site } from '../../site/site.ts';
import type { MdxRefusal, PageSyntax } from './parse-mdx.ts';
import { findDoubtful, withoutBlocks } from './quick-scan.ts';

/** A comment in braces, as in `## Title {/*id*\/}`, which only MDX has. */
const hasMdxComment = (page: Page): boolean => proseOf(page).comments.some(({ text }) => text[0] === '{');

/** Whether the site compiles a page as MDX. */
export function isMdx({ renderer, config }: Site, { file, page }: Document): boolean {
  if (config.dialect) return config.dialect === 'mdx';
  if (renderer.compiles === 'none' || /^\s*format: *["']?md["']? *$/m.test(page.frontMatter)) return false;
  return renderer.compiles === 'all' || /\.mdx$/i.test(file) || (!renderer.name && hasMdxComment(page));
}

/** A paragraph of one line that holds nothing of MDX, with its first letter. */
const PLAIN_PARAGRAPH = /(?<=\n\n)(?!import|export)(\p{L})[^\n<{}`$]*(?:`[^`\n]*`[^\n<{}`$]*)*(?=\n\n)/gu;

/** The page with its plain paragraphs cut down to their start, and its lines where they were. */
const reduced = (page: Page): string => withoutBlocks(page).replace(PLAIN_PARAGRAPH, '$1');

const refusals = memory<Promise<MdxRefusal | undefined>>();

/** A paragraph or page that is not translated yet stands in many locales. */
function parseMdx(text: string, syntax: PageSyntax): Promise<MdxRefusal | undefined> {
  return refusals(text, async () => (await import('./parse-mdx.ts')).parseMdx(text, syntax), JSON.stringify(syntax));
}

async function refusalOf(page: Page, syntax: PageSyntax): Promise<MdxRefusal | undefined> {
  // Code that goes on over an empty line may hold what looks like a paragraph or a block.
  const mayReduce = !/^export |[{`(]\n\n|mdx-code-block/m.test(withoutBlocks(page));
  if (mayReduce && !(await parseMdx(reduced(page), syntax))) return undefined;
  const refusal = await parseMdx(page.text, syntax);
  const mayHaveMath = refusal && syntax.math === undefined && page.text.includes('$');
  return mayHaveMath && !(await parseMdx(page.text, { ...syntax, math: true })) ? undefined : refusal;
}

async function allCompile(paragraphs: string[] | undefined, syntax: PageSyntax): Promise<boolean> {
  for (const paragraph of paragraphs ?? []) if (await parseMdx(`\n${paragraph}`, syntax)) return false;
  return paragraphs !== undefined;
}

/** After a broken `{`, the parser reads the page again at each `}`. No translation adds this many. */
const MAX_ADDED_BRACES = 500;
const countBraces = perPage((page): number => withoutBlocks(page).split('}').length - 1);

const originals = new WeakMap<Page, Promise<MdxRefusal | undefined>>();

/** Why a translation does not compile, if its original does. */
export async function findMdxError(page: Page, original: Page, syntax: PageSyntax): Promise<MdxRefusal | undefined> {
  if (page.text === original.text || countBraces(page) - countBraces(original) > MAX_ADDED_BRACES) return undefined;
  if (await allCompile(findDoubtful(page, original, syntax), syntax)) return undefined;
  const refusal = await refusalOf(page, syntax);
  if (!refusal) return undefined;
  if (!originals.has(original)) originals.set(original, refusalOf(original, syntax));
  return (await originals.get(original)) ? undefined : refusal;
}
