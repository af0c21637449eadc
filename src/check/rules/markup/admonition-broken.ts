import { isMdx } from '../../languages/mdx/mdx-error.ts';
import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { boxLinesOf, isCloser, needsCloser, type BoxLine } from '../../read/markup/admonitions.ts';
import { piecesIn, positionOf } from '../../read/markup/prose.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { beside, bySection, lineAt, replacing, without } from './shared.ts';

/** Those of Docusaurus, Starlight, VitePress, Material for MkDocs and GitHub. */
const KEYWORDS = [
  ...['note', 'tip', 'info', 'warning', 'danger', 'caution', 'important', 'success', 'secondary', 'details'],
  ...['abstract', 'question', 'failure', 'bug', 'example', 'quote', 'hint', 'check', 'attention', 'error', 'tab'],
];
const OPENER = '::: ?[A-Za-z]+';
/** `：：：tip`, `::tip`, `:: :tip`, or an opener at the end of other text. */
const MANGLED_OPENER = new RegExp(
  `^[ >]*(?!:::)[:：][:： ]{0,4}[:：] ?(?:${KEYWORDS.join('|')})\\b.*|(?<=[^\\s:>*+.-] ?)${OPENER}.*`,
  'gm',
);
/** A closer that shares its line with text, or is in other characters. */
const MANGLED_CLOSER = /(?<=[^\s:>] *):{3,} *$|^[ >]*(?:::|：{2,}|[:：][:： ]{0,3}：[:： ]*|: : :|:: :|: ::) *$/gm;

const isOpener = ({ keyword }: BoxLine): boolean => keyword !== '';
const keywordOf = ({ keyword, marker }: BoxLine): string => (marker[0] === ':' ? keyword : keyword.toLowerCase());

function findKeywords(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const known = new Set([...KEYWORDS, ...theirs.map(keywordOf)]);
  const strange = ours.filter((line) => !known.has(keywordOf(line)));
  if (strange.length === 0) return [];
  const { page } = pair.translation;
  const groups = theirs.length === ours.length ? [{ theirs, ours }] : bySection(pair, theirs, ours);
  return groups.flatMap((group) => {
    const lost = without(group.theirs, group.ours, keywordOf);
    return group.ours.flatMap((own, index) => {
      const inPlace = group.theirs.length === group.ours.length ? group.theirs[index] : undefined;
      const wanted = inPlace ?? lost.find(({ marker }) => marker[0] === own.marker[0]);
      if (!wanted || !strange.includes(own)) return [];
      const { line, column } = positionOf(page, own);
      const start = { line, column: column + own.marker.length + own.gap.length };
      const isJoined = own.keyword.length > wanted.keyword.length + 2 && own.keyword.startsWith(wanted.keyword);
      return {
        ...beside(pair, own, wanted),
        message: `The keyword ${quote(wanted.keyword)} has become ${quote(own.keyword)}, so the box is not drawn as it should be.`,
        advice: `Keep the keyword as in the original. A title of your own goes after it: ${titled(wanted)}.`,
        mend: inPlace && !isJoined ? replacing(page, start, own.keyword.length, wanted.keyword) : undefined,
      };
    });
  });
}

function titled({ marker, gap, keyword }: BoxLine): string {
  if (marker === '[!') return `[!${keyword}], then a line of its own`;
  const title = marker[0] === '/' ? ' | Title' : marker[0] !== ':' ? ' "Title"' : gap ? ' Title' : '[Title]';
  return marker + gap + keyword + title;
}

/** What is wrong with an opener whose keyword is right. */
function faultOf({ site }: PagePair, page: Page, own: BoxLine, theirs: BoxLine[]): string | undefined {
  const { marker, gap, rest } = own;
  const { name, mdx } = site.renderer;
  const isDirective =
    marker[0] === ':' &&
    name !== 'VitePress' &&
    theirs.some((line) => line.marker[0] === ':') &&
    theirs.every((line) => !line.gap);
  if (marker[0] === ':' && /:{3,}$/.test(rest))
    return 'This box was joined into one line, so it is not drawn, or never closed.';
  if (isDirective && gap) return 'A space stands between the colons and the keyword, so the box is not drawn.';
  const isLabel = /^(?:\[.*\])?(?:\{.*\})?$/.test(rest);
  const isTitle = rest[0] === ' ' && (name === undefined || mdx.admonitionTitles);
  if (isDirective && name && !isLabel && !isTitle)
    return 'The title does not stand between [ and ] right after the keyword, so the box is not drawn.';
  if (marker[0] === '/' && !/^\s*(?:\||$)/.test(rest)) return 'The title does not follow a |, so the box is not drawn.';
  if (marker[0] !== '!' && marker[0] !== '?') return undefined;
  if (!/^(?: +[\w-]+)*(?: +".*")?$/.test(rest))
    return 'The title does not stand between straight quotes, so the box is not drawn.';
  const { line, column } = positionOf(page, own);
  const body = page.lines.slice(line).find((text) => text.trim()) ?? '';
  return body.replaceAll('\t', '    ').search(/\S/) < column + 3
    ? 'The text of this box is not indented by four spaces, so it stands outside.'
    : undefined;
}

