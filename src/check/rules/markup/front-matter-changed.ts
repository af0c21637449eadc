import type { PagePair } from '../../compare/compare-pages.ts';
import { groupsByKey } from '../../read/group-by.ts';
import { fieldsOf, unquoted, type Field } from '../../read/markup/front-matter.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { lineAt, replacing } from './shared.ts';

/** Keys whose value names something: the page itself, its layout, its sidebar. */
const NAMING_KEYS = ['id', 'translationKey', 'layout', 'template', 'displayed_sidebar'];
/** Keys that sites use, so that one of them in another's place is no translation. */
const USUAL_KEYS = [
  ...['title', 'description', 'slug', 'id', 'date', 'author', 'authors', 'tags', 'keywords', 'categories', 'image'],
  ...['layout', 'template', 'type', 'weight', 'draft', 'aliases', 'url', 'permalink', 'summary', 'name', 'order'],
  ...['lang', 'language', 'locale', 'dir', 'version', 'sidebar', 'label', 'text', 'link', 'href', 'next', 'prev'],
  ...['sidebar_label', 'sidebar_position', 'hide_title', 'custom_edit_url', 'pagination_label', 'linkTitle'],
];
/** Parts of the keys that sites add to their translations: `translator`, `default_lang_commit`, `i18nReady`. */
const BOOKKEEPING = [
  ...['translat', 'review', 'source', 'original', 'lang', 'locale', 'i18n', 'l10n', 'machine', 'generated'],
  ...['commit', 'hash', 'sync', 'update', 'date', 'modified', 'status', 'drift'],
];
/** A key that is content, such as `"./src/app.js"`, which the original may well have changed. */
const FILE_OR_COMMAND = /[ /.]/;
const SWITCH = /^(?:true|false)$/;
const ANY_SWITCH = /^(?:true|false|yes|no|on|off)\b/i;
const NUMBER = /^-?[\d.]+$/;

const countParts = (key: string): number => key.split(/[_-]|(?<=[a-z])(?=[A-Z])/).length;

/** A site's own keys come and go in its translations, so only its value shows that one of them has another name. */
const isSurelyLost = (ours: Field, theirs: Field): boolean =>
  USUAL_KEYS.includes(theirs.key) || ours.value === theirs.value || ours.key.toLowerCase() === theirs.key.toLowerCase();

const spellingOf = ({ key }: Field): string => key.replace(/[ -]/g, '_');

/** `tested with` for `tested_with`: a key of the site's own, which it may spell either way. */
const isRespelt = (ours: Field, theirs: Field): boolean =>
  !USUAL_KEYS.includes(theirs.key) && spellingOf(ours) === spellingOf(theirs);

/** `assumed-knowledge` for `prior-knowledge`: a key of the site's own, which the site may have renamed. */
const isRenamedInEnglish = (ours: Field, theirs: Field): boolean =>
  !USUAL_KEYS.includes(theirs.key) &&
  /^[a-z]+(?:[_-][a-z]+)+$/.test(ours.key) &&
  ours.key.split(/[_-]/).some((part) => theirs.key.split(/[_-]/).includes(part));

function isTranslationOf(ours: Field, theirs: Field): boolean {
  const key = ours.key.toLowerCase();
  if (USUAL_KEYS.includes(ours.key)) return false;
  if (/[^\0-~]| /.test(key) || key === theirs.key.toLowerCase()) return true;
  if (NUMBER.test(ours.value) && ours.value === theirs.value) return true;
  if (!isSurelyLost(ours, theirs)) return false;
  const hasShape =
    countParts(ours.key) === 1 ||
    (countParts(ours.key) === countParts(theirs.key) && SWITCH.test(ours.value) === SWITCH.test(theirs.value));
  return hasShape && !BOOKKEEPING.some((part) => key.includes(part));
}

function placeOf({ original, translation }: PagePair, ours: Field, theirs: Field): Omit<Draft, 'message'> {
  const [expected, actual] = [lineAt(original.page, theirs.line), lineAt(translation.page, ours.line)];
  return { line: ours.line, column: ours.indent + 1, originalLine: theirs.line, expected, actual };
}

/** Keys that stand in the place of one that is lost, with as many keys before them or after them. */
function findTranslatedKeys(theirs: Field[], ours: Field[]): [ours: Field, theirs: Field][] {
  const [theirKeys, ourKeys] = [new Set(theirs.map(({ key }) => key)), new Set(ours.map(({ key }) => key))];
  const bySpelling = groupsByKey(
    theirs.filter(({ key }) => !USUAL_KEYS.includes(key)),
    spellingOf,
  );
  const taken = new Set<Field>();
  return ours.flatMap((own, index) => {
    if (theirKeys.has(own.key)) return [];
    const counterpart = [bySpelling.get(spellingOf(own))?.[0], theirs[index], theirs.at(index - ours.length)].find(
      (lost) =>
        lost && !taken.has(lost) && lost.indent === own.indent && !ourKeys.has(lost.key) && isTranslationOf(own, lost),
    );
    if (counterpart) taken.add(counterpart);
    return counterpart ? [[own, counterpart] as [Field, Field]] : [];
  });
}

