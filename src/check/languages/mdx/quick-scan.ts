import type { Page } from '../../../markdown/page.ts';
import { perPage } from '../../read/markup/prose.ts';
import { BRACED } from '../../read/markup/tags.ts';
import type { MdxSyntax } from '../../site/renderer.ts';
import { anyOf } from '../wording/patterns.ts';
import { allMatches } from '../../../markdown/matches.ts';

// MDX's parser is fifty times slower than reading a page. This scan knows a plain subset of MDX that always compiles,
// and leaves the rest to the parser.

const NAME = /[A-Za-z][\w-]*|[A-Za-z]\w*\.[A-Za-z]\w*/;
const ATTRIBUTE = `\\s+[A-Za-z][\\w-]*(?::[A-Za-z][\\w-]*)?(?:=(?:"[^"\\n]*"|'[^'\\n]*'|${BRACED}))?`;
const TAG = `<(/?)(${NAME.source})((?:${ATTRIBUTE})*)\\s*(/?)>`;
const ESCAPE_OR_CODE = /\\[!-/:-@[-`{-~]|`[^`\n]+`(?!`)|``[^`\n].*?(?<!`)``(?!`)/;
const COMMENT = /<!--(?!-?>)[^]{0,5000}?-->/;
/** Any other sign at which MDX may stumble. */
const SIGN = /<(?! +\S)|[`{$]/;
const MARKUP = new RegExp(anyOf(ESCAPE_OR_CODE, TAG, COMMENT, BRACED, /:{3,}/, SIGN), 'g');
const VALUE = new RegExp(`"[^"\\n]*"|'[^'\\n]*'|(${BRACED})`, 'g');
const PLAIN_STRING = /'(?:[^'\\\n]|\\n)*'|"[^"\\\n]*"|`[^`\\$\n]*`/;
/** A comment, a number or a plain string. */
const PLAIN_EXPRESSION = new RegExp(
  `^\\{${anyOf(/\/\*(?:[^*\n]|\*(?!\/))*\*\/|[1-9]\d*|0|true|false/, PLAIN_STRING)}\\}$`,
);
/** `[note]: <> (A remark)`, a definition that serves as a comment. */
const REMARK = /^\[[\w/]+\]: <> \([^()\\\n]*\)$/;
const MODULE_CODE = /^(?:import|export) .*(?:\n.+)*/gm;
const PLAIN_IMPORT = /^import (?:[A-Z]\w*|\{ ?[A-Z]\w*(?:, ?[A-Z]\w*)* ?\}) from (?:'[^'\\]*'|"[^"\\]*");?$/;
/** What Markdown may pair up with something outside an element. */
const MARKDOWN_SIGN = /[*_[\]~|]/;
/** `[text](/path)`, which is whole in itself. */
const PLAIN_LINK = /(?<![!\]])\[(?:[A-Za-z\d À-ӿ]+|`[^`\n[\]]+`)\]\([\w/.:#-]+\)/g;
const HARMLESS = new RegExp(anyOf(PLAIN_LINK, ESCAPE_OR_CODE, TAG, /(?<=[A-Za-z\d])_(?=[A-Za-z\d])/), 'g');
const ONLY_TAGS = new RegExp(`^ *(?:${TAG} *)+$`);
/** The start of a link's address, a definition, a bare address or a directive, which swallow what follows. */
const SWALLOWS = /\]\([^)]*$|\]:|(?:\/\/|www\.)\S*$|:[A-Za-z][\w-]*(?:\[.*)?$/;
/** A later line of a tag that Markdown takes for the start of something else. */
const INTERRUPTS = /\n\s*(?:\n|[>#*+=|`~:-]|\d+[.)])/;

const MAX_LINE = 10_000;

/** A piece of markup, with the rest of its first and last line. */
interface Found {
  text: string;
  start: number;
  end: number;
  before: string;
  after: string;
}

/** An element or a box that is not closed yet. One that has its lines to itself has an indentation. */
interface Open extends Pick<Found, 'start' | 'end'> {
  name: string;
  indent?: number;
}

