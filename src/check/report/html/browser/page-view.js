import { count, disclosure, element } from './elements.js';
import { entryView } from './entry-view.js';
/** @import { Entry, Page } from './unpack.js' */

/** Opening a page shows the diffs of this many of its entries. */
const OPEN_ENTRIES = 3;

/** @type {(entries: Entry[]) => number} */
export const findingsIn = (entries) => entries.reduce((sum, { findings }) => sum + findings, 0);

/** @param {Entry[]} entries */
function badges(entries) {
  return [...new Set(entries.map(({ kind }) => kind))].map((kind) => {
    const number = findingsIn(entries.filter((entry) => entry.kind === kind));
    return element('span', `badge ${kind}`, kind === 'warning' ? count(number, kind) : `${number} ${kind}`);
  });
}

/** @type {(page: Page, isOpen: boolean) => HTMLElement} */
export function pageView(page, isOpen) {
  const { locale, file, entries } = page;
  const nameStart = file.name.lastIndexOf('/') + 1;
  const harm = entries[0]?.harmInWords;
  const summary = [
    element('span', 'locale', locale),
    element('span', 'path', file.name.slice(0, nameStart), element('b', '', file.name.slice(nameStart))),
    element('span', 'tally', harm && element('span', 'harm', harm), ...badges(entries)),
  ];
  const content = () =>
    element('div', '', ...entries.map((entry, index) => entryView(entry, page, index < OPEN_ENTRIES)));
  return disclosure({ className: 'page', summary, content, isOpen });
}