/** Docusaurus shows the id of a page that has no title. */
function servesAsTitle({ site, translation: { page } }: PagePair, { key, value }: Field): boolean {
  const hasTitle = fieldsOf(page).some((field) => field.key === 'title') || page.headings[0]?.depth === 1;
  const isTranslated = /[^\0-~]| /.test(value);
  return key === 'id' && site.renderer.name === 'Docusaurus' && isTranslated && !hasTitle;
}

function compareValue(pair: PagePair, theirs: Field, ours: Field | undefined): Draft[] {
  const [wanted, written] = [unquoted(theirs.value), unquoted(ours?.value ?? '')];
  const isRequired =
    (theirs.key === 'id' && !pair.original.file.replace(/\.\w+$/, '').endsWith(`/${wanted}`)) ||
    (theirs.key === 'title' && pair.site.renderer.name === 'Starlight');
  const expected = lineAt(pair.original.page, theirs.line);
  if (!ours) {
    const message = `The front matter lacks the key ${quote(theirs.key)}.`;
    return isRequired
      ? [
          {
            line: 1,
            column: 1,
            originalLine: theirs.line,
            expected,
            message,
            advice: "Copy the original's line into the front matter.",
          },
        ]
      : [];
  }
  const hasLostType =
    (SWITCH.test(theirs.value) && !ANY_SWITCH.test(written)) ||
    (NUMBER.test(theirs.value) && /^\p{Nd}+$/u.test(written) && !NUMBER.test(written));
  if (wanted === written || !(NAMING_KEYS.includes(theirs.key) || hasLostType)) return [];
  // A layout may have a form for each language, and lie at another depth.
  if (theirs.key === 'layout' && (written.includes('/') || written.includes(wanted))) return [];
  const keptTitle = servesAsTitle(pair, ours) ? [`title: ${ours.value}`] : [];
  return [
    {
      ...placeOf(pair, ours, theirs),
      message: `The ${quote(theirs.key)} is ${quote(written)}, not ${quote(wanted)}.`,
      slip: hasLostType || /[^\0-~]/.test(written),
      mend: [{ line: ours.line, count: 1, lines: [expected, ...keptTitle] }],
    },
  ];
}

function find(pair: PagePair): Draft[] {
  const { original, translation } = pair;
  const { page } = translation;
  // Front matter that has lost its dashes has its own finding.
  const hasRemains =
    !page.frontMatter && page.lines.slice(0, 10).some((line) => /^\W*(?:id|title) *[:：=]/i.test(line));
  if (!original.page.frontMatter || page.frontMatter === original.page.frontMatter || hasRemains) return [];
  const [theirs, ours] = [fieldsOf(original.page), fieldsOf(page)];
  const ignoresCase = pair.site.renderer.name === 'Hugo';
  const translated = findTranslatedKeys(theirs, ours).filter(
    ([own, lost]) => !ignoresCase || own.key.toLowerCase() !== lost.key.toLowerCase(),
  );
  const keys = translated.map(([own, lost]): Draft => {
    const column = lineAt(page, own.line).indexOf(own.key) + 1;
    return {
      ...placeOf(pair, own, lost),
      message: `The key ${quote(lost.key)} has become ${quote(own.key)}.`,
      severity: isRespelt(own, lost) || isRenamedInEnglish(own, lost) ? 'warning' : undefined,
      slip: !FILE_OR_COMMAND.test(lost.key) && /[^a-z_]/.test(own.key),
      mend: isSurelyLost(own, lost) ? replacing(page, { line: own.line, column }, own.key.length, lost.key) : undefined,
    };
  });
  const renamed = new Set(translated.map(([, lost]) => lost));
  const byKey = new Map(ours.filter(({ indent }) => indent === 0).map((field) => [field.key, field]));
  const values = theirs
    .filter((field) => field.indent === 0 && !renamed.has(field))
    .flatMap((field) => compareValue(pair, field, byKey.get(field.key)));
  return [...keys, ...values];
}

export const frontMatterChanged: Rule = {
  name: 'front-matter-changed',
  severity: 'error',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'A key of the front matter was translated, or its `id` or layout differs.',
  advice: 'Translate only values that readers see, such as the title. Keep every key, and the id, as in the original.',
  translation: find,
};
