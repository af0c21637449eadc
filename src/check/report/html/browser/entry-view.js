import { alternate, count, disclosure, element, sentence } from './elements.js';
import { previewRow, sideLabel } from './shown.js';
/** @import { Entry, Page, Place, Row } from './unpack.js' */

/** @type {(label: string, place: Place) => HTMLElement} */
function placeView(label, { file, line }) {
  const name = element(file.address ? 'a' : 'span', 'path', `${file.name}:${line}`);
  if (file.address) name.setAttribute('href', `${file.address}?plain=1#L${line}`);
  return element('span', '', `${label} `, name);
}

/** @type {(row: Row, page: Page) => HTMLElement} */
function rowView(row, { locale, originalLocale }) {
  const { side, number, pieces } = row;
  return element(
    'div',
    side,
    element('span', 'side', sideLabel(row, locale, originalLocale)),
    element('span', 'number', number > 0 && String(number)),
    element('span', 'text', ...alternate('mark', pieces)),
  );
}

/** @type {(entry: Entry, page: Page) => HTMLElement} */
function entryBody({ messages, reasons, advice, rule, place, original, rows }, page) {
  /** @type {(label: string, texts: string[]) => HTMLElement[]} */
  const item = (label, texts) =>
    texts.length > 0 ? [element('dt', '', label), ...texts.map((text) => element('dd', '', ...sentence(text)))] : [];
  const lines = rows().map((row) => rowView(row, page));
  const source = [
    placeView('At', place),
    original && placeView('Original', original),
    element('span', '', `Rule ${rule}`),
  ];
  return element(
    'div',
    'body',
    lines.length > 0 && element('div', 'diff', ...lines),
    element('dl', '', ...item('Also', messages.slice(1)), ...item('Why', reasons), ...item('To do', advice)),
    element('p', 'source', ...source),
  );
}

/** @type {(entry: Entry, page: Page, isOpen: boolean) => HTMLElement} */
export function entryView(entry, page, isOpen) {
  const { kind, place, findings, messages, fixable } = entry;
  const preview = previewRow(entry);
  const summary = [
    element('span', `badge ${kind}`, kind),
    element('span', 'line', `Line ${place.line}`),
    element('span', 'message', ...sentence(messages[0] ?? '')),
    findings > 1 && element('span', 'line', count(findings, 'place')),
    fixable && element('span', 'badge fixable', '--fix mends it'),
    preview && element('span', `preview ${preview.side}`, ...alternate('mark', preview.pieces)),
  ];
  return disclosure({ className: 'entry', summary, content: () => entryBody(entry, page), isOpen });
}
