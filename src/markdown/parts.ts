import { isUtf8 } from 'node:buffer';
import { PageReader } from './page-reader.ts';
import type { CodeBlock, Dialect, Heading, Page, Paragraph } from './page.ts';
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

/** Unlike `join`, this copies nothing until the text is searched. */
const concatenated = (texts: string[]): string => texts.reduce((whole, text) => whole + text, '');

const movedHeading = ({ line, depth, title, id }: Heading, lines: number): Heading => ({
  line: line + lines,
  depth,
  title,
  id,
});

const movedParagraph = ({ line, endLine, section }: Paragraph, lines: number, sections: number): Paragraph => ({
  line: line + lines,
  endLine: endLine + lines,
  section: section + sections,
});

/** A spread would be slower, and give the block another hidden class. */
function movedBlock(block: CodeBlock, lines: number, sections: number): CodeBlock {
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

/** The items of all the parts, each moved past the lines and headings above its own part. */
function gather<Item>(
  parts: Page[],
  itemsOf: (part: Page) => Item[],
  move: (item: Item, lines: number, sections: number) => Item,
): Item[] {
  const items: Item[] = [];
  let [lines, sections] = [0, 0];
  for (const part of parts) {
    itemsOf(part).forEach((item) => items.push(move(item, lines, sections)));
    lines += part.lines.length;
    sections += part.headings.length;
  }
  return items;
}

/** Of most versions, only the blocks and headings are ever asked for. */
class JoinedPage implements Page {
  readonly parts: Page[];
  readonly text: string;
  readonly frontMatter: string;
  readonly suspect: boolean;
  readonly headings: Heading[];
  readonly blocks: CodeBlock[];
  private knownLines: string[] | undefined = undefined;
  private knownParagraphs: Paragraph[] | undefined = undefined;

  constructor(parts: Page[]) {
    this.parts = parts;
    this.text = concatenated(parts.map(({ text }) => text));
    this.frontMatter = parts[0]?.frontMatter ?? '';
    this.suspect = parts.some(({ suspect }) => suspect);
    this.headings = gather(parts, ({ headings }) => headings, movedHeading);
    this.blocks = gather(parts, ({ blocks }) => blocks, movedBlock);
  }

  get lines(): string[] {
    return (this.knownLines ??= gather(
      this.parts,
      ({ lines }) => lines,
      (line) => line,
    ));
  }

  get paragraphs(): Paragraph[] {
    return (this.knownParagraphs ??= gather(this.parts, ({ paragraphs }) => paragraphs, movedParagraph));
  }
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
      text: concatenated(parts.map(({ written }) => written)),
      page: new JoinedPage(parts.map(({ page }) => page)),
    };
  };
}
