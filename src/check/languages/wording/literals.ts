import { perObject } from '../../read/remember.ts';
import { linesAround, type Lexed, type Range, type Token } from '../token.ts';
import { isForPeople, isForProgram, type Surroundings } from './for-people.ts';
import { unquote } from './strings.ts';

const CONTEXT = 80;

export function surroundingsOf(code: string, { start, end }: Range): Surroundings {
  const before = code.slice(Math.max(0, start - CONTEXT), start);
  const after = code.slice(end, end + CONTEXT);
  const lineEnd = after.indexOf('\n');
  return {
    before: before.slice(before.trimEnd().lastIndexOf('\n') + 1),
    after: lineEnd === -1 ? after : after.slice(0, lineEnd),
  };
}

/** The key or attribute whose value a string is, in lower case and with no `_`. */
export const keyBefore = ({ before }: Surroundings): string =>
  /(\w+)["']?\s*(?::|=>?)\s*$/.exec(before)?.[1]?.toLowerCase().replaceAll('_', '') ?? '';

export const contentOf = (literal: string): string => unquote(literal).content;

export function isTextForPeople(code: string, token: Token): boolean {
  if (token.kind !== 'string') return false;
  const { quote, content } = unquote(token.text);
  return isForPeople(content, quote !== '', surroundingsOf(code, token));
}

/** Whether a string is one of two between which a condition chooses, and the other is plainly for people. */
export function isAlternativeText({ code, tokens }: Lexed, token: Token): boolean {
  const index = tokens.indexOf(token);
  const first = tokens[index - 1]?.text === '?' ? index : index - 2;
  const [mark, one, colon, other] = tokens.slice(Math.max(0, first - 1), first + 3);
  const isChoice = mark?.text === '?' && colon?.text === ':' && one?.kind === 'string' && other?.kind === 'string';
  return isChoice && /^\p{L}+$/u.test(contentOf(token.text)) && isTextForPeople(code, token === one ? other : one);
}

const COMPARISONS = ['==', '===', '!=', '!==', 'case', 'when'];

export const isCompared = (tokens: Token[], index: number): boolean =>
  COMPARISONS.includes(tokens[index - 1]?.text ?? '') || /^[=!]=/.test(tokens[index + 1]?.text ?? '');

/** The strings that a block compares something with. They are code wherever else they stand in it. */
export const comparedValues = perObject(
  ({ tokens }: Lexed): Set<string> =>
    new Set(
      tokens.filter(({ kind }, at) => kind === 'string' && isCompared(tokens, at)).map(({ text }) => contentOf(text)),
    ),
);

const primaryLanguage = (tag: string): string => tag.toLowerCase().split(/[-_]/, 1)[0] ?? '';
const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,8})*$/;

/** Whether text is a tag of a locale's language, as `pt-BR` is for `pt`. */
export const isTagOf = (locale: string, text: string): boolean =>
  LANGUAGE_TAG.test(text) && primaryLanguage(text) === primaryLanguage(locale);

export const namesLanguage = (translation: string, { before }: Surroundings, locale: string): boolean =>
  /\blang\s*[=:]\s*$/.test(before) && isTagOf(locale, contentOf(translation));

/** Properties that pick one of a few options. */
export const OPTION_NAMES = [
  ...['variant', 'size', 'color', 'theme', 'icon', 'align', 'position', 'placement', 'direction', 'layout', 'shape'],
  ...['status', 'state', 'level', 'severity', 'format', 'role', 'as', 'is', 'slot', 'target', 'action', 'loading'],
];
const NAMING_PROPERTIES = ['id', 'key', 'name', 'value', 'for', 'to', 'path', 'href', 'src', 'ref'];
/** `<Person job=`, with the property's name. */
const COMPONENT_PROPERTY = /<[A-Z][^<>]*\s(\w+)=$/;
const ONE_WORD = /^\p{L}+$/u;

/** One word given to a component, on a line whose other text was translated too. */
export function isSampleProperty(original: Lexed, translated: Lexed, token: Token, translation: string): boolean {
  const around = surroundingsOf(original.code, token);
  const word = contentOf(token.text);
  const property = COMPONENT_PROPERTY.exec(around.before)?.[1];
  if (!property || [...OPTION_NAMES, ...NAMING_PROPERTIES].includes(property) || isForProgram(word, around))
    return false;
  if (!ONE_WORD.test(word) || !/^[\p{L} ]+$/u.test(contentOf(translation))) return false;
  const line = linesAround(original.code, token);
  const isBeside = ({ start }: Token): boolean => start >= line.start && start < line.end;
  return original.tokens.some(
    (other) => isBeside(other) && isTextForPeople(original.code, other) && !translated.code.includes(other.text),
  );
}
