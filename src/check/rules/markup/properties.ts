import type { PagePair } from '../../compare/compare-pages.ts';
import { asWritten, positionOf } from '../../read/markup/prose.ts';
import { attributesOf, isComponent, type Attribute, type Tag } from '../../read/markup/tags.ts';
import { quote, type Draft } from '../rule.ts';
import { beside, bySection, replacing, without } from './shared.ts';
import { allMatches } from '../../../markdown/matches.ts';

/** Properties whose value picks something, and is not shown. */
const PICKING = ['value', 'defaultValue', 'groupId', 'queryString', 'syncKey', 'type', 'variant', 'icon', 'slot'];
/** Properties that only add words, or only change the look. */
const OPTIONAL = [
  ...['class', 'className', 'style', 'width', 'height', 'size', 'align', 'alt', 'id', 'key', 'open', 'default'],
  ...['rel', 'target'],
];
/** Properties that a translator may add to give words of their own, and that stand for no other kind. */
const SHOWN = ['title', 'label'];
/** The attributes of HTML without which an element shows nothing. */
const VITAL = ['src', 'href'];
/** `value: 'npm'`, in a list of tabs. */
const LISTED_VALUE = /\bvalue: *["']([^"']*)["']/g;
/** What picks a tab by its value. Without it, any value will do that no other tab has. */
const REFERS_TO_TABS = /\b(?:defaultValue|values|groupId|syncKey)=|\bqueryString\b/;
const MAX_COMPARED = 50;

const isOptional = (name: string): boolean => OPTIONAL.includes(name) || /^(?:aria|data)-/.test(name);
const nameOf = ({ name }: Tag | Attribute): string => name;
const pickedBy = ({ name, value }: Attribute): string =>
  name === 'values'
    ? allMatches(value, LISTED_VALUE)
        .map(([, picked]) => picked)
        .join()
    : value.replace(/^\{["'](.*)["']\}$/, '$1');

function compareNames(pair: PagePair, [theirs, ours]: [Tag, Tag], left: Attribute[], right: Attribute[]): Draft[] {
  const matters = ({ name }: Attribute): boolean => (isComponent(theirs) ? !isOptional(name) : VITAL.includes(name));
  const [lost] = without(left, right, nameOf).filter(matters);
  if (!lost) return [];
  const gained = without(right, left, nameOf).filter(({ name }) => !SHOWN.includes(name) || SHOWN.includes(lost.name));
  const successor =
    gained.find(({ value }) => value === lost.value) ??
    (left.length === right.length ? gained.find((own) => right.indexOf(own) === left.indexOf(lost)) : undefined);
  const owner = quote(`<${theirs.name}>`);
  if (!successor)
    return isComponent(theirs)
      ? [{ ...beside(pair, ours, lost), message: `${owner} lacks its property ${quote(lost.name)}.` }]
      : [];
  const { page } = pair.translation;
  const isTranslated =
    /[^\0-~]/.test(successor.name) || !isComponent(theirs) || successor.name.toLowerCase() === lost.name.toLowerCase();
  const keepsValue = successor.value === lost.value || !successor.value.startsWith('{');
  return [
    {
      ...beside(pair, successor, lost),
      message: `The property ${quote(lost.name)} of ${owner} has become ${quote(successor.name)}.`,
      slip: isTranslated,
      mend:
        isTranslated || keepsValue
          ? replacing(page, positionOf(page, successor), successor.name.length, lost.name)
          : undefined,
    },
  ];
}

/** What the other tags of a section say of an attribute. */
interface Siblings {
  hasValue(text: string): boolean;
  /** Whether more tags have the translation's attribute than had the original's. */
  isShared(own: Attribute, wanted: Attribute): boolean;
}

function compareValues(
  pair: PagePair,
  theirs: Tag,
  left: Attribute[],
  right: Attribute[],
  { hasValue, isShared }: Siblings,
): Draft[] {
  // A tab with no label shows its value.
  const isShown = (own: Attribute): boolean =>
    own.name === 'value' &&
    !left.some(({ name }) => name === 'label') &&
    !pair.translation.page.text.includes(`alue="${own.value}"`) &&
    !/\b(?:values|groupId)=/.test(pair.translation.page.text);
  return left.flatMap((wanted) => {
    const own = right.find(({ name }) => name === wanted.name);
    const picks =
      (PICKING.includes(wanted.name) && (wanted.name !== 'value' || /tab/i.test(theirs.name))) ||
      wanted.name === 'values';
    if (!own || !picks || pickedBy(own) === pickedBy(wanted) || isShown(wanted) || hasValue(wanted.text)) return [];
    const { page } = pair.translation;
    const isUnused = wanted.name === 'value' && !REFERS_TO_TABS.test(page.text) && !isShared(own, wanted);
    // Another icon may go with other words.
    const isPlain =
      !wanted.value.startsWith('{') &&
      !own.text.includes('\n') &&
      (wanted.name !== 'icon' || /[^\0-~]/.test(own.value));
    return {
      ...beside(pair, own, wanted),
      message: `The ${quote(wanted.name)} of ${quote(`<${theirs.name}>`)} is ${quote(pickedBy(own))}, not ${quote(pickedBy(wanted))}.`,
      slip: /[^\0-~]/.test(pickedBy(own)),
      severity: isUnused ? 'warning' : undefined,
      mend: isPlain
        ? replacing(page, positionOf(page, own), own.text.length, asWritten(pair.original.page, wanted))
        : undefined,
    };
  });
}

/** Compares the tags that a section has as many of on both sides. A sentence may have them in another order. */
export function compareProperties(pair: PagePair, theirs: Tag[], ours: Tag[]): Draft[] {
  const isWanted = (tag: Tag): boolean => isComponent(tag) || tag.name === 'a' || tag.name === 'img';
  const shapeOf = (tag: Tag): string =>
    `${tag.name} ${attributesOf(tag)
      .map((own) => (PICKING.includes(own.name) || own.name === 'values' ? `${own.name}=${pickedBy(own)}` : own.name))
      .sort()}`;
  const [left, right] = [theirs.filter(isWanted), ours.filter(isWanted)];
  const textOf = ({ text }: Tag): string => text;
  if (without(without(left, right, textOf), without(right, left, textOf), shapeOf).length === 0) return [];
  return bySection(pair, left, right).flatMap((section) => {
    const [lost, gained] = [
      without(section.theirs, section.ours, shapeOf),
      without(section.ours, section.theirs, shapeOf),
    ];
    return [...new Set(lost.map(nameOf))].flatMap((name) => {
      const [before, after] = [lost, gained].map((tags) => tags.filter((tag) => tag.name === name)) as [Tag[], Tag[]];
      return (before.length === after.length ? before.slice(0, MAX_COMPARED) : []).flatMap((tag, index) => {
        const own = after[index] as Tag;
        const [wanted, written] = [attributesOf(tag), attributesOf(own)];
        const countIn = (tags: Tag[], text: string): number => tags.filter((other) => other.text.includes(text)).length;
        const siblings: Siblings = {
          hasValue: (text) => countIn(after, text) > 0,
          isShared: (one, other) => countIn(section.ours, one.text) > countIn(section.theirs, other.text),
        };
        return [
          ...compareNames(pair, [tag, own], wanted, written),
          ...compareValues(pair, tag, wanted, written, siblings),
        ];
      });
    });
  });
}
