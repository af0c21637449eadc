import type { PagePair } from '../../compare/compare-pages.ts';
import type { BoxLine } from '../../read/markup/admonitions.ts';
import { asWritten, positionOf } from '../../read/markup/prose.ts';
import type { GeneratorName } from '../../types.ts';
import { quote, type Draft } from '../rule.ts';
import { beside, bySection, replacing, without } from './shared.ts';

/** What these generators accept after `:::`. */
const OWN_KEYWORDS: Partial<Record<GeneratorName, string[]>> = {
  Docusaurus: ['note', 'tip', 'info', 'warning', 'danger', 'caution', 'important', 'success', 'secondary'],
  Starlight: ['note', 'tip', 'caution', 'danger'],
  VitePress: ['info', 'tip', 'warning', 'danger', 'details', 'raw', 'code-group', 'v-pre'],
};
/** Those, with the keywords of Material for MkDocs and GitHub. */
export const KEYWORDS = [
  ...Object.values(OWN_KEYWORDS).flat(),
  ...['abstract', 'question', 'failure', 'bug', 'example', 'quote', 'hint', 'check', 'attention', 'error', 'tab'],
];

const keywordOf = ({ keyword, marker }: BoxLine): string => (marker[0] === ':' ? keyword : keyword.toLowerCase());

/** How an opener is written with a title. */
export function titled({ marker, gap, keyword }: BoxLine): string {
  if (marker === '[!') return `[!${keyword}], then a line of its own`;
  const title = marker[0] === '/' ? ' | Title' : marker[0] !== ':' ? ' "Title"' : gap ? ' Title' : '[Title]';
  return marker + gap + keyword + title;
}

/** `Tipp` starts as `tip` does, and `Nota` as `note`. */
const COGNATE_START = 3;

/** What MkDocs allows after a keyword, but for a title. */
const POSITION = /^(?: +(?:inline|end))*$/;

/** MkDocs shows a keyword as the box's title, so the translator's words become the title. */
function restoredWithTitle({ keyword, rest, marker }: BoxLine, wanted: BoxLine): string | undefined {
  const hasTitle = /^\s*(?:\w+ )*["|]/.test(rest);
  if (hasTitle) return wanted.keyword + rest;
  const position = POSITION.test(rest) ? rest : '';
  const words = keyword + rest.slice(position.length);
  if (/["«»„“”]/.test(words)) return undefined;
  const title = words.charAt(0).toUpperCase() + words.slice(1);
  return marker[0] === '/' ? `${wanted.keyword} | ${title}` : `${wanted.keyword}${position} "${title}"`;
}

/** An opener from its keyword on, with that put back. */
function restored(own: BoxLine, wanted: BoxLine): string | undefined {
  const joined = own.keyword.startsWith(wanted.keyword) ? own.keyword.slice(wanted.keyword.length) : '';
  // A title in another script may have been joined to it: `details詳しく`.
  const isTitle = /^\p{Lo}/u.test(joined);
  if (isTitle) return wanted.gap && wanted.marker[0] === ':' ? `${wanted.keyword} ${joined}${own.rest}` : undefined;
  if (joined.length > 2) return undefined;
  const showsKeyword = '!?/'.includes(own.marker.charAt(0));
  if (showsKeyword) return restoredWithTitle(own, wanted);
  const countWords = (text: string): number => text.match(/\S+/g)?.length ?? 0;
  // The keyword may have been taken for the first word of the title, and have changed places with the second.
  const [first, second, ...others] = (own.keyword + own.rest).split(' ');
  const hasMoved = second === wanted.keyword && countWords(own.rest) <= countWords(wanted.rest);
  if (hasMoved && wanted.rest[0] === ' ') return [second, first, ...others].join(' ');
  // With no more words than the original's title has, the keyword may have been dropped.
  const isAllTitle =
    wanted.rest[0] === ' ' && own.rest[0] !== '[' && countWords(own.keyword + own.rest) <= countWords(wanted.rest);
  const isCognate = own.keyword.toLowerCase().startsWith(wanted.keyword.slice(0, COGNATE_START));
  if (isAllTitle && own.marker[0] === ':' && !isCognate)
    return own.rest === '' ? `${wanted.keyword} ${own.keyword}` : undefined;
  // In `:::voir aussi`, the second word may be a title or the rest of the keyword.
  const isOfTwoWords = wanted.rest === '' && /^ +\p{L}/u.test(own.rest);
  return isOfTwoWords ? undefined : wanted.keyword + own.rest;
}

/** Openers whose keyword neither the original nor the generator knows. */
export function findKeywords(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const { name } = pair.site.renderer;
  const used = new Set(theirs.map(keywordOf));
  const isKnown = (line: BoxLine): boolean =>
    used.has(keywordOf(line)) ||
    ((line.marker[0] === ':' && name && OWN_KEYWORDS[name]) || KEYWORDS).includes(keywordOf(line));
  if (ours.every(isKnown)) return [];
  const { page } = pair.translation;
  const groups = theirs.length === ours.length ? [{ theirs, ours }] : bySection(pair, theirs, ours);
  return groups.flatMap((group) => {
    const lost = without(group.theirs, group.ours, keywordOf);
    return group.ours.flatMap((own, index) => {
      const inPlace = group.theirs.length === group.ours.length ? group.theirs[index] : undefined;
      const wanted = inPlace ?? lost.find(({ marker }) => marker[0] === own.marker[0]);
      if (!wanted || isKnown(own)) return [];
      const { line, column } = positionOf(page, own);
      const start = { line, column: column + own.marker.length + own.gap.length };
      const rest = asWritten(page, own)
        .slice(own.marker.length + own.gap.length + own.keyword.length)
        .trimEnd();
      const opener = inPlace && restored({ ...own, rest }, inPlace);
      return {
        ...beside(pair, own, wanted),
        message: `The keyword ${quote(wanted.keyword)} has become ${quote(own.keyword)}, so the box is not drawn as it should be.`,
        advice: `Keep the keyword as in the original. A title of your own goes after it: ${titled(wanted)}.`,
        mend: opener ? replacing(page, start, own.keyword.length + rest.length, opener) : undefined,
      };
    });
  });
}
