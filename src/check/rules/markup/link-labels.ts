import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { linksOf } from '../../read/markup/links.ts';
import { asWritten, matchesIn, perPage } from '../../read/markup/prose.ts';
import { perObject } from '../../read/remember.ts';
import { quote, type Draft } from '../rule.ts';
import { beside, without } from './shared.ts';
import { allMatches } from '../../../markdown/matches.ts';

/** `[label]: address`. */
const DEFINITION = /^[ >]*\[([^\]\n]{1,999})\]: *(\S*)/gm;
/** `[text][label]`, `[label][]` or `[^footnote]`. */
const FULL_REFERENCE = /\[([^[\]]*)\]\[([^[\]]*)\]|\[(\^[^[\]\s]+)\](?!:)/g;
const BRACKETED = /\[([^[\]]+)\]/g;
/** `[label]` or `[label][]`, whose text is its label. */
const SHORTCUT = /\[(?<!\]\[)([^[\]]+)\](?![:(]|\[[^\]])/g;

const labelOf = (text: string): string =>
  text
    .replace(/[\s>]+/g, ' ')
    .trim()
    .toLowerCase();

const labelsIn = ({ text }: Page, pattern: RegExp): string[] =>
  allMatches(text, pattern).map(([, label = '']) => labelOf(label));

const definitionsOf = perPage(
  (page) =>
    new Map(
      matchesIn(page, DEFINITION).map(({ index, 0: whole, 1: text = '', 2: address = '' }) => [
        labelOf(asWritten(page, { offset: index + whole.indexOf('[') + 1, text })),
        { offset: index, address },
      ]),
    ),
);

const undefinedIn = perPage((page) =>
  matchesIn(page, FULL_REFERENCE).flatMap(({ index, input, 0: text }) => {
    const written = asWritten(page, { offset: index, text }).replace(/`[^`]*`/g, (code) =>
      code.replace(/[[\]]/g, '\0'),
    );
    const [, words = '', named, footnote] = new RegExp(FULL_REFERENCE).exec(written) ?? [];
    const label = labelOf(footnote ?? (named || words));
    const isIndex = /^\d*$/.test(words) || input[index + text.length] === '(' || label.includes('\0');
    return definitionsOf(page).has(label) || (!footnote && isIndex) ? [] : { offset: index, label };
  }),
);

function findUndefined(pair: PagePair): Draft[] {
  const { original, translation } = pair;
  const inherited = undefinedIn(original.page);
  // An original with undefined labels gets them from elsewhere, and so may the translation.
  return without(undefinedIn(translation.page), inherited, ({ label }) => label)
    .filter(({ label }) => inherited.length === 0 || definitionsOf(original.page).has(label))
    .map((use) => ({
      ...beside(pair, use),
      message: `Nothing defines the label ${quote(`[${use.label}]`)}, so this is no link.`,
      advice: 'Write [translated text][label], with the label as in the original, and keep the line that defines it.',
    }));
}

/** Definitions of the original's shortcuts, whose label was translated as text. */
function findUnused(pair: PagePair): Draft[] {
  const { page } = pair.translation;
  const definitions = [...definitionsOf(page)];
  const used = new Set(without(labelsIn(page, BRACKETED), [...definitionsOf(page).keys()], String));
  const unused = definitions.filter(([label]) => label[0] !== '^' && !used.has(label));
  if (unused.length === 0) return [];
  const shortcuts = new Set(labelsIn(pair.original.page, SHORTCUT));
  const addresses = linksOf(page).map(({ text }) => text);
  const linked = new Set(
    without(
      addresses,
      unused.map(([, { address }]) => address),
      String,
    ),
  );
  return unused
    .filter(
      ([label, { address }]) =>
        shortcuts.has(label) && definitionsOf(pair.original.page).has(label) && !linked.has(address),
    )
    .map(([label, definition]) => ({
      ...beside(pair, definition),
      message: `Nothing uses the label ${quote(`[${label}]`)} any more, so the original's link is lost.`,
      advice: 'Where the original has [label], write [translated text][label].',
    }));
}

export const findLabels = perObject((pair: PagePair): Draft[] => {
  const { page } = pair.original;
  if (!page.text.includes(']:') || definitionsOf(page).size === 0) return [];
  const drafts = findUndefined(pair);
  return drafts.length > 0 ? drafts : findUnused(pair);
});
