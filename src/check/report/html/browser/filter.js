/** @import { Entry, Page } from './unpack.js' */

/** @type {WeakMap<Entry, string>} */
const searchTexts = new WeakMap();

/** @type {(text: string) => string} */
const fold = (text) => text.normalize().toLowerCase();

/**
 * The lines round a difference are left out, so that a match is about the finding.
 * @param {Entry} entry
 */
function searchTextOf(entry) {
  const known = searchTexts.get(entry);
  if (known !== undefined) return known;
  const differing = entry.rows().filter(({ side }) => side === 'original' || side === 'translation');
  const { place, rule, messages, reasons } = entry;
  const lines = differing.map(({ pieces }) => pieces.join(''));
  const text = fold([place.file.name, rule, ...messages, ...reasons, ...lines].join('\n'));
  searchTexts.set(entry, text);
  return text;
}

/** @type {(page: Page) => number[]} */
const gradesOn = ({ entries }) => entries.flatMap(({ grade, findings }) => Array(findings).fill(grade));

/**
 * Pages are ranked by the findings that the filters leave, which are in order of grade.
 * @param {Page[]} pages
 */
function worstFirst(pages) {
  /** @type {(one: number[], other: number[]) => number} */
  const compare = (one, other) => {
    const parting = one.findIndex((grade, index) => grade !== other[index]);
    const [own, others] = [one[parting], other[parting]];
    return own === undefined || others === undefined ? other.length - one.length : own - others;
  };
  return pages
    .map((page) => ({ page, grades: gradesOn(page) }))
    .sort((one, other) => compare(one.grades, other.grades))
    .map(({ page }) => page);
}

/**
 * The pages that have matching entries, with only those.
 * @param {Page[]} pages
 * @param {URLSearchParams} filters
 * @returns {Page[]}
 */
export function filterPages(pages, filters) {
  /** @type {(name: string, value: string) => boolean} */
  const allows = (name, value) => !filters.get(name) || filters.get(name) === value;
  const words = fold(filters.get('text') ?? '').match(/\S+/g) ?? [];
  /** @param {Entry} entry */
  const matches = (entry) =>
    allows('cause', entry.kind) &&
    allows('severity', entry.severity) &&
    allows('rule', entry.rule) &&
    allows('fixable', entry.fixable ? 'yes' : 'no') &&
    words.every((word) => searchTextOf(entry).includes(word));
  const matching = pages
    .filter(({ locale }) => allows('locale', locale))
    .map((page) => ({ ...page, entries: page.entries.filter(matches) }))
    .filter(({ entries }) => entries.length > 0);
  return worstFirst(matching);
}
