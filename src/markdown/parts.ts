import { isUtf8 } from 'node:buffer';
import { PageReader } from './page-reader.ts';
import type { CodeBlock, Dialect, Page } from './page.ts';
import { normaliseText } from './read-page.ts';

/** A subheading below an empty line ends every paragraph, list and quote above it. */
const BOUNDARY = Buffer.from('\n\n##');
const EMPTY_LINE = '\n\n'.length;
const BYTE_ORDER_MARK = Buffer.from('\uFEFF');
/** Of the parts that have one length, the latest are kept, so that a search among them stays short. */
const MAX_AS_LONG = 8;

interface Part {
  bytes: Buffer;
  /** As it stands in the file. */
  written: string;
  page: Page;
  /** Whether it leaves nothing open that a later line could close. */
  isClosed: boolean;
}

/** A spread would be slower, and give the block another hidden class. */
function moved(block: CodeBlock, lines: number, sections: number): CodeBlock {
  const { fault } = block;
  return {
    line: block.line + lines,
    column: block.column,
    endLine: block.endLine + lines,
    fenced: block.fenced,
    info: block.info,
    language: block.language,
    meta: block.meta,
    code: block.code,
    codeLine: block.codeLine + lines,
    margins: block.margins,
    prefix: block.prefix,
    section: block.section + sections,
    fault: fault && { ...fault, line: fault.line + lines },
  };
}

function joined(parts: Page[]): Page {
  const page: Page = {
    // Unlike `join`, this copies nothing until the text is searched.
    text: parts.reduce((text, part) => text + part.text, ''),
    lines: [],
    frontMatter: parts[0]?.frontMatter ?? '',
    headings: [],
    blocks: [],
    paragraphs: [],
    suspect: parts.some(({ suspect }) => suspect),
    parts,
  };
  for (const { lines, headings, blocks, paragraphs } of parts) {
    const above = page.lines.length;
    const sections = page.headings.length;
    lines.forEach((line) => page.lines.push(line));
    headings.forEach(({ line, depth, title, id }) => page.headings.push({ line: line + above, depth, title, id }));
    blocks.forEach((block) => page.blocks.push(moved(block, above, sections)));
    paragraphs.forEach(({ line, endLine, section }) =>
      page.paragraphs.push({ line: line + above, endLine: endLine + above, section: section + sections }),
    );
  }
  return page;
}

const isPlainUtf8 = (bytes: Buffer): boolean =>
  isUtf8(bytes) && !bytes.includes(0) && !bytes.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK);

/**
 * Makes a function that reads versions of one page. They have most sections in common, and each of those is decoded
 * and read once. It gives `undefined` for a version that has to be read as a whole.
 */
export function versionReader(dialect: Dialect): (content: Buffer) => { text: string; page: Page } | undefined {
  const byLength = new Map<number, Part[]>();

  function readPart(content: Buffer, start: number, end: number): Part {
    const asLong = byLength.get(end - start) ?? [];
    const known = asLong.find(({ bytes }) => bytes.compare(content, start, end) === 0);
    if (known) return known;
    const bytes = content.subarray(start, end);
    const written = bytes.toString();
    const reader = new PageReader(normaliseText(written), dialect);
    const part = { bytes, written, page: reader.read(), isClosed: reader.isClosed() };
    byLength.set(bytes.length, [part, ...asLong.slice(0, MAX_AS_LONG)]);
    return part;
  }

  return (content) => {
    if (!isPlainUtf8(content)) return undefined;
    const parts: Part[] = [];
    for (let start = 0; start < content.length;) {
      const boundary = content.indexOf(BOUNDARY, start);
      const section = readPart(content, start, boundary === -1 ? content.length : boundary + EMPTY_LINE);
      const part = section.isClosed ? section : readPart(content, start, content.length);
      if (part.page.shortWrappers || part.page.tooDeepAt) return undefined;
      parts.push(part);
      start += part.bytes.length;
    }
    return {
      text: parts.reduce((text, { written }) => text + written, ''),
      page: joined(parts.map(({ page }) => page)),
    };
  };
}
