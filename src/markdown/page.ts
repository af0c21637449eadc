/** MDX has no indented code, so a fence counts at any depth. In CommonMark, four spaces make it literal text. */
export type Dialect = 'mdx' | 'commonmark';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface FenceFault extends Position {
  kind: 'unclosed' | 'unopened' | 'fused' | 'too-short' | 'indented' | 'outdented';
}

/** Its position is that of the opening fence. */
export interface CodeBlock extends Position {
  endLine: number;
  fenced: boolean;
  /** Everything after the opening fence: the language, then the meta. */
  info: string;
  language: string;
  meta: string;
  code: string;
  /** The line of the page on which the code starts. */
  codeLine: number;
  /** For each line of code, how many characters of the page's line come before it. */
  margins: number[];
  /** What a new line of code must start with to stay inside the block's quotes and lists. */
  prefix: string;
  /** The number of headings above. */
  section: number;
  fault?: FenceFault;
}

export interface Heading {
  line: number;
  depth: number;
  title: string;
  /** Only an id that the author wrote out. */
  id?: string;
}

/** Adjacent lines of prose, exactly as written, list and quote markers included. */
export interface Paragraph {
  line: number;
  endLine: number;
  section: number;
}

export interface Page {
  /** Composed (NFC), with `\n` line ends. */
  text: string;
  lines: string[];
  frontMatter: string;
  headings: Heading[];
  blocks: CodeBlock[];
  paragraphs: Paragraph[];
  /** Whether anything suggests that a fence does not do what its author meant. */
  suspect: boolean;
  /** The `mdx-code-block`s whose fence is no longer than one inside them. */
  shortWrappers?: { line: number; endLine: number }[];
  /** The line at which quotes and lists nest past the limit. The rest of the page is not read. */
  tooDeepAt?: number;
  /** The pieces that it was put together from, which other versions of the page share. */
  parts?: Page[];
}

export function paragraphText(page: Page, { line, endLine }: Paragraph): string {
  return line === endLine ? (page.lines[line - 1] ?? '') : page.lines.slice(line - 1, endLine).join('\n');
}

/** Where the character at `offset` of a block's code stands in the page. */
export function positionInBlock(block: CodeBlock, offset: number): Position {
  if (block.margins.length === 0) return { line: block.line, column: block.column };
  const { line, column } = positionInText(block.code, offset, block.codeLine);
  return { line, column: Math.max(1, column + (block.margins[line - block.codeLine] ?? 0)) };
}

export function positionInText(text: string, offset: number, firstLine: number): Position {
  let line = firstLine;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
