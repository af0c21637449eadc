import { allMatches } from './matches.ts';
import { paragraphText, positionInText, type Page, type Paragraph, type Position } from './page.ts';

export interface Span extends Position {
  text: string;
  paragraph: Paragraph;
}

const ESCAPE_COMMENT_OR_CODE = /\\.|<!--[^]{0,2000}?-->|(?<!`)(`+)(?!`)([^]{1,2000}?)(?<!`)\1(?!`)/g;
const FRAGMENT_LINK = /(?:\]\( *<?|\bhref=["']|^ *\[[^\]\n]+\]: *)#([^\s)"'>]+)/gm;
/** What is left of such a link's start when code or a comment may stand inside it. */
const MAY_START_FRAGMENT = /[(<"': `>]#/;
const HTML_ID = /(?:\b(?:id|name)|[a-z]Id|[-_]id) ?= ?["']?([^\s"'>]+)|\{:? *#([^\s{}]+)|^#.* \[#([^\s\]]+)\] *$/gm;

/** The prose with code spans and comments blanked out, and every offset as it was. */
export function withoutInlineCode(text: string): string {
  return text.replace(ESCAPE_COMMENT_OR_CODE, (match) => (match[0] === '\\' ? match : match.replace(/[^\n]/g, ' ')));
}

function spanAt(paragraph: Paragraph, source: string, offset: number, text: string): Span {
  if (paragraph.line === paragraph.endLine) return { text, line: paragraph.line, column: offset + 1, paragraph };
  const { line, column } = positionInText(source, offset, paragraph.line);
  return { text, line, column, paragraph };
}

export function findInlineCode(page: Page): Span[] {
  const spans: Span[] = [];
  for (const paragraph of page.paragraphs) {
    const source = paragraphText(page, paragraph);
    if (!source.includes('`')) continue;
    ESCAPE_COMMENT_OR_CODE.lastIndex = 0;
    for (let match; (match = ESCAPE_COMMENT_OR_CODE.exec(source));) {
      const code = match[2]?.includes('\n') ? match[2].replace(/\n[ \t>]*/g, ' ') : match[2];
      if (code) spans.push(spanAt(paragraph, source, match.index, code.trim()));
    }
  }
  return spans;
}

/** Links to a place on the same page; `text` is the id, without its `#`. */
export function findFragmentLinks(page: Page): Span[] {
  if (!/#(?<=(?:\( ?<?|["']|: )#)/.test(page.text)) return [];
  const spans: Span[] = [];
  page.paragraphs.forEach((paragraph) => {
    const source = paragraphText(page, paragraph);
    if (source.indexOf('#', 6) === -1 || !MAY_START_FRAGMENT.test(source)) return;
    for (const { 0: link, 1: id = '', index } of allMatches(withoutInlineCode(source), FRAGMENT_LINK))
      spans.push(spanAt(paragraph, source, index + link.length - id.length - 1, id));
  });
  return spans;
}

/** Every id that the author wrote out, on a heading or anywhere else. */
export function findExplicitIds(page: Page): Set<string> {
  const headings = page.headings.map(({ line }) => page.lines[line - 1] ?? '');
  const prose = [...headings, ...page.paragraphs.map((paragraph) => paragraphText(page, paragraph))];
  const mayHaveId = (text: string): boolean =>
    text.includes('=') || (text.includes('{') && text.includes('#')) || text.includes('[#');
  const ids = allMatches(prose.filter(mayHaveId).join('\n'), HTML_ID).map(
    (match) => match[1] ?? match[2] ?? match[3] ?? '',
  );
  return new Set([...ids, ...page.headings.flatMap((heading) => heading.id ?? [])]);
}