/** The page without its front matter, and with an empty heading for each block. */
export const withoutBlocks = perPage(({ lines, blocks, frontMatter }): string => {
  const kept = lines.slice();
  if (frontMatter) kept.fill('', 0, frontMatter.split('\n').length);
  for (const { line, endLine, column } of blocks.filter(({ fenced }) => fenced))
    kept.fill('', line, endLine)[line - 1] = `${lines[line - 1]?.slice(0, column - 1)}#`;
  return kept.join('\n');
});

const isSwallowedBy = (before: string): boolean =>
  SWALLOWS.test(before) && (before.includes('\\') || SWALLOWS.test(before.replace(PLAIN_LINK, 'x')));

/** Such a paragraph may start in a list's item and end outside it, which only the whole page shows. */
function leavesIndentation(paragraph: string): boolean {
  const [first = 0, ...rest] = paragraph
    .split('\n')
    .filter(Boolean)
    .map((line) => line.replaceAll('\t', '    ').search(/[^ ]/));
  return rest.some((spaces) => spaces < first);
}

/** One space is too little to belong to a list's item. */
function indentOf({ before, text }: Found): number {
  const spaces = before === '' ? 0 : (before + text).search(/[^ ]/);
  return spaces === 1 ? 0 : spaces;
}

class QuickScan {
  private readonly open: Open[] = [];
  /** Where each element that was closed starts and ends. */
  private readonly closed: [number, number][] = [];
  private readonly text: string;
  private readonly trusted: () => string;
  private readonly syntax: MdxSyntax;

  constructor(text: string, trusted: () => string, syntax: MdxSyntax) {
    this.text = text;
    this.trusted = trusted;
    this.syntax = syntax;
  }

