const UNSEEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00A0\u202F]/gu;

const codePoint = (character: string): string =>
  (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');

/**
 * Page text as one harmless line. Control characters could drive a terminal, and a CI runner obeys `##[…]` anywhere
 * in a line and `::…` at its start.
 */
export function printable(text: string): string {
  return text
    .replaceAll('\t', '  ')
    .replace(UNSEEN, (character) => `<U+${codePoint(character)}>`)
    .replaceAll('##[', '##<U+005B>')
    .replace(/^(\s*):(?=:)/, '$1<U+003A>');
}

/** JSON that parses to the same value, with those characters escaped. */
export function printableJson(value: unknown): string {
  const escape = (character: string): string => `\\u${codePoint(character)}`;
  return `${JSON.stringify(value, undefined, 2).replace(/[\u007F-\u009F\u2028-\u202E\u2066-\u2069]|(?<=##)\[/g, escape)}\n`;
}

/** The same for a line of a patch, which must still apply: tabs, a CR at its end and harmless characters stay. */
export const printableCode = (line: string): string =>
  line
    .replace(/(?!\t|\r$)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, (character) => `<U+${codePoint(character)}>`)
    .replaceAll('##[', '##<U+005B>')
    .replace(/^(\s*):(?=:[\w-]+(?: .*)?::)/, '$1<U+003A>');
