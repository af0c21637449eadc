import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import { isExternal, linksOf, type Link } from '../../read/markup/links.ts';
import { matchesIn, perPage, piecesIn, positionOf, proseOf, type Piece } from '../../read/markup/prose.ts';
import { perObject } from '../../read/remember.ts';
import type { Draft } from '../rule.ts';
import { beside, lineAt, oncePerLine, replacing, without } from './shared.ts';

const ADDRESS_START = anyOf(/https?:\/\//, /mailto:/, /\.{0,2}\//, /#/, /[\w-]+(?:\/|\.mdx?\b)/);
const ADDRESS = `(${ADDRESS_START}[^\\s()（）]*)`;
const GAP = '[ \\u00A0\\u3000]';
/** `[text] (address)`, `[text]（address）` or `【text】(address)`. */
const PARTED = `(?:\\](?:${GAP}+\\(|${GAP}*（)|[］】」] *[(（]) *${ADDRESS} *[)）]`;
/** `[text](address）`. */
const CLOSED_WIDE = `\\]\\(${ADDRESS}）(?![^\\s(]*\\))`;
/** `[text](address` at the end of a line, or `[text](add ress)`. */
const UNCLOSED = `\\]\\( *${ADDRESS_START}[^\\s()]*(?: *$(?!\\n *["')])| +[^\\s"'(){=][^()\\n]*(?:\\)|$))`;
const BROKEN = new RegExp(anyOf(PARTED, CLOSED_WIDE, UNCLOSED), 'gm');
/** A square bracket, with the start of an address if one follows. */
const BRACKET = new RegExp(`\\[|\\](?:\\(${ADDRESS_START})?`, 'g');
/** A word between brackets of any kind, which is not itself the text of a link. */
const IN_BRACKETS = /[(（[] ?([^\s()（）[\]]+) ?[)）\]](?![([:])/g;
/** `[text](address`, with what is left of an image's mark before it. */
const UNMARKED = /(?:! |！ ?)?\[(?<!!\[)(?=[^[\]\n]*\]\(([^\s()]+))/g;
/** `/api/{{ site.version }}/`: its spaces are gone before the link is read. */
const HAS_TEMPLATE = /^\]\([^\s()]*\{[{%]/;
const LOOK_BACK = 200;

const MESSAGE = 'This is no longer a link or image, so its brackets show as text.';

/** The ends of links whose text has no opening bracket in its paragraph. */
function unopened(page: Page): Piece[] {
  const prose = proseOf(page).text;
  let [depth, paragraphEnd] = [0, 0];
  return piecesIn(page, BRACKET).filter(({ text, offset }) => {
    if (offset >= paragraphEnd) {
      depth = 0;
      paragraphEnd = prose.indexOf('\n\n', offset) + 1 || prose.length;
    }
    const isUnopened = depth === 0 && text.startsWith('](');
    depth = text === '[' ? depth + 1 : Math.max(0, depth - 1);
    return isUnopened;
  });
}

const faultsOf = perPage((page): (Piece & { address?: string })[] => [
  ...matchesIn(page, BROKEN)
    .filter(({ 0: text }) => !HAS_TEMPLATE.test(text))
    .map(({ index, 0: text, 1: parted, 2: closedWide }) => ({
      offset: index,
      text,
      address: text[0] === ']' && !text.includes('\\') ? (parted ?? closedWide) : undefined,
    })),
  ...unopened(page),
]);

function findMalformed(pair: PagePair): Draft[] {
  const { page } = pair.translation;
  const ours = faultsOf(page);
  const theirs = ours.length > 0 ? faultsOf(pair.original.page) : [];
  return (theirs.length < ours.length ? without(ours, theirs, ({ text }) => text) : []).map((fault) => ({
    ...beside(pair, fault),
    message: MESSAGE,
    mend: fault.address
      ? replacing(page, positionOf(page, fault), fault.text.length, `](${fault.address})`)
      : undefined,
  }));
}

/** `## Title [#id]`, as Nextra and Fumadocs write it. */
const isHeadingId = (line: string, text: string): boolean =>
  line.startsWith('#') && text.startsWith('[#') && line.trimEnd().endsWith(text);

/** An address of the original that stands between brackets and is no link, whatever became of the rest. */
function findStranded(pair: PagePair, lost: Set<string>): Draft[] {
  const { page } = pair.translation;
  return matchesIn(page, IN_BRACKETS).flatMap(({ index, 0: text, 1: address = '' }) => {
    if (!lost.has(address)) return [];
    const place = beside(pair, { offset: index });
    const before = lineAt(page, place.line).slice(Math.max(0, place.column - LOOK_BACK), place.column - 1);
    if (isHeadingId(lineAt(page, place.line), text)) return [];
    // A full address is a link by itself, and may be given in round brackets.
    const hasRemains = text[0] === '[' || /\] ?$|\[[^\]]*$/.test(before);
    return isExternal(address) && !hasRemains ? [] : { ...place, message: MESSAGE };
  });
}

function findUnmarkedImages(pair: PagePair, lost: Set<string>): Draft[] {
  const { page } = pair.translation;
  return matchesIn(page, UNMARKED)
    .filter(([, address = '']) => lost.has(address))
    .map(({ index, 0: text }) => ({
      ...beside(pair, { offset: index }),
      message: 'This image has become a link.',
      advice: 'Put a plain ! right before the [.',
      mend: replacing(page, positionOf(page, { offset: index }), text.length, '!['),
    }));
}

function lostAddresses(theirs: Link[], ours: Link[]): Set<string> {
  const kept = new Set(ours.map(({ text }) => text));
  return new Set(theirs.map(({ text }) => text).filter((text) => !kept.has(text)));
}

export const findBrokenBrackets = perObject((pair: PagePair): Draft[] => {
  const [theirs, ours] = [linksOf(pair.original.page), linksOf(pair.translation.page)];
  if (theirs.length === 0) return [];
  const isImage = ({ kind }: Link): boolean => kind === 'image';
  const lost = lostAddresses(theirs, ours);
  const images = lostAddresses(theirs.filter(isImage), [
    ...ours.filter(isImage),
    ...theirs.filter((link) => !isImage(link)),
  ]);
  const malformed = findMalformed(pair);
  const explained = new Set(malformed.map(({ line }) => line));
  const others = [
    ...(lost.size > 0 ? findStranded(pair, lost) : []),
    ...(images.size > 0 ? findUnmarkedImages(pair, images) : []),
  ];
  return [...malformed, ...oncePerLine(others).filter(({ line }) => !explained.has(line))];
});