function findOpeners(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const faults = (page: Page, lines: BoxLine[]): [BoxLine, string][] =>
    lines.flatMap((line) => {
      const message = faultOf(pair, page, line, theirs);
      return message ? [[line, message] as [BoxLine, string]] : [];
    });
  const { page } = pair.translation;
  const found = faults(page, ours);
  const own = found.length > 0 ? without(found, faults(pair.original.page, theirs), ([, message]) => message) : [];
  return own.map(([line, message]) => {
    const wanted = theirs.length === ours.length ? theirs[ours.indexOf(line)] : undefined;
    const isSpaced = message.startsWith('A space');
    const position = positionOf(page, line);
    return {
      ...beside(pair, line, wanted),
      message,
      advice: `Open the box as ${titled(wanted ?? line)} on a line of its own, and lay out its text and its end as the original does.`,
      mend: isSpaced ? replacing(page, position, line.marker.length + line.gap.length, line.marker) : undefined,
    };
  });
}

/** Openers that nothing closes, and closers that close nothing. */
function unpaired(lines: BoxLine[]): BoxLine[] {
  const [open, stray]: [BoxLine[], BoxLine[]] = [[], []];
  for (const line of lines.filter(needsCloser)) {
    const at = open.findLastIndex(({ marker }) => marker[0] === line.marker[0] && marker.length <= line.marker.length);
    if (isCloser(line) && at === -1) stray.push(line);
    else if (isCloser(line)) stray.push(...open.splice(at).slice(1));
    else if (isOpener(line) && !/:{3,}$/.test(line.rest)) open.push(line);
  }
  return [...stray, ...open];
}

function findUnpaired(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const { original, translation } = pair;
  const { page } = translation;
  const newPieces = (pattern: RegExp): ReturnType<typeof piecesIn> => {
    const found = piecesIn(page, pattern);
    return found.length > 0 && piecesIn(original.page, pattern).length === 0 ? found : [];
  };
  const lacksBoxes = ours.filter(isOpener).length < theirs.filter(isOpener).length;
  const loose = unpaired(ours);
  if (loose.length === 0 && !lacksBoxes) return [];
  const openerLines = new Set(ours.filter(isOpener).map((line) => positionOf(page, line).line));
  const mangled = [...newPieces(MANGLED_OPENER), ...newPieces(MANGLED_CLOSER)].filter(
    (piece) => !openerLines.has(positionOf(page, piece).line),
  );
  if (mangled.length > 0)
    return mangled.map((piece) => ({
      ...beside(pair, piece),
      message: 'These colons neither open nor close a box.',
      advice: 'Write three plain colons (:::) at the start of a line of their own, as the original does.',
    }));
  if (unpaired(theirs).length > 0) return [];
  return loose.map((line) => ({
    ...beside(pair, line),
    message: isCloser(line)
      ? 'This line closes no box, so it shows as text.'
      : 'This box is never closed, so it swallows what follows.',
    advice: isCloser(line)
      ? "Put the original's opening line above the text of the box, or remove this one."
      : `Put a line of ${lineAt(page, positionOf(page, line).line).slice(0, positionOf(page, line).column - 1) + line.marker} after the last line of its text.`,
  }));
}

function find(pair: PagePair): Draft[] {
  // In MDX, three slashes start a comment in code.
  const theirs = boxLinesOf(pair.original.page).filter(
    ({ marker }) => marker[0] !== '/' || !isMdx(pair.site, pair.original),
  );
  if (!theirs.some(isOpener) || pair.exact) return [];
  const ours = boxLinesOf(pair.translation.page).filter((own) =>
    theirs.some(({ marker }) => marker[0] === own.marker[0]),
  );
  const [left, right] = [theirs.filter(isOpener), ours.filter(isOpener)];
  const keywords = findKeywords(pair, left, right);
  const lines = new Set(keywords.map(({ line }) => line));
  const others = [...findOpeners(pair, left, right), ...findUnpaired(pair, theirs, ours)];
  return [...keywords, ...others.filter(({ line }) => lines.size < lines.add(line).size)];
}

export const admonitionBroken: Rule = {
  name: 'admonition-broken',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An admonition has a translated keyword, or a broken opener or closer.',
  advice: 'Open and close the box as the original does. Translate only its title and its text.',
  translation: find,
};
