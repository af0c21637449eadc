/** @import { Explanation, PackedEntry, PackedLine, ReportData } from '../report-data.ts' */

/**
 * @typedef {ReportData['files'][number]} SiteFile
 * @typedef {{ side: PackedLine[0], number: number, pieces: string[] }} Row
 * @typedef {{ file: SiteFile, line: number }} Place
 * @typedef {Explanation & { place: Place, original?: Place, findings: number, rows(): Row[] }} Entry
 * @typedef {{ locale: string, originalLocale: string, file: SiteFile, entries: Entry[] }} Page
 */

/**
 * @template Item
 * @param {Item[]} items
 * @param {number} index
 */
const itemAt = (items, index) => /** @type {Item} */ (items[index]);

/**
 * @param {ReportData} data
 * @returns {Page[]}
 */
export function unpack({ originalLocale, files, explanations, lines, pages }) {
  /** @type {(entry: PackedEntry, file: SiteFile) => Entry} */
  const toEntry = ([explanation, line, findings, rows, original], file) => ({
    ...itemAt(explanations, explanation),
    place: { file, line },
    original: original && { file: itemAt(files, original[0]), line: original[1] },
    findings,
    rows: () =>
      rows.map(([index, number]) => {
        const [side, ...pieces] = itemAt(lines, index);
        return { side, number, pieces };
      }),
  });
  return pages.map(({ locale, file: index, entries }) => {
    const file = itemAt(files, index);
    return { locale, originalLocale, file, entries: entries.map((entry) => toEntry(entry, file)) };
  });
}
