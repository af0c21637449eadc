import { commonPrefixLength } from '../../compare/differences.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { languageOf } from '../../compare/untranslated.ts';
import { escapeForPattern } from '../../languages/wording/patterns.ts';
import { isExternal, linksOf, type Link } from '../../read/markup/links.ts';
import { proseOf } from '../../read/markup/prose.ts';
import { shortcodesOf } from '../../read/markup/shortcodes.ts';
import { memory } from '../../read/remember.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { destinationOf } from './addresses.ts';
import { findBrokenBrackets } from './link-brackets.ts';
import { findLabels } from './link-labels.ts';
import { beside, bySection, unlikeness } from './shared.ts';

type Target = Link & { destination: string };

const MAX_UNLIKENESS = 0.6;
const NEARLY_THE_SAME = 0.2;
const SHOWN = 60;
const MAX_COMPARED = 50;
const MAX_LOST = 1000;
/** An encyclopaedia names each article anew in each language, and a badge has its words in its address. */
const HAS_EDITIONS = /wikipedia\.org|shields\.io/;

const hostOf = ({ text, destination }: Target): string => (isExternal(text) ? (destination.split('/')[2] ?? '') : '');

/** `/en-US/docs`, or `kiln_de.png`. */
const namesLanguage = ({ text }: Link, locale: string): boolean =>
  new RegExp(
    `/${escapeForPattern(languageOf(locale))}(?:-\\w{2,4})?/|[_-]${escapeForPattern(languageOf(locale))}\\.(?:png|jpe?g|gif|svg|webp)$`,
    'i',
  ).test(text);

const standsIn = (prose: string, address: string): boolean =>
  prose.split(address).some((after, index) => index > 0 && !/^[\w/.-]*\w/.test(after.slice(0, 10)));

/** One may be relative, or lead into the original's site, where the other is not. */
function isSamePlace({ destination: one }: Target, { destination: other }: Target): boolean {
  return endsInPath(one, other) || endsInPath(other, one);
}

const endsInPath = (address: string, path: string): boolean =>
  address.length > path.length && address[address.length - path.length - 1] === '/' && address.endsWith(path);

/** A long address from a little before the place where it parts from another. */
function fromParting(address: string, other: string): string {
  const start = address.lastIndexOf('/', commonPrefixLength(address, other) - 1);
  return Math.max(address.length, other.length) > SHOWN && start > 0 ? `…${address.slice(start)}` : address;
}

/** One host or folder that has moved changes many of a page's links. */
function withoutRepeats(drafts: Draft[]): Draft[] {
  const changeOf = ({ expected = '', actual = '', message }: Draft): string => {
    const [theirs, ours] = [expected.split('/'), actual.split('/')];
    const at = commonPrefixLength(theirs, ours);
    return expected ? `${theirs[at]} ${ours[at]}` : message;
  };
  const groups = new Map<string, Draft[]>();
  for (const draft of drafts) if (!groups.get(changeOf(draft))?.push(draft)) groups.set(changeOf(draft), [draft]);
  return [...groups.values()].flatMap(([first, ...rest]) =>
    first && rest.length > 0
      ? { ...first, message: `${first.message} So it is with ${rest.length} more on this page.` }
      : (first ?? []),
  );
}

/** Whether `link-syntax` says why a link is missing from the paragraph that starts on a line. */
function isExplained(pair: PagePair, { kind }: Link, line: number): boolean {
  if (kind === 'definition') return findLabels(pair).length > 0;
  const endLine = pair.translation.page.paragraphs.find((paragraph) => paragraph.line === line)?.endLine ?? line;
  return findBrokenBrackets(pair).some((fault) => fault.line >= line && fault.line <= endLine);
}

/** Locales that follow the same version have the same links. */
const unlikenesses = memory<number>();

