/** @import { Entry as Finding } from './unpack.js' */

/**
 * The status page filters its list with this too. It has titles, and entries of a kind of its own.
 * @typedef {Omit<Finding, 'kind'> & { kind: string }} Entry
 * @typedef {{ locale: string, title?: string, entries: Entry[] }} Page
 */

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
 * @template {Page} Ranked
 * @param {Ranked[]} pages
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
 * @template {Page} Filtered
 * @param {Filtered[]} pages
 * @param {URLSearchParams} filters
 * @returns {Filtered[]}
 */
export function filterPages(pages, filters) {
  /** @type {(name: string, value: string) => boolean} */
  const allows = (name, value) => !filters.get(name) || filters.get(name) === value;
  const words = fold(filters.get('text') ?? '').match(/\S+/g) ?? [];
  /** @type {(entry: Entry, page: Page) => boolean} */
  const matches = (entry, { title = '' }) =>
    allows('cause', entry.kind) &&
    allows('severity', entry.severity) &&
    allows('rule', entry.rule) &&
    allows('fixable', entry.fixable ? 'yes' : 'no') &&
    words.every((word) => searchTextOf(entry).includes(word) || fold(title).includes(word));
  const matching = pages
    .filter(({ locale }) => allows('locale', locale))
    .map((page) => ({ ...page, entries: page.entries.filter((entry) => matches(entry, page)) }))
    .filter(({ entries }) => entries.length > 0);
  return worstFirst(matching);
}