  /** The paragraphs that it leaves to the parser, or `undefined` for the whole page. */
  findDoubtful(): string[] | undefined {
    const { text } = this;
    const doubtful: string[] = [];
    const lineStart = (offset: number): number => text.lastIndexOf('\n', offset) + 1;
    MARKUP.lastIndex = 0;
    for (let match; (match = MARKUP.exec(text));) {
      const { index: start, 0: written } = match;
      // In a table, a pipe ends the cell even inside code.
      const isCode = written[0] === '`' && written.length > 1 && !(written.includes('|') && this.isInTable(start));
      if (isCode || written[0] === '\\' || (written === '$' && !this.syntax.math)) continue;
      const end = start + written.length;
      // Each piece is judged with its whole line, which would make a very long one slow.
      const before = text.slice(lineStart(start), start);
      if (before.length + written.length > MAX_LINE) return undefined;
      const after = text.slice(end, (text.indexOf('\n', end) + 1 || text.length + 1) - 1);
      if (this.accepts({ text: written, start, end, before, after }, match)) continue;
      // A paragraph that compiles by itself has no effect on those round it.
      const [from, to] = this.paragraphAround(start);
      const closesEarlierElement = this.closed
        .slice(this.closed.findLastIndex(([, closing]) => closing < from) + 1)
        .some(([opening]) => opening < from);
      const paragraph = text.slice(from, to);
      if (closesEarlierElement || paragraph.includes(':::') || leavesIndentation(paragraph)) return undefined;
      while ((this.open.at(-1)?.start ?? -1) >= from) this.open.pop();
      if (/[<{]/.test(paragraph) && !REMARK.test(paragraph.replace(/^\n+|\n$/g, ''))) doubtful.push(paragraph);
      MARKUP.lastIndex = to;
    }
    return this.open.length === 0 ? doubtful : undefined;
  }

  private paragraphAround(offset: number): [number, number] {
    const { text } = this;
    return [text.lastIndexOf('\n\n', offset) + 1, text.indexOf('\n\n', offset) + 1 || text.length];
  }

  private isInTable(offset: number): boolean {
    return /^[ >|:-]*-[ |:-]*$/m.test(this.text.slice(...this.paragraphAround(offset)));
  }

  private accepts(found: Found, { 1: closes, 2: name, 3: attributes = '', 4: isEmpty }: RegExpExecArray): boolean {
    const { text, start, end, before, after } = found;
    if (text[0] === ':')
      return !/^ *$/.test(before) ? !/^[-*+>\d. ]*$/.test(before) || this.open.length === 0 : this.acceptsBox(found);
    if (text.length === 1 || text[0] === '`' || text.includes('|') || isSwallowedBy(before)) return false;
    if (text[0] === '{') {
      const isHeadingId = this.syntax.headingIds && /^#{1,6} [^{]*$/.test(before) && /^\{#[\w-]+\}$/.test(text);
      return isHeadingId || PLAIN_EXPRESSION.test(text);
    }
    const spansLines = text.includes('\n');
    if (name === undefined) {
      const startsText = !/\p{L}/u.test(before) && after.trim() !== '';
      return this.syntax.comments && !spansLines && !startsText && !this.isInLine();
    }
    const isAlone = before === '' && after === '';
    if (spansLines && (!isAlone || INTERRUPTS.test(text))) return false;
    if (attributes.includes('{') && !this.trustsValues(attributes)) return false;
    const hasOwnLines = isAlone || (/^ *(?:<|$)/.test(before) && ONLY_TAGS.test(before + text + after));
    if (closes) return !attributes && !isEmpty && this.closes(name, found, hasOwnLines);
    if (!isEmpty) this.open.push({ start, end, name, indent: hasOwnLines ? indentOf(found) : undefined });
    return true;
  }

  private isInLine(): boolean {
    return this.open.length > 0 && this.open.at(-1)?.indent === undefined;
  }

  private trustsValues(attributes: string): boolean {
    return allMatches(attributes, VALUE).every(
      ([, code]) => !code || (PLAIN_EXPRESSION.test(code) && code[1] !== '/') || this.trusted().includes(`=${code}`),
    );
  }

  /** A box must not cut through an element. */
  private acceptsBox(found: Found): boolean {
    const { text, start, end, after } = found;
    const isOpener = /^[A-Za-z]+(?:\[[^[\]<{\\`]*\])?$/.test(after);
    const hasTitle = /^(?:note|tip|info|warning|danger|caution|important) [^[\]<{\\`]+$/.test(after);
    const isNested = this.open.some(({ name }) => name[0] === ':' && name.length <= text.length);
    if (isOpener || (hasTitle && this.syntax.admonitionTitles)) {
      this.open.push({ start, end, name: text, indent: indentOf(found) });
      return !isNested;
    }
    return after.trim() === '' && this.closes(text, found, true);
  }

  private closes(name: string, found: Found, hasOwnLines: boolean): boolean {
    const opening = this.open.pop();
    if (opening) this.closed.push([opening.start, found.start]);
    if (opening?.name !== name) return false;
    const { indent, end } = opening;
    const content = (): string => this.text.slice(end, found.start);
    if (indent === undefined)
      return !hasOwnLines && !content().includes('\n') && !MARKDOWN_SIGN.test(content().replace(HARMLESS, ''));
    // Inside a list, a line that is indented less would end the item that holds the element.
    const staysIndented = indent === 0 || !new RegExp(`\\n {0,${indent - 1}}[^ \\n]`).test(content());
    return hasOwnLines && indent === indentOf(found) && staysIndented;
  }
}

/** A page compiles if its original does and each of these paragraphs does. `undefined` means that only a parse can tell. */
export function findDoubtful(page: Page, original: Page, syntax: MdxSyntax): string[] | undefined {
  const whole = withoutBlocks(page);
  const trusted = (): string => withoutBlocks(original);
  const statements: string[] = [];
  let isPlain = !whole.includes('mdx-code-block');
  const text = whole.replace(MODULE_CODE, (code: string, offset: number) => {
    const startsBlock = offset < 2 || whole[offset - 2] === '\n';
    const isKnown =
      code.split('\n').every((line) => PLAIN_IMPORT.test(line)) || `\n\n${trusted()}\n\n`.includes(`\n\n${code}\n\n`);
    isPlain &&= startsBlock && isKnown && code.split(/[{(`]/).length === code.split(/[})`]/).length;
    statements.push(code);
    return '#';
  });
  const names =
    statements
      .join('\n')
      .replace(/["'].*/g, '')
      .match(/(?<=^import .*)\b[A-Z]\w*/gm) ?? [];
  return isPlain && new Set(names).size === names.length
    ? new QuickScan(text, trusted, syntax).findDoubtful()
    : undefined;
}
