import type { Nodes, Root } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import remarkComment from '@slorber/remark-comment';
import { unified, type Plugin } from 'unified';
import type { Position } from '../../../markdown/page.ts';
import { parseWithAddresses } from '../../../tutorial/link-addresses.ts';
import type { MdxSyntax } from '../../site/renderer.ts';

export interface PageSyntax extends MdxSyntax {
  /** Those that the plugin fills in on the page. A link's address may open with one. */
  placeholders?: string[];
}

export interface MdxRefusal extends Position {
  reason: string;
  /** The parser's name for this kind of error. */
  kind: string;
}

interface ParserMessage {
  reason?: string;
  message: string;
  ruleId?: string;
  line?: number;
  column?: number;
}

/** `(3:1-3:4)`, which names the tag that was left open. */
const PLACE = / ?\((\d+):(\d+)(?:-\d+:\d+)?\)/;
/** `:::note Title`. */
const ADMONITION_WITH_TITLE =
  /^([> \t]*:{3,}(?:secondary|info|success|danger|note|tip|warning|important|caution)) +(.*)$/gm;

/** What Docusaurus does to a page before it parses it, with every line kept in its place. */
function preprocessed(text: string, { headingIds, admonitionTitles }: MdxSyntax): string {
  const unwrapped = [3, 4].reduce(
    (page, length) =>
      page.replace(new RegExp(`^ *\`{${length}} *mdx-code-block(\\n[^]*?\\n) *\`{${length}}$`, 'gm'), '$1'),
    text,
  );
  const escaped = headingIds ? unwrapped.replace(/^(#{1,6}(?!#).*?)\\?\{#/gm, '$1\\{#') : unwrapped;
  return admonitionTitles ? escaped.replace(ADMONITION_WITH_TITLE, '$1[$2]') : escaped;
}

type Parser = Promise<{ parse(text: string): Root }>;

async function makeParser({ comments, math }: MdxSyntax): Parser {
  const parser = unified().use(remarkParse).use(remarkMdx).use(remarkFrontmatter).use(remarkDirective).use(remarkGfm);
  if (comments) parser.use(remarkComment as Plugin);
  if (math) parser.use((await import('remark-math')).default);
  return parser;
}

const parsers = new Map<string, Parser>();

function parserFor(syntax: MdxSyntax): Parser {
  const key = `${syntax.comments} ${syntax.math}`;
  const parser = parsers.get(key) ?? makeParser(syntax);
  parsers.set(key, parser);
  return parser;
}

const addressesUnder = (node: Nodes): string[] => [
  ...(node.type === 'link' || node.type === 'image' ? [node.url] : []),
  ...('children' in node ? node.children.flatMap(addressesUnder) : []),
];

/** The addresses of the links and images in a line, bare ones included. A line that is no MDX by itself has none. */
export async function parseAddresses(line: string, syntax: MdxSyntax): Promise<string[]> {
  const parser = await parserFor(syntax);
  try {
    return addressesUnder(parser.parse(line));
  } catch {
    return [];
  }
}

/** Why MDX's own parser refuses a page. */
export async function parseMdx(text: string, syntax: PageSyntax): Promise<MdxRefusal | undefined> {
  const parser = await parserFor(syntax);
  try {
    const isDeclared = (name: string): boolean => syntax.placeholders?.includes(name) ?? false;
    parseWithAddresses(preprocessed(text, syntax), (masked) => parser.parse(masked), isDeclared);
    return undefined;
  } catch (error) {
    // Nesting too deep for the parser's stack says nothing about the page.
    if (error instanceof RangeError) return undefined;
    const { message, reason = message, ruleId = '', line = 1, column = 1 } = error as ParserMessage;
    const named = reason.startsWith('Expected a closing tag') ? PLACE.exec(reason) : undefined;
    const place = named ? { line: Number(named[1]), column: Number(named[2]) } : { line, column };
    return { ...place, kind: ruleId, reason: reason.replace(new RegExp(PLACE, 'g'), '') };
  }
}
