// What is shown of a page's entries, in the report and on the status page. Each draws it in its own way.
/** @import { Entry, Row } from './unpack.js' */

/** Opening a page shows the diffs of this many of its entries. */
export const OPEN_ENTRIES = 3;
/** "Show more" adds this many pages. */
export const PAGES_AT_ONCE = 100;

/** Text between single backticks, such as: `--fix` */
const CODE_SPAN = /(?<!`)`([^`]+)`(?!`)/;

/**
 * The second piece, the fourth and so on are code.
 * @type {(sentence: string) => string[]}
 */
export const splitAtCode = (sentence) => sentence.split(CODE_SPAN);

/** @type {(entries: Pick<Entry, 'findings'>[]) => number} */
export const findingsIn = (entries) => entries.reduce((sum, { findings }) => sum + findings, 0);

/**
 * @template {string} Kind
 * @param {{ kind: Kind, findings: number }[]} entries
 * @returns {[kind: Kind, findings: number][]}
 */
export function countByKind(entries) {
  const kinds = Array.from(new Set(entries.map(({ kind }) => kind)));
  return kinds.map((kind) => [kind, findingsIn(entries.filter((entry) => entry.kind === kind))]);
}

/** @type {(row: Row, locale: string, originalLocale: string) => string} */
export const sideLabel = ({ side }, locale, originalLocale) =>
  ({ original: originalLocale, translation: locale, context: '', gap: '⋯' })[side];

/**
 * A line of code tells apart the many entries that have the same message.
 * @type {(entry: Pick<Entry, 'rows' | 'messages'>) => Row | undefined}
 */
export function previewRow({ rows, messages }) {
  const quotesPage = messages[0]?.includes('`');
  if (quotesPage) return undefined;
  const filled = rows().filter(({ pieces }) => pieces.join('').trim());
  return filled.find(({ side }) => side === 'translation') ?? filled.find(({ side }) => side === 'original');
}
