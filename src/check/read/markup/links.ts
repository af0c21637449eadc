import { asWritten, matchesIn, perPage, type Piece } from './prose.ts';

/** `text` is its address. */
export interface Link extends Piece {
  /** Markdown's own images are files that the site's build reads. */
  kind: 'link' | 'image' | 'attribute';
}

/** `](address "title")`, with one level of brackets inside the address. */
const INLINE = /\]\( *(<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))+)(?=\s*\)|\s+["'(=])/;
/** `[label]: address`. */
const DEFINITION = /\]: *\n? *(?<=^[ >]*\[[^^\]\n][^\]\n]*\]:\s*)(\S+)(?= *$| +["'(])/;
const ATTRIBUTE = /=["'](?<=\s(?:href|src|to|link|poster)=.)([^"'\s]+)(?=["'])/;
const TARGET = new RegExp([INLINE, DEFINITION, ATTRIBUTE].map(({ source }) => source).join('|'), 'gm');
/** An address that a template fills in. */
const COMPUTED = /^\{|\{[{%]/;
const MAX_LABEL = 300;

export const linksOf = perPage((page): Link[] =>
  matchesIn(page, TARGET).flatMap(({ index, input, 0: whole, 1: inline, 2: defined, 3: attribute }) => {
    const address = inline ?? defined ?? attribute ?? '';
    if (COMPUTED.test(address)) return [];
    const opener = inline ? input.lastIndexOf('[', index) : -1;
    const isImage = index - opener < MAX_LABEL && input[opener - 1] === '!' && input.indexOf(']', opener) === index;
    const piece = { offset: index + whole.length - address.length, text: address };
    const written = address.includes('\\') ? asWritten(page, piece).replace(/\\(\W)/g, '$1') : address;
    const text = written[0] === '<' ? written.slice(1, -1) : written;
    return { offset: piece.offset, text, kind: attribute ? 'attribute' : isImage ? 'image' : 'link' };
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
