import { printable } from '../printable.ts';
import { splitAtCode } from './browser/shown.js';

/** HTML that is safe to write as it is. */
export interface Markup {
  readonly markup: string;
}

type Content = string | number | false | undefined | Markup | Content[];

/** `[` is among them because a CI runner that is shown the report obeys `##[…]`. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']|(?<=##)\[/g, (character) => `&#${character.charCodeAt(0)};`);

/** Control and bidi characters, and spaces that only look like one, are written as `<U+202E>`. */
export const visible = (text: string): string => text.replace(/(?! )[\p{C}\p{Z}]/gu, printable);

function write(content: Content): string {
  if (content === false || content === undefined) return '';
  if (Array.isArray(content)) return content.map(write).join('');
  return typeof content === 'object' ? content.markup : escapeHtml(visible(String(content)));
}

/** A template whose values are text, unless they are markup themselves. Its own indentation is dropped. */
export const html = (parts: TemplateStringsArray, ...values: Content[]): Markup => ({
  markup: parts.map((part, index) => part.replace(/\n\s*/g, '\n') + write(values[index])).join(''),
});

/** What stands between backticks becomes code. */
export const sentence = (text: string): Markup =>
  html`${splitAtCode(text).map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part))}`;

/** Neither `</script>` nor `<!--` can stand in it. */
export function jsonInScript(value: unknown): Markup {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return { markup: JSON.stringify(value).replace(/<(?=[/!])|(?<=##)\[/g, escape) };
}
