import { anyOf } from './patterns.ts';

export const INTERPOLATION = new RegExp(
  anyOf(
    /[$#]\{[^{}]*\}/, // ${name}
    /\{\{[^{}]*\}\}|\{%[^{}]*%\}/, // {{ name }}
    /\{[\w.[\]:!?()=,+-]*\}/, // {name:3}
    /[$\\]\([^()]*\)/, // $(date)
    /\$[A-Za-z_]\w*/, // $name
    /%(?:\(\w+\))?[-+#\d.]*[sdvfqwx]\b/, // %5d
  ),
  'g',
);
const CODE_IN_TEXT = new RegExp(
  anyOf(
    INTERPOLATION,
    /<\/?[A-Za-z][\w-]*>/, // <b>
    /\b[a-z][a-z\d+]{1,20}:\/\/[^\s"'`<>()]*[\w/]/, // https://host/path
    /(?<![^\s"'`([])--?[A-Za-z][\w-]*/, // --flag
    /(?<![^\s"'`(=])[.~]{0,2}\/[\w.@/-]*\w/, // ./folder/file
    /(?<![\w@/-])\w[\w@/-]*(?:[._=]\w[\w@/-]*)+/, // file.txt, max_size, 1.2
  ),
  'g',
);
const ABBREVIATION = /^(?:e\.g|i\.e|a\.m|p\.m|U\.S)$/i;

/** Strings inside an interpolation are text again. */
const withoutNestedText = (text: string): string =>
  text.replace(/\$\{[^{}]*\}/g, (expression) => expression.replace(/"[^"]*"|'[^']*'/g, '""'));

function holds(text: string, piece: string): boolean {
  for (let at = text.indexOf(piece); at !== -1; at = text.indexOf(piece, at + 1)) {
    const grownAtEnd = /\w$/.test(piece) && /^(?:\w|\.\d)/.test(text.slice(at + piece.length, at + piece.length + 2));
    const grownAtStart = /^[\w-]/.test(piece) && /[\w]/.test(text.charAt(at - 1)) && text[at - 2] !== '\\';
    if (!grownAtEnd && !grownAtStart) return true;
  }
  return /^\d+\.\d+$/.test(piece) && text.includes(piece.replace('.', ','));
}

/** What is left of a text without its interpolations, URLs, paths, flags, file names and versions. */
export const withoutCode = (text: string): string => text.replace(CODE_IN_TEXT, ' ');

/** Whether a translation kept all of those, in any order, and made up no interpolation. */
export function keepsCode(originalText: string, translatedText: string): boolean {
  const [original, translated] = [withoutNestedText(originalText), withoutNestedText(translatedText)];
  const pieces = new Set(original.match(CODE_IN_TEXT));
  return (
    [...pieces].every((piece) => ABBREVIATION.test(piece) || holds(translated, piece)) &&
    (translated.match(INTERPOLATION) ?? []).every((interpolation) => original.includes(interpolation))
  );
}

export const piecesOfCode = (text: string): string[] => text.match(CODE_IN_TEXT) ?? [];

const TAG_WITH_ATTRIBUTES = /<[a-z]\w* [^<>]*>/g;
const ATTRIBUTE_NAME = /[^\s"'=<>]+(?==\\?["'])/g;

/** Whether HTML inside a string has kept the names of its attributes. */
export function keepsAttributes(original: string, translated: string): boolean {
  const names = (text: string): string[] =>
    (text.match(TAG_WITH_ATTRIBUTES) ?? []).flatMap((tag) => tag.match(ATTRIBUTE_NAME) ?? []);
  return !original.includes('<') || names(original).every((name) => names(translated).includes(name));
}
