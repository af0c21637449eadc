import {
  CODE_INDENT,
  continueContainers,
  expandTabs,
  MAX_DEPTH,
  openContainers,
  skipSpaces,
  THEMATIC_BREAK,
  type Container,
} from './containers.ts';
import type { FenceGuide } from './fence-guide.ts';
import { cutBlock, findEnding, parseFence, type Ending, type Opening, type Source } from './fence.ts';
import { parseAtxHeading, parseHeading } from './heading.ts';
import { frontMatterLength, hiddenLinesFinder, NEVER_CLOSED, opensFrontMatter } from './hidden-lines.ts';
import { faultAt, mendEnding } from './mend-ending.ts';
import { findUnopenedCode, mendOpening, resemblesOpening } from './mend-opening.ts';
import type { Dialect, Page } from './page.ts';

/** Admonitions, tabs, definitions and footnotes, whose content is indented as a list item's is. */
const INDENTS_CONTENT = /^(?:!!! |\?\?\?\+? |===[!+]? "|: {1,3}\S|\[\^[^\]]+\]:)/;
/** Tags, directives, shortcodes and table rows: a list or a fence may follow with no blank line. */
const NOT_A_PARAGRAPH = /^(?:<.*>$|::|\{.*\}$|\||\/\/\/)/;
/** It starts with a letter, or is a bare tag such as `</Note>`. Outside any container, such a line opens nothing. */
const PLAIN_LINE = /^(?:[A-Za-z\u00C0-\u167F\u3040-\uD7FF]|<\/?[A-Z]\w*>$)/;
/** Longer ones are cut up, so that finding a position in one stays cheap. */
const MAX_PARAGRAPH_LINES = 200;

/** One pass over a page's lines. With a guide it reads damaged fences as they were meant, and notes the damage. */
export class PageReader implements Source {
  readonly lines: string[];
  readonly dialect: Dialect;
  open: Container[] = [];
  private readonly page: Page;
  private readonly guide: FenceGuide | undefined;
  private readonly findHiddenEnd: ReturnType<typeof hiddenLinesFinder>;
  private inParagraph = false;
  /** The closing fence of the `mdx-code-block` being read, whose content is page content. */
  private wrapperEnd = -1;
  private seeksCloser = false;

  constructor(text: string, dialect: Dialect, guide?: FenceGuide) {
    this.lines = text.split('\n');
    if (this.lines.at(-1) === '') this.lines.pop();
    this.dialect = dialect;
    this.guide = guide;
    this.findHiddenEnd = hiddenLinesFinder(this.lines);
    this.page = { text, lines: this.lines, frontMatter: '', headings: [], blocks: [], paragraphs: [], suspect: false };
  }

  read(): Page {
    let index = frontMatterLength(this.lines);
    this.seeksCloser = index === 0 && opensFrontMatter(this.lines);
    this.page.frontMatter = this.lines.slice(0, index).join('\n');
    while (index < this.lines.length) index = index === this.wrapperEnd ? index + 1 : this.readFrom(index);
    return this.page;
  }

  /** Whether what was read would be read the same with more lines below it. */
  isClosed(): boolean {
    return !this.seeksCloser && !this.page.blocks.some(({ fault }) => fault);
  }

  /** Reads whatever starts on a line, and returns the index of the line after it. */
  private readFrom(index: number): number {
    const written = this.lines[index] ?? '';
    if (written === '' && (this.open.length === 0 || !this.open.includes('>'))) this.inParagraph = false;
    else if (this.isPlain(written)) {
      const followsProse = this.inParagraph;
      this.inParagraph = written[0] !== '<';
      this.addProse(index, followsProse && this.inParagraph);
    } else return this.readMarked(index, expandTabs(written));
    return index + 1;
  }

  /** Most lines are, and `readMarked` would take longer to find the same. */
  private isPlain(line: string): boolean {
    return this.open.length === 0 && !this.guide && PLAIN_LINE.test(line) && !line.includes('```');
  }

  private readMarked(index: number, line: string): number {
    const continued = continueContainers(line, this.open, this.dialect);
    const allContinue = continued.depth === this.open.length;
    const { opened, offset } = openContainers(line, continued.offset, this.dialect, this.inParagraph && allContinue);
    const start = skipSpaces(line, offset);
    const text = line.slice(start).trimEnd();
    const indent = start - offset;
    const literal = this.dialect === 'commonmark' && indent >= CODE_INDENT;
    const followsProse = this.inParagraph && opened.length === 0;
    const before = this.open;
    if (!allContinue || opened.length > 0) this.open = [...before.slice(0, continued.depth), ...opened];
    this.inParagraph = false;
    if (this.open.length > MAX_DEPTH) {
      this.page.tooDeepAt = index + 1;
      return this.lines.length;
    }
    if (!text) return index + 1;

    const afterFence = this.readFence(index, text, indent, literal);
    if (afterFence !== undefined) return afterFence;
    const hiddenEnd = text[0] === '<' || text[0] === '{' ? this.findHiddenEnd(text, index) : undefined;
    if (hiddenEnd === NEVER_CLOSED) this.seeksCloser = true;
    else if (hiddenEnd !== undefined && hiddenEnd > index) return hiddenEnd + 1;
    if (literal && !followsProse && this.followsBlankLine(index) && !/^[<{]/.test(text))
      return this.readIndented(index);

    const heading = text[0] === '#' && !literal ? parseAtxHeading(text, index + 1) : undefined;
    if (heading) this.page.headings.push(heading);
    else if (followsProse && allContinue && /^(?:=+|-+)$/.test(text)) this.readUnderline(index, text);
    else if (INDENTS_CONTENT.test(text) && this.dialect === 'commonmark')
      this.open = [...this.open, indent + CODE_INDENT];
    else if (!THEMATIC_BREAK.test(text) && !NOT_A_PARAGRAPH.test(text)) {
      // A paragraph's later lines may leave out its containers' markers.
      if (followsProse) this.open = before;
      this.inParagraph = true;
    }
    this.addProse(index, followsProse && this.inParagraph);
    return index + 1;
  }

  private readFence(index: number, text: string, indent: number, literal: boolean): number | undefined {
    const { lines, guide, page } = this;
    const previous = page.blocks.at(-1);
    const sharesLine = previous?.fault?.kind === 'fused' && previous.fault.line === index + 1;
    const fence = sharesLine ? { marker: text.slice(0, 3), info: text.replace(/^[`~ ]+/, '') } : parseFence(text);
    if (!fence) {
      if (!resemblesOpening(text)) return undefined;
      page.suspect = true;
      const mended = guide && mendOpening(lines, index, text, guide);
      return mended && this.addBlock(mended, mendEnding(this, mended, guide));
    }

    const column = (lines[index] ?? '').indexOf(fence.marker) + 1;
    const fault = literal ? faultAt('indented', lines, index) : undefined;
    const opening: Opening = { index, marker: fence.marker, info: fence.info, indent, column, fault };
    const unopened =
      guide && !fence.info
        ? findUnopenedCode(lines, page.blocks.findLast(({ fenced }) => fenced)?.endLine ?? 0, index, guide)
        : undefined;
    if (unopened !== undefined) return this.readUnopened(unopened, opening);
    if (fence.info === 'mdx-code-block') {
      const wrapper = this.findWrapperEnd(opening);
      this.wrapperEnd = wrapper.fault ? -1 : wrapper.end;
      if (!wrapper.fault) return index + 1;
    }
    return this.addBlock(opening, guide ? mendEnding(this, opening, guide) : findEnding(this, opening));
  }

  /** A block inside the wrapper ends it early, unless its fence is shorter. It is read as it was meant. */
  private findWrapperEnd(opening: Opening): Ending {
    const first = findEnding(this, opening);
    let ending = first;
    while (ending.swallows && !ending.fault) ending = findEnding(this, { ...opening, index: ending.end });
    if (ending.fault) this.seeksCloser = true;
    if (ending === first || ending.fault) return first;
    (this.page.shortWrappers ??= []).push({ line: opening.index + 1, endLine: ending.next });
    return ending;
  }

  private readUnopened(start: number, closing: Opening): number {
    const { headings, paragraphs, blocks } = this.page;
    while ((headings.at(-1)?.line ?? 0) > start) headings.pop();
    while ((paragraphs.at(-1)?.line ?? 0) > start) paragraphs.pop();
    while ((blocks.at(-1)?.line ?? 0) > start) blocks.pop();
    const fault = faultAt('unopened', this.lines, start);
    const ending = { end: closing.index, next: closing.index + 1, fault };
    blocks.push({ ...cutBlock(this, { ...closing, index: start - 1 }, ending, headings.length), line: start + 1 });
    return ending.next;
  }

  private readIndented(index: number): number {
    let end = index + 1;
    for (let next = end; next < this.lines.length; next++) {
      const line = expandTabs(this.lines[next] ?? '');
      const { depth, offset } = continueContainers(line, this.open, this.dialect);
      const start = skipSpaces(line, offset);
      if (depth === this.open.length && start === line.length) continue;
      if (depth < this.open.length || start - offset < CODE_INDENT || parseFence(line.slice(start))) break;
      end = next + 1;
    }
    const opening = { index: index - 1, marker: '', info: '', indent: CODE_INDENT, column: 1 };
    const block = cutBlock(this, opening, { end, next: end }, this.page.headings.length);
    this.page.blocks.push({ ...block, line: index + 1 });
    return end;
  }

  private readUnderline(index: number, underline: string): void {
    this.page.headings.push(parseHeading(this.lines[index - 1] ?? '', underline[0] === '=' ? 1 : 2, index));
    const title = this.page.paragraphs.at(-1);
    if (title) title.section = this.page.headings.length;
  }

  private followsBlankLine(index: number): boolean {
    return !/[^\s>]/.test(this.lines[index - 1] ?? '');
  }

  private addBlock(opening: Opening, ending: Ending): number {
    if (ending.fault || ending.swallows) this.page.suspect = true;
    this.page.blocks.push(cutBlock(this, opening, ending, this.page.headings.length));
    return ending.next;
  }

  private addProse(index: number, continuesParagraph: boolean): void {
    const { paragraphs, headings } = this.page;
    const last = paragraphs.at(-1);
    if (last && continuesParagraph && index - last.line < MAX_PARAGRAPH_LINES) last.endLine = index + 1;
    else paragraphs.push({ line: index + 1, endLine: index + 1, section: headings.length });
  }
}
