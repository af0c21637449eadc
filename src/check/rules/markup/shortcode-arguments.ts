import type { PagePair } from '../../compare/compare-pages.ts';
import { VARIABLE, type Shortcode } from '../../read/markup/shortcodes.ts';
import type { Site } from '../../site/site.ts';
import { quote, type Draft } from '../rule.ts';
import { withoutLocales } from './addresses.ts';
import { beside } from './shared.ts';
import { allMatches } from '../../../markdown/matches.ts';

interface Argument {
  key?: string;
  value: string;
  isBare: boolean;
}

/** `key="value"`, with any quotes or none, and with the key or without. */
const ARGUMENT = /(?:([\p{L}\d_-]+) *= *)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|([^\s"]+))/gu;
/** Parameters whose value is words for people. */
const LABELS = [
  ...['caption', 'alt', 'summary', 'name', 'header', 'heading', 'description', 'desc', 'prepend', 'attr', 'tooltip'],
  ...['content', 'tabname'],
];
/** Shortcodes that embed a recording, of which a translation may have its own. */
const RECORDINGS = ['youtube', 'vimeo', 'bilibili'];
const LABEL_ENDING = /(?:text|title|label)$/i;
/** Shortcodes whose first argument names a file or a setting. */
const INCLUDES = ['ref', 'relref', 'link', 'readfile', 'param', '*', '!', '<<<', '@include', '!INCLUDE', VARIABLE];
/** `include_relative`, `#include` or `--8<--`. */
const INCLUDE_FAMILIES = /^(?:#?include\w*|-+8<-+)$/;
const PATH_CHARACTERS = /^[\w@#./:[\]{},*=?&%+~-]*$/;
/** `a.md`, `a/`, `a_b` or `hl[1]`. */
const SIGN_OF_PATH = /[./_]\w|\/$|\w\[\d/;
/** A fragment is translated with its heading, and a translation lies at another depth than the original. */
const FRAGMENT_OR_DEPTH = /(?<=\.md|\/)#.*|^(?:\.\.?\/)+/g;
const PAGE_ENDING = /(?:\/_?index)?(?:\.md|\/)?(?:#.*)?$/;
/** The `[Title]` of `<<< a.js [Title]`. */
const SNIPPET_TITLE = / \[[^\]]*\]$/;

export const takesOnlyCode = ({ name }: Shortcode): boolean => INCLUDES.includes(name) || INCLUDE_FAMILIES.test(name);
const isLabel = (key: string): boolean => LABELS.includes(key.toLowerCase()) || LABEL_ENDING.test(key);
const isPathOrId = (value: string): boolean => PATH_CHARACTERS.test(value) && SIGN_OF_PATH.test(value);

function argumentsOf({ name, arguments: written }: Shortcode): Argument[] {
  const plain = name === '<<<' ? written.replace(SNIPPET_TITLE, '') : written;
  return allMatches(plain, ARGUMENT).map(([, key, double, single, raw, bare]) => ({
    key,
    value: double ?? single ?? raw ?? bare ?? '',
    isBare: bare !== undefined,
  }));
}

/** A shortcode without its words for people. */
export function codeOf(site: Site, code: Shortcode): string {
  if (RECORDINGS.includes(code.name.toLowerCase())) return code.name;
  const isRef = code.name === 'ref' || code.name === 'relref';
  const parts = argumentsOf(code).flatMap(({ key, value: written }, index) => {
    const value = withoutLocales(site, written.replace(FRAGMENT_OR_DEPTH, ''));
    const path = isRef ? value.replace(PAGE_ENDING, '') : value;
    if (key) return isLabel(key) ? [] : /\s/.test(value) ? key : `${key}=${path}`;
    return isPathOrId(value) || (index === 0 && takesOnlyCode(code)) ? path : [];
  });
  return [code.name, ...parts.sort()].join(' ');
}

/** Whether a shortcode only does without some options, which may have defaults. */
export function onlyLacksOptions(site: Site, own: Shortcode, wanted: Shortcode): boolean {
  const [ours = [], theirs = []] = [own, wanted].map((code) => codeOf(site, code).split(' '));
  const isOption = (part: string): boolean => /^\w+=[\w-]+$/.test(part);
  const addsNothing =
    argumentsOf(own).length < argumentsOf(wanted).length && ours.every((part) => theirs.includes(part));
  return addsNothing && theirs.every((part) => ours.includes(part) || isOption(part));
}

/** In Hugo, a word in small letters with no quotes picks something: `{{< hint warning >}}`. */
export function findChangedWords(pair: PagePair, theirs: Shortcode[], ours: Shortcode[]): Draft[] {
  const byName = (codes: Shortcode[]): Shortcode[] =>
    codes.toSorted((one, other) => Number(one.name > other.name) - Number(one.name < other.name));
  const [left, right] = [byName(theirs), byName(ours)];
  const isInStep = left.length === right.length && left.every(({ name }, index) => name === right[index]?.name);
  const written = new Set(theirs.flatMap(argumentsOf).map(({ value }) => value));
  return (isInStep ? left : []).flatMap((wanted, index) => {
    const own = right[index] as Shortcode;
    const [[word], [other]] = [argumentsOf(wanted), argumentsOf(own)];
    const picks = word?.isBare && !word.key && /^[a-z]+$/.test(word.value) && /^\{\{[<%]/.test(wanted.text);
    if (!picks || !other || other.key || written.has(other.value)) return [];
    const message = `The argument ${quote(word.value)} of ${quote(wanted.name)} has become ${quote(other.value)}.`;
    return { ...beside(pair, own, wanted), message };
  });
}
