import { asWritten, matchesIn, perPage, type Piece } from './prose.ts';

/** `text` is its address. */
export interface Link extends Piece {
  /** Markdown's own images are files that the site's build reads. */
  kind: 'link' | 'image' | 'definition' | 'attribute';
}

/** `](address "title")`, with one level of brackets inside the address. */
const INLINE = /\]\( *(<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))+)(?=\s*\)|\s+["'(=])/;
/** `[label]: address`. */
const DEFINITION = /\]: {0,20}\n? {0,20}(?<=^[ >]*\[[^^\]\n][^\]\n]{0,999}\]:\s{0,40})(\S+)(?= *$| +["'(])/;
const ATTRIBUTE = /=["'](?<=\s(?:href|src|to|link|poster)=.)([^"'\s]+)(?=["'])/;
const TARGET = new RegExp([INLINE, DEFINITION, ATTRIBUTE].map(({ source }) => source).join('|'), 'gm');
/** An address that a template fills in. */
const COMPUTED = /^\{|\{[{%]/;
const MAX_LABEL = 300;

export const linksOf = perPage((page): Link[] =>
  matchesIn(page, TARGET).flatMap(({ index, input, 0: whole, 1: inline, 2: defined, 3: attribute }) => {
    const address = inline ?? defined ?? attribute ?? '';
    if (COMPUTED.test(address)) return [];
    const label = inline ? input.slice(Math.max(0, index - MAX_LABEL), index) : '';
    const opener = label.lastIndexOf('[');
    const isImage = label[opener - 1] === '!' && !label.includes(']', opener);
    const piece = { offset: index + whole.length - address.length, text: address };
    const written = address.includes('\\') ? asWritten(page, piece).replace(/\\(\W)/g, '$1') : address;
    const text = written[0] === '<' ? written.slice(1, -1) : written;
    return {
      offset: piece.offset,
      text,
      kind: attribute ? 'attribute' : defined ? 'definition' : isImage ? 'image' : 'link',
    };
  }),
);

export const isExternal = (address: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);

export function decoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text).normalize('NFC') : text;
  } catch {
    return text;
  }
}
