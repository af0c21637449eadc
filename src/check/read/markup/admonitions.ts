import type { CodeBlock, Page } from '../../../markdown/page.ts';
import { matchesIn, perPage, proseOf, type Piece } from './prose.ts';

/** A line that opens or closes a box. */
export interface BoxLine extends Piece {
  /** `:::` (Docusaurus, Starlight, VitePress), `!!!`, `???` or `///` (MkDocs), or `[!` (GitHub). */
  marker: string;
  /** The space between the marker and the keyword. */
  gap: string;
  /** Empty in a line that closes. */
  keyword: string;
  rest: string;
}

const KEYWORD = /[\p{L}\p{M}][\p{L}\p{M}\d_-]*/u.source;
/** The indentation, quotes and list marker that may stand before a box. */
export const MARGIN = /[ \t>]*(?:[-*+] +|\d+\. +)?/.source;
const MARKER = /:{3,}|!!!|\?\?\?\+?|\/{3,}|\[!(?<=> *..)/.source;
const BOX_LINE = new RegExp(`^(${MARGIN})(${MARKER})([ \\t]*)(${KEYWORD})?(.*)`, 'gmu');
const ANY_MARKER = /:::|!!!|\?\?\?|\/\/\/|\[!/;
/** `::: fastapi.Depends`, which mkdocstrings fills in. */
const NAMES_OBJECT = /^\.\w/;

export const boxLinesOf = perPage((page): BoxLine[] =>
  ANY_MARKER.test(proseOf(page).text)
    ? matchesIn(page, BOX_LINE)
        .map(({ index, 0: line, 1: margin = '', 2: marker = '', 3: gap = '', 4: keyword = '', 5: rest = '' }) => ({
          offset: index + margin.length,
          text: line.slice(margin.length),
          marker,
          gap,
          keyword,
          rest: rest.trimEnd(),
        }))
        .filter(({ marker, rest }) => !NAMES_OBJECT.test(rest) && (marker !== '[!' || rest.startsWith(']')))
    : [],
);

/** Whether its kind of box has a line that closes it. */
export const needsCloser = ({ marker }: BoxLine): boolean => marker[0] === ':' || marker[0] === '/';
export const isOpener = ({ keyword }: BoxLine): boolean => keyword !== '';
export const endsInColons = ({ rest }: BoxLine): boolean => rest.endsWith(':::');
export const isCloser = (line: BoxLine): boolean => needsCloser(line) && !line.keyword && !line.rest;

/** Whether a block is the indented text of the box above it, which a tool has taken for code and put in a fence. */
export function isFencedBoxText({ lines }: Page, { line, column, info, fenced, fault }: CodeBlock): boolean {
  const above = lines.slice(Math.max(0, line - 3), line - 1).findLast((text) => text.trim()) ?? '';
  return fenced && !fault && info === '' && /^ *(?:!!!|\?\?\?\+?) /.test(above) && above.search(/\S/) === column - 1;
}
