import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import { linksOf } from '../../read/markup/links.ts';
import { asWritten, matchesIn, piecesIn, positionOf, proseOf } from '../../read/markup/prose.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { beside, replacing, without } from './shared.ts';

const ADDRESS = /(?:https?:\/\/|\.{0,2}\/|#|[\w-]+(?:\/|\.mdx?\b))/.source;
/** `[text] (address)`, or either with full-width brackets. */
const PARTED = new RegExp(
  `(?:\\](?: +\\(| *（)|[］】」] *[(（]) *(${ADDRESS}[^\\s()（）]*) *[)）]|\\]\\((${ADDRESS}[^\\s()（）]*)）(?![^\\s(]*\\))`,
  'g',
);
const BROKEN = new RegExp(
  anyOf(
    PARTED,
    `\\]\\( *${ADDRESS}[^\\s()]*(?: *$(?!\\n *["')])| +[^\\s"'(){=][^()\\n]*(?:\\)|$))`, // never closed, or with a space inside
    /! \[(?=[^\]\n]*\]\([^)]*\.(?:png|jpe?g|gif|svg|webp)\))(?<=^ *! \[)/, // an image that has become a link
  ),
  'gm',
);
const LINK_END = new RegExp(`\\]\\(${ADDRESS}`, 'g');
const DEFINITION = /^[ >]*\[([^\]\n]+)\]:/gm;
const FULL_REFERENCE = /\[([^[\]]*)\]\[([^[\]]*)\]|\[(\^[^[\]\s]+)\](?!:)/g;

const labelOf = (text: string): string =>
  text
    .replace(/[\s>]+/g, ' ')
    .trim()
    .toLowerCase();

/** The ends of links whose text has no opening bracket in its paragraph. */
const unopened = (page: Page): ReturnType<typeof piecesIn> =>
  piecesIn(page, LINK_END).filter(({ offset }) => {
    const { text } = proseOf(page);
    if (text.lastIndexOf('[', offset) > text.lastIndexOf(']', offset - 1)) return false;
    const paragraph = text.slice(text.lastIndexOf('\n\n', offset) + 1, offset);
    return paragraph.split('[').length <= paragraph.split(']').length;
  });

function findBroken(pair: PagePair): Draft[] {
  const { page } = pair.translation;
  const faults = (own: Page): ReturnType<typeof piecesIn> => [...piecesIn(own, BROKEN), ...unopened(own)];
  const ours = faults(page);
  if (ours.length === 0) return [];
  const theirs = faults(pair.original.page);
  const hasLinks = linksOf(pair.original.page).length > 0;
  return (hasLinks && theirs.length < ours.length ? without(ours, theirs, ({ text }) => text) : []).map((piece) => {
    const [, parted, closedWrongly] = new RegExp(PARTED).exec(piece.text) ?? [];
    const address = piece.text[0] === ']' && !piece.text.includes('\\') ? (parted ?? closedWrongly) : undefined;
    return {
      ...beside(pair, piece),
      message: 'This is no longer a link or image, so its brackets show as text.',
      mend: address ? replacing(page, positionOf(page, piece), piece.text.length, `](${address})`) : undefined,
    };
  });
}

function findLabels(pair: PagePair): Draft[] {
  const { original, translation } = pair;
  if (!original.page.text.includes(']:')) return [];
  const definitionsIn = (page: Page): Map<string, number> =>
    new Map(
      matchesIn(page, DEFINITION).map(({ index, 0: text }) => [
        labelOf(asWritten(page, { offset: index, text }).replace(/^[ >]*\[|\]:$/g, '')),
        index,
      ]),
    );
  const undefinedIn = (page: Page): { offset: number; label: string }[] => {
    const defined = definitionsIn(page);
    return matchesIn(page, FULL_REFERENCE).flatMap(({ index, input, 0: text }) => {
      const [, words = '', named, footnote] =
        new RegExp(FULL_REFERENCE).exec(
          asWritten(page, { offset: index, text }).replace(/`[^`]*`/g, (code) => code.replace(/[[\]]/g, '\0')),
        ) ?? [];
      const label = labelOf(footnote ?? (named || words));
      const isIndex = /^\d*$/.test(words) || input[index + text.length] === '(' || label.includes('\0');
      return defined.has(label) || (!footnote && isIndex) ? [] : { offset: index, label };
    });
  };
  const theirs = definitionsIn(original.page);
  if (theirs.size === 0) return [];
  const inherited = undefinedIn(original.page);
  const dangling = without(undefinedIn(translation.page), inherited, ({ label }) => label);
  const drafts = (inherited.length > 0 ? dangling.filter(({ label }) => theirs.has(label)) : dangling).map((use) => ({
    ...beside(pair, use),
    message: `Nothing defines the label ${quote(`[${use.label}]`)}, so this is no link.`,
    advice: 'Write [translated text][label], with the label as in the original, and keep the line that defines it.',
  }));
  if (drafts.length > 0) return drafts;
  const uses = (page: Page, label: string): number => labelOf(page.text).split(`[${label}]`).length - 1;
  const isShortcut = (label: string): boolean =>
    new RegExp(`(?<!\\])\\[${label.replace(/\W/g, '\\$&')}\\](?![:(]|\\[[^\\]])`).test(labelOf(original.page.text));
  return [...definitionsIn(translation.page)]
    .filter(
      ([label]) => theirs.has(label) && label[0] !== '^' && uses(translation.page, label) === 1 && isShortcut(label),
    )
    .map(([label, offset]) => ({
      ...beside(pair, { offset }),
      message: `Nothing uses the label ${quote(`[${label}]`)} any more, so the original's link is lost.`,
      advice: 'Where the original has [label], write [translated text][label].',
    }));
}

export const linkSyntax: Rule = {
  name: 'link-syntax',
  severity: 'warning',
  ruleset: 2,
  summary: 'Brackets or a reference label no longer make a link.',
  advice: 'Write [text](address) with plain brackets, and with no space between ] and ( or inside the address.',
  translation: (pair) => [...findBroken(pair), ...findLabels(pair)],
};