function describeSection(pair: PagePair, section: ReturnType<typeof bySection<Target>>[number]): Draft[] {
  const gained = section.ours.slice(0, MAX_COMPARED);
  const isEven = section.theirs.length === gained.length;
  return section.theirs.slice(0, MAX_COMPARED).flatMap((wanted, index) => {
    const gap = (own: Target): number =>
      unlikenesses(own.destination, () => unlikeness(own.destination, wanted.destination), wanted.destination);
    const inPlace = isEven ? gained.find((other) => other === section.ours[index]) : undefined;
    const gaps = inPlace && gap(inPlace) < NEARLY_THE_SAME ? [] : gained.map(gap);
    const nearest = gained[gaps.indexOf(Math.min(...gaps))];
    const own = nearest && gap(nearest) <= MAX_UNLIKENESS ? nearest : inPlace;
    const noun = wanted.kind === 'image' ? 'image' : 'link';
    if (!own) {
      const message = `The original's ${noun} to ${quote(wanted.text)} is missing here.`;
      const isOnlyLoss =
        gained.length === 0 && section.isInStep() && !isExplained(pair, wanted, section.placeFor(wanted).line);
      return isOnlyLoss
        ? { ...section.placeFor(wanted), message, advice: `Put the ${noun} back, with the original's address.` }
        : [];
    }
    gained.splice(gained.indexOf(own), 1);
    // A translator may well link to another site, in the readers' language.
    const isOtherSource = hostOf(own) !== '' && hostOf(own) !== hostOf(wanted) && gap(own) > MAX_UNLIKENESS / 2;
    const isOtherEdition =
      hostOf(own) !== '' &&
      namesLanguage(own, pair.translation.locale) &&
      (own.kind === 'image' || namesLanguage(wanted, pair.original.locale));
    const isOwnLanguageHost = own.text.includes(`//${languageOf(pair.translation.locale)}.${hostOf(wanted)}/`);
    if (isOtherSource || isOtherEdition || isOwnLanguageHost || HAS_EDITIONS.test(own.text)) return [];
    return {
      ...beside(pair, own, wanted),
      message: `This ${noun} leads to ${quote(fromParting(own.text, wanted.text))}, and the original's to ${quote(fromParting(wanted.text, own.text))}.`,
      expected: wanted.text,
      actual: own.text,
    };
  });
}

function find(pair: PagePair): Draft[] {
  const { site, original, translation } = pair;
  const [theirs, ours] = [linksOf(original.page), linksOf(translation.page)];
  const only = (links: Link[], others: Link[]): Target[] => {
    const written = new Set(others.map(({ text }) => text));
    return links
      .filter(({ text }) => text[0] !== '#' && !written.has(text))
      .map(({ offset, text, kind }) => ({ offset, text, kind, destination: destinationOf(site, text) }));
  };
  const unmatched = only(theirs, ours);
  if (unmatched.length === 0) return [];
  const lacking = (targets: Target[], others: Link[], near: Target[]): Target[] => {
    const destinations = new Set(others.map(({ text }) => destinationOf(site, text)));
    const compared = near.slice(0, MAX_COMPARED);
    return targets.filter(
      (target) =>
        target.destination &&
        !destinations.has(target.destination) &&
        !compared.some((other) => isSamePlace(target, other)),
    );
  };
  const extra = only(ours, theirs);
  const isArgument = ({ kind, offset }: Link): boolean =>
    kind === 'attribute' &&
    shortcodesOf(original.page).some((code) => offset > code.offset && offset < code.offset + code.text.length);
  // `link-syntax` reports an address that is there but no link, and `shortcode-changed` an argument.
  const isElsewhere = (link: Link): boolean => standsIn(proseOf(translation.page).text, link.text) || isArgument(link);
  const lost = lacking(unmatched, ours, extra)
    .slice(0, MAX_LOST)
    .filter((link) => !isElsewhere(link));
  return lost.length === 0
    ? []
    : bySection(pair, lost, lacking(extra, theirs, unmatched)).flatMap((section) => describeSection(pair, section));
}

export const linkChanged: Rule = {
  name: 'link-changed',
  severity: 'warning',
  ruleset: 2,
  summary: 'The target of a link or image was translated, lost or left behind.',
  advice: "Translate a link's text, and keep its address as in the original. A locale may be added to it.",
  translation: (pair) => withoutRepeats(find(pair)),
};
