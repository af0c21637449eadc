import { splitAtCode } from './shown.js';

/** @typedef {Node | string | false | undefined} Child */

/**
 * A string becomes text, and never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Child[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/**
 * Wraps the second piece, the fourth and so on.
 * @type {(tag: 'code' | 'mark', pieces: string[]) => Child[]}
 */
export const alternate = (tag, pieces) =>
  pieces.map((piece, index) => (index % 2 === 1 ? element(tag, '', piece) : piece));

/** @type {(text: string) => Child[]} */
export const sentence = (text) => alternate('code', splitAtCode(text));

/** @type {(number: number, noun: string) => string} */
export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/**
 * A disclosure whose content is made when it is first opened.
 * @param {{ className: string, summary: Child[], content(): HTMLElement, isOpen: boolean }} parts
 */
export function disclosure({ className, summary, content, isOpen }) {
  const details = element('details', className, element('summary', '', ...summary));
  const fill = () => details.append(content());
  details.open = isOpen;
  if (isOpen) fill();
  else details.addEventListener('toggle', fill, { once: true });
  return details;
}
