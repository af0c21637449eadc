import { leaveOut } from './leave-out.ts';
import { findTags } from '../elements.ts';
import { changedPiece, toPiece, type Piece } from '../token.ts';
import type { Freedom } from '../traits.ts';
import { isOptionalSemicolon, isTrailingComma } from './punctuation.ts';
import { quotedKeys } from './quotes.ts';
import { allMatches } from '../../../markdown/matches.ts';

const VOID_ELEMENTS = [
  'area',
  'base',
  'br',
  'col',
  'embed',
  'hr',
  'img',
  'input',
  'link',
  'meta',
  'source',
  'track',
  'wbr',
];
/** A browser reads on to the end tag of these, whatever their start tag ends in. */
const RAW_TEXT_ELEMENTS = ['script', 'style', 'textarea', 'title', 'iframe'];

const emptyElements =
  (isHtml: boolean): Freedom =>
  (pieces, code) => {
    if (!code.includes('/>')) return pieces;
    const tags = findTags(pieces).filter(({ kind }) => kind === 'empty');
    const slashes = new Map(tags.map((tag) => [tag.last - 1, tag]));
    const expanded: Piece[] = [];
    pieces.forEach((piece, index) => {
      const tag = piece.text === '/' ? slashes.get(index) : undefined;
      if (!tag || (isHtml && RAW_TEXT_ELEMENTS.includes(tag.name))) return void expanded.push(piece);
      if (isHtml && VOID_ELEMENTS.includes(tag.name)) return;
      const unwritten = (text: string, at: number): Piece => toPiece(piece.kind, at, text, '', at);
      const name = tag.name.split(/([.:-])/).map((part) => unwritten(part, piece.end));
      expanded.push(unwritten('>', piece.start), unwritten('<', piece.start), changedPiece(piece, ''), ...name);
    });
    return expanded;
  };

/** `<x />` is read as `<x></x>`. */
export const selfClosingTags = emptyElements(false);
/** The same, and `<br />` as `<br>`. */
export const selfClosingHtmlTags = emptyElements(true);

/** `{' '}` is how a formatter writes a space at the end of a line of JSX. */
export const spacesInBraces: Freedom = (pieces, code) => {
  if (!/["'] ["']\s*\}/.test(code)) return pieces;
  const isSpaceAt = (index: number): boolean =>
    pieces[index - 1]?.text === '{' && /^["'] ["']$/.test(pieces[index]?.text ?? '') && pieces[index + 1]?.text === '}';
  const isAttribute = (index: number): boolean => pieces[index - 2]?.text === '=';
  const spaces = new Set<number>();
  pieces.forEach((_, at) => {
    if (isSpaceAt(at) && !isAttribute(at))
      spaces
        .add(at - 1)
        .add(at)
        .add(at + 1);
  });
  return leaveOut(pieces, (_, index) => spaces.has(index));
};

const SCRIPT = /^(?:\/\/.*\n)?---\n[^]*?\n?^---|<script\b(?![^>]*json)[^>]*>[^]*?<\/script>/gm;

/** JavaScript's freedoms, in `<script>` and between Astro's `---` lines. */
export const scriptPunctuation: Freedom = (pieces, code) => {
  const scripts = allMatches(code, SCRIPT).map(({ index, 0: text }) => [index, index + text.length] as const);
  if (scripts.length === 0) return pieces;
  const inScript = ({ start }: Piece): boolean => scripts.some(([from, to]) => start >= from && start < to);
  const endsScript = (index: number): boolean => code.startsWith('---', pieces[index + 1]?.start);
  const isOptional = ({ text }: Piece, index: number): boolean =>
    text === ';'
      ? isOptionalSemicolon(pieces, index) || endsScript(index)
      : text === ',' && isTrailingComma(pieces, index);
  return quotedKeys(
    leaveOut(pieces, (piece, index) => isOptional(piece, index) && inScript(piece)),
    code,
  );
};

/** `:ref=`, `@click=`, `v-if=`, `onclick=`. */
const SCRIPT_ATTRIBUTE = /\s(?:[:@#]|v-|x-|on)[\w:.-]+=$/;
const COMMENT_IN_ATTRIBUTE = /\s*\/\*[^]*?\*\/|\s+\/\/ .*(?=\n)/g;

export const commentsInAttributes: Freedom = (pieces, code) =>
  pieces.map((piece) => {
    const { kind, text, start } = piece;
    const holdsScript = kind === 'string' && SCRIPT_ATTRIBUTE.test(code.slice(Math.max(0, start - 80), start));
    return holdsScript ? changedPiece(piece, piece.space, text.replace(COMMENT_IN_ATTRIBUTE, '')) : piece;
  });
