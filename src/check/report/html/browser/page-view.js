import { count, disclosure, element } from './elements.js';
import { entryView } from './entry-view.js';
import { countByKind, OPEN_ENTRIES } from './shown.js';
/** @import { Entry, Page } from './unpack.js' */

/** @param {Entry[]} entries */
const badges = (entries) =>
  countByKind(entries).map(([kind, number]) =>
    element('span', `badge ${kind}`, kind === 'warning' ? count(number, kind) : `${number} ${kind}`),
  );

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
