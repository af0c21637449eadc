import type { CodeBlock, Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { endsInColons, isFencedBoxText, type BoxLine } from '../../read/markup/admonitions.ts';
import { piecesIn, positionOf } from '../../read/markup/prose.ts';
import type { Draft, LineFix } from '../rule.ts';
import { titled } from './box-keywords.ts';
import { beside, beyondOriginal, lineAt, without } from './shared.ts';

interface Fault {
  message: string;
  /** Turns the opener's line into the right one. */
  mend?(line: string): string;
  /** For a fault that is not on that line. */
  fixes?: LineFix[];
}

/** `[Title]{#id}`. */
const DIRECTIVE_LABEL = /^(?:\[.*\])?(?:\{.*\})?$/;
/** ` inline end "Title"`. */
const CLASSES_AND_TITLE = /^(?: +[\w-]+)*(?: +".*")?$/;
/** ` «Title»` at the end of a line. */
const TYPOGRAPHIC_TITLE = / ?[„“”«»「『] ?([^"„“”«»「」『』]*?) ?[“”«»」』] *$/;
/** A tab of MkDocs, `=== "Title"`, whose title is not between straight quotes. */
const UNQUOTED_TAB = /^ *===[!+]? (?!".*" *$)[^=\n].*/gm;
const CONTENT_INDENT = 4;

const UNQUOTED: Fault = {
  message: 'The title does not stand between straight quotes, so the box is not drawn.',
  mend: (line) => line.replace(TYPOGRAPHIC_TITLE, ' "$1"'),
};

function faultOfDirective({ site }: PagePair, { gap, rest }: BoxLine): Fault | undefined {
  const { name, mdx } = site.renderer;
  if (gap)
    return {
      message: 'A space stands between the colons and the keyword, so the box is not drawn.',
      mend: (line) => line.replace(/:::[ \t]+/, ':::'),
    };
  if (!name || DIRECTIVE_LABEL.test(rest) || (rest[0] === ' ' && mdx.admonitionTitles)) return undefined;
  return {
    message: 'The title does not stand between [ and ] right after the keyword, so the box is not drawn.',
    mend: (line) => line.replace(/(:::\w+) +(?=\[.*\] *$)/, '$1'),
  };
}

function fencedText({ line, endLine, code }: CodeBlock, margin: string): Fault {
  const lines = code.split('\n').map((text) => (margin + text).trimEnd());
  return {
    message: 'The text of this box stands in a code block, so it shows as code below an empty box.',
    fixes: [{ line, count: endLine - line + 1, lines }],
  };
}

function faultOfIndented({ extra }: PagePair, page: Page, own: BoxLine): Fault | undefined {
  if (!CLASSES_AND_TITLE.test(own.rest)) return UNQUOTED;
  const { line, column } = positionOf(page, own);
  let next = line + 1;
  while (next < page.lines.length && !lineAt(page, next).trim()) next++;
  const fenced = extra.find((block) => block.line === next && page.blocks.includes(block));
  if (fenced && isFencedBoxText(page, fenced)) return fencedText(fenced, ' '.repeat(column - 1 + CONTENT_INDENT));
  const indent = lineAt(page, next).replaceAll('\t', '    ').search(/\S/);
  return indent < column - 1 + CONTENT_INDENT
    ? { message: 'The text of this box is not indented by four spaces, so it stands outside.' }
    : undefined;
}

function faultOf(pair: PagePair, page: Page, own: BoxLine, hasDirectives: boolean): Fault | undefined {
  const [sign] = own.marker;
  if (sign === '!' || sign === '?') return faultOfIndented(pair, page, own);
  if (sign === '/' && !/^\s*(?:\||$)/.test(own.rest))
    return { message: 'The title does not follow a |, so the box is not drawn.' };
  if (sign !== ':') return undefined;
  if (endsInColons(own)) return { message: 'This box was joined into one line, so it is not drawn, or never closed.' };
  return hasDirectives ? faultOfDirective(pair, own) : undefined;
}

function describe(page: Page, line: number, { message, mend, fixes }: Fault): Pick<Draft, 'message' | 'mend'> {
  const mended = mend?.(lineAt(page, line)) ?? lineAt(page, line);
  return { message, mend: mended === lineAt(page, line) ? fixes : [{ line, count: 1, lines: [mended] }] };
}

/** What is wrong with openers, other than their keywords. */
export function findOpeners(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const hasDirectives = !pair.site.renderer.spacedBoxes && theirs.every(({ marker, gap }) => marker[0] !== ':' || !gap);
  const faults = (page: Page, openers: BoxLine[]): { own: BoxLine; index: number; fault: Fault }[] =>
    openers.flatMap((own, index) => {
      const fault = faultOf(pair, page, own, hasDirectives);
      return fault ? { own, index, fault } : [];
    });
  const { page } = pair.translation;
  const found = faults(page, ours);
  const inherited = found.length > 0 ? faults(pair.original.page, theirs) : [];
  return without(found, inherited, ({ fault }) => fault.message).map(({ own, index, fault }) => {
    const wanted = theirs.length === ours.length ? theirs[index] : undefined;
    return {
      ...beside(pair, own, wanted),
      ...describe(page, positionOf(page, own).line, fault),
      advice: `Open the box as ${titled(wanted ?? own)} on a line of its own, and lay out its text and its end as the original does.`,
    };
  });
}

export function findTabs(pair: PagePair): Draft[] {
  if (!pair.original.page.text.includes('=== "')) return [];
  return beyondOriginal(pair, (page) =>
    piecesIn(page, UNQUOTED_TAB).map((piece) => ({
      ...positionOf(page, piece),
      ...describe(page, positionOf(page, piece).line, UNQUOTED),
      advice: 'Open the tab as === "Title".',
      actual: piece.text,
    })),
  );
}
