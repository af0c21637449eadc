import { keepsCode } from './code-in-text.ts';
import { isForPeople, showsText, type Surroundings } from './for-people.ts';
import { differsOnlyInDescriptions } from './placeholders.ts';
import { compactJson, holdsSettings, isJson, splitSettings } from './data-in-strings.ts';
import { allMatches } from '../../../markdown/matches.ts';

const MAX_TEXT = 20_000;
/** A prefix such as `f` or `r#`, the quote, and the content. */
const QUOTED = /^([A-Za-z@$]{0,3}#*)("""|'''|["'`])([^]*)\2#*$/;
/** A string inside a string. */
const NESTED = /"(?:\\.|[^"\\\n])*"|(?<!\w)'[^'\n]*'(?!\w)/g;
const SQL_STATEMENT = /^\s*(?:SELECT|INSERT INTO|DELETE FROM|(?:CREATE|ALTER|DROP) [A-Z]+)\s/;
const SQL_COMMENT = /\s*-- .*/g;
const BETWEEN_TAGS = /(?<=>)[^<>]*(?=<)/g;

export const unquote = (text: string): { prefix: string; quote: string; content: string } => {
  const { 1: prefix = '', 2: quote = '', 3: content = text } = QUOTED.exec(text) ?? [];
  return { prefix, quote, content };
};

/** Of strings that span lines, only the lines that differ say what kind of change it is. */
function differingLines(original: string, translated: string): [string, string] {
  const [left, right] = [original, translated].map((text) => text.split('\n').map((line) => line.trim())) as [
    string[],
    string[],
  ];
  const only = (lines: string[], others: Set<string>): string => lines.filter((line) => !others.has(line)).join('\n');
  return [only(left, new Set(right)), only(right, new Set(left))];
}

/** The quotes of a string inside one of the same kind. */
const unescaped = (content: string): string => content.replace(/\\(["'])/g, '$1');

const skeleton = (text: string): string => text.replace(NESTED, '""');

function isTranslatedContent(original: string, translated: string, quoted: boolean, around: Surroundings): boolean {
  const [theirs, ours] = [allMatches(original, NESTED), allMatches(translated, NESTED)];
  // A script or JSON inside a string, with only its own strings changed.
  if (theirs.length > 0 && skeleton(original) === skeleton(translated)) {
    return theirs.every(({ 0: text, index }, position) => {
      const nested = {
        before: original.slice(Math.max(0, index - 80), index),
        after: original.slice(index + text.length, index + text.length + 8),
      };
      return text === ours[position]?.[0] || isTranslatedString(text, ours[position]?.[0] ?? '', nested);
    });
  }
  if (isJson(original)) return false;
  // HTML inside a string, with only its text changed.
  if (
    /<\/(?:p|h\d|a|b|li|div|span|button|label)>/.test(original) &&
    original.replace(BETWEEN_TAGS, '') === translated.replace(BETWEEN_TAGS, '')
  )
    return keepsCode(original, translated);
  if (!/\s/.test(original) && original.toLowerCase() === translated.toLowerCase() && !showsText(around)) return false;
  return translated.trim() !== '' && isForPeople(original, quoted, around) && keepsCode(original, translated);
}

/** In a file or a request's body that is held in a string, keys and brackets are code, and each value stands alone. */
function areTranslatedSettings(original: string, translated: string, around: Surroundings): boolean {
  const [theirs, ours] = [splitSettings(original), splitSettings(translated)];
  return (
    theirs.settings.length === ours.settings.length &&
    theirs.settings.every(({ key, value }, index) => {
      const other = ours.settings[index];
      if (key !== other?.key) return false;
      return value === other.value || isTranslatedContent(value, other.value, false, { before: key, after: '' });
    }) &&
    (theirs.rest === ours.rest || isTranslatedContent(theirs.rest, ours.rest, true, around))
  );
}

/** Whether two strings differ only as a text for people and its translation do. */
export function isTranslatedString(original: string, translated: string, around: Surroundings): boolean {
  if (original.length + translated.length > MAX_TEXT) return false;
  const [theirs, ours] = [unquote(original), unquote(translated)];
  if (theirs.prefix !== ours.prefix) return false;
  if (differsOnlyInDescriptions(original, translated)) return true;
  if (theirs.quote !== ours.quote) {
    // Another kind of quote changes nothing unless something inside could be expanded, or be another type bare.
    const bare = !theirs.quote || !ours.quote;
    if (/[$`]|^[„“”‘’‚«]/.test(theirs.content) || /^[„“”‘’‚«]/.test(ours.content)) return false;
    if (theirs.content === ours.content) return !(bare && /^(?:[\d.]+|true|false|null)$/.test(ours.content));
  }
  if (isJson(theirs.content))
    return isTranslatedContent(compactJson(theirs.content), compactJson(ours.content), true, around);
  const multiline = theirs.content.includes('\n') || ours.content.includes('\n');
  const [left, right] = multiline ? differingLines(theirs.content, ours.content) : [theirs.content, ours.content];
  if (multiline && !left && !right) return theirs.content.split('\n').length >= ours.content.split('\n').length;
  if (multiline && holdsSettings(theirs.content)) return areTranslatedSettings(left, right, around);
  // Of a statement that spans lines, the lines that differ may look like plain words.
  if (
    multiline &&
    SQL_STATEMENT.test(theirs.content) &&
    skeleton(left.replace(SQL_COMMENT, '')) !== skeleton(right.replace(SQL_COMMENT, ''))
  )
    return false;
  const quoted = theirs.quote !== '';
  if (isTranslatedContent(left, right, quoted, around)) return true;
  return unescaped(left) !== left && isTranslatedContent(unescaped(left), unescaped(right), quoted, around);
}
