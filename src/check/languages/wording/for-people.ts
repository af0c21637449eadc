import { withoutCode } from './code-in-text.ts';
import { looksLikeCommand } from './commands.ts';
import { anyOf } from './patterns.ts';

/** The code on either side of a string, up to the ends of its line. */
export interface Surroundings {
  before: string;
  after: string;
}

/** How the names end of functions and keys whose strings are shown: `console.log(`, `pageTitle:`. */
const SHOWING_NAMES = [
  ...['print\\w*', 'echo', 'puts', 'write\\w*', 'log', 'info', 'warn\\w*', 'error', 'exception', 'panic', 'alert'],
  ...['text', 'title', 'label', 'placeholder', 'alt', 'message', 'msg', 'description', 'summary', 'caption', 'hint'],
  ...['@Test', '@DisplayName', 'tooltip', 'greeting', 'detail', 'comment', 'help', 'prompt', 'commit -a?m'],
];
const TEST_CALL = /\b(?:it|test|describe)(?=\()/;
const SHOWS_TEXT = new RegExp(`${anyOf(...SHOWING_NAMES, TEST_CALL)}!?["']?\\s*[(:=>]?\\s*$`, 'i');

/** Functions, keys and attributes whose strings a program reads. */
const READING_NAMES = [
  ...['kind', 'type', 'mode', 'method', 'command', 'cmd', 'run', 'args', 'class', 'className', 'style', 'rel'],
  ...['sandbox', 'import', '(?<![:.])from', 'require', 'querySelector(?:All)?', 'closest', 'locator', 'case'],
];
const EVENT_OR_VUE_DIRECTIVE = /on[a-z]+|v-[\w:.-]+/;
const NAME_OF_A_KIND = /[a-z](?:Policy|Type|Mode)/;
const BOUND_ATTRIBUTE = /[\s<][:@][\w:.-]+/;
const COMPARISON = /[=!]=/;
const HEADER_FLAG = /\s(?:-H|--header)/;
const READING_NAME = `\\b${anyOf(...READING_NAMES, EVENT_OR_VUE_DIRECTIVE)}`;
const TAKES_CODE = new RegExp(
  `${anyOf(READING_NAME, NAME_OF_A_KIND, BOUND_ATTRIBUTE, COMPARISON, HEADER_FLAG)}["']?\\s*[(:=]?\\s*$`,
);

const CONSTANTS = ['True', 'False', 'None', 'Null', 'Authorization', 'Accept', 'Cookie', 'Host', 'Origin', 'Location'];
const PRAGMA = /use \w+/;
const CREDENTIALS = /(?:Bearer|Basic) \S*/;
const DATE_FORMAT = /(?:yy|MM|dd|HH|hh)[yMd]*\W.*/;
const UPPER_CASE_SQL = /^\s*(?:SELECT|INSERT|UPDATE|DELETE|CREATE|DROP|ALTER|WITH) [^]*\b[A-Z]{2}/;
const LOWER_CASE_SQL = /^\s*(?:select .* from |insert into |(?:create|drop) table )/;
const HTTP_HEADER = /^[A-Z][a-z]+(?:-[A-Z]\w+)+: /;
const SCRIPT = /=>|&&|\w\([^()]*\);/;
const WHOLE_PHRASE = `^${anyOf(...CONSTANTS, PRAGMA, CREDENTIALS, DATE_FORMAT)}$`;
const CODE_PHRASE = new RegExp(anyOf(WHOLE_PHRASE, UPPER_CASE_SQL, LOWER_CASE_SQL, HTTP_HEADER, SCRIPT));

/** Words that examples use only because something has to stand there. */
const FILLERS = ['hello', 'hi', 'world', 'bye', 'goodbye', 'one', 'two', 'three', 'something', 'anything'];

const NON_LATIN_LETTER = /[^\P{L}\p{sc=Latin}]/u;
/** `done`, `(don't)`, `well-known,`. */
const WORD = /^[^\p{L}\d]*\p{L}+(?:['’-]\p{L}+)?[^\p{L}\d]*$/u;
/** `mode=fast`, `"size": 3`. */
const SETTING = /^["']?[a-z][\w.-]*["']? ?[:=] ?\S+$/;
/** One word that is part of a sentence: `Hello ${name}`, ` items`, `step 1`. */
const PIECE_OF_SENTENCE = /^\W*\p{Lu}|[${%]|^\s|\s$|^\p{L}+ \d+$/u;
const CAPITALISED_WORD = /^\p{Lu}\p{Ll}+[.!?:…]*$/u;

export const showsText = ({ before }: Surroundings): boolean => SHOWS_TEXT.test(before);

/** Selectors, classes, scripts, headers and indexes, in which words with spaces between them are still code. */
const TAKES_WORDS_AS_CODE = new RegExp(
  `${anyOf(/\b(?:class|className|style|rel|sandbox|querySelector(?:All)?|closest|locator|case)/, `\\b${anyOf(EVENT_OR_VUE_DIRECTIVE)}`, BOUND_ATTRIBUTE, COMPARISON, HEADER_FLAG, /\w\[/)}["']?\\s*[(:=]?\\s*$`,
);

export const isSurelyForProgram = ({ before, after }: Surroundings): boolean =>
  TAKES_WORDS_AS_CODE.test(before) || (/^\s*:/.test(after) && !before.includes('?'));
export const isCodePhrase = (text: string): boolean => CODE_PHRASE.test(text);

/** Whether a string, or its place, shows that a program reads it. */
export function isForProgram(text: string, { before, after }: Surroundings): boolean {
  const isIndex = /\w\[$/.test(before) && after.startsWith(']');
  return isIndex || CODE_PHRASE.test(text) || looksLikeCommand(text) || TAKES_CODE.test(before);
}

/** Whether a string of the original is there to be read by people. The first release's baselines rest on this answer. */
export function isForPeople(text: string, quoted: boolean, around: Surroundings): boolean {
  const { before, after } = around;
  if (isForProgram(text, around)) return false;
  const endsJoinedSentence = /^[.!?]+$/.test(text) && /\+\s*$/.test(before) && !/^\s*\+/.test(after);
  const prose = withoutCode(text.replace(/\\[nrt]/g, ' '));
  if (endsJoinedSentence || NON_LATIN_LETTER.test(prose)) return true;
  const words = prose.split(/\s+/).filter((word) => WORD.test(word));
  if (words.length === 0 || SETTING.test(text)) return false;
  if (/\s/.test(text) && (words.length > 1 || PIECE_OF_SENTENCE.test(text))) return true;
  const isKey = (/^\s*:/.test(after) && !before.includes('?')) || /\w\[$/.test(before);
  if (isKey || prose.trim() !== text.trim()) return false;
  if (showsText(around) || (quoted && FILLERS.includes(text.replace(/[!.]$/, '')))) return true;
  return (quoted || /name\W*$/i.test(before)) && CAPITALISED_WORD.test(text);
}
