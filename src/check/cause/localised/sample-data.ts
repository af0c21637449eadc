import { findMistyping } from '../../compare/foreign-characters.ts';
import { isCloser, isWord, nestingOf } from '../../languages/brackets.ts';
import { definedNames, isDefinition, isName } from '../../languages/names.ts';
import type { Token } from '../../languages/token.ts';
import { INTERPOLATION } from '../../languages/wording/code-in-text.ts';
import { isJson } from '../../languages/wording/data-in-strings.ts';
import { isForProgram, showsText, type Surroundings } from '../../languages/wording/for-people.ts';
import {
  comparedValues,
  contentOf,
  isTextForPeople,
  keyBefore,
  OPTION_NAMES,
  surroundingsOf,
} from '../../languages/wording/literals.ts';
import { unquote } from '../../languages/wording/strings.ts';
import { isLeftInProse, type Scope } from './own-names.ts';
import { blocksWith } from './page-code.ts';
import type { Substitution } from './substitutions.ts';

/** Keys under which an example keeps what a person might have typed. */
const PERSONAL_KEYS = [
  ...['firstname', 'lastname', 'surname', 'fullname', 'nickname', 'username', 'user', 'author', 'artist', 'owner'],
  ...['city', 'country', 'street', 'job', 'company', 'password', 'content', 'body', 'question', 'answer', 'query'],
  'slug',
];
/** Methods that take any value, in the collections of most languages. */
const COLLECTION_METHODS = ['push', 'append', 'add', 'unshift', 'insert', 'put', 'concat'];
/** A word or phrase, with nothing of a path, a flag or a pattern about it. */
const PLAIN_WORDS = /^[^\\/$%@<>{}[\]=_|^*#]*\p{L}[^\\/$%@<>{}[\]=_|^*#]*$/u;
const PATH_FLAG_OR_TAG = /[/\\]\w|(?:^|\s)--?\w|<\/?\w+>/;
const FLAG_OR_FILE = /(?:^|\s)--?\w|\w\.\w{1,3}$|\.(?:json|yaml|html)$|\d\.\d/;

const ANY_VALUE = ['value', 'test', 'foo', 'bar', 'baz'];
const MAX_TYPE_TOKENS = 8;
/** `4,000+ years`, `$2`. */
const QUANTITY = /^\d[\d.,+–-]* \p{L}|^\p{Sc}[\d.,]+$/u;
/** Functions that only hold on to a value. */
const HOLDERS = [
  'List',
  'Seq',
  'Set',
  'Vector',
  'Array',
  'array',
  'listOf',
  'setOf',
  'arrayOf',
  'useState',
  'ref',
  'signal',
];

const textAt = (tokens: Token[], index: number): string => tokens[index]?.text ?? '';

/** Whether the `=` at `index` gives a new variable its value. One in capitals is a setting. */
function setsVariable(tokens: Token[], index: number): boolean {
  const declared = nestingOf(tokens).partner[index - 1] ?? -1;
  if (declared !== -1) return isDefinition(tokens, declared + 1);
  const name = tokens.slice(Math.max(0, index - MAX_TYPE_TOKENS), index).findLastIndex(({ text }) => text === ':');
  const typed = Math.max(0, index - MAX_TYPE_TOKENS) + name - 1;
  const isTyped = name !== -1 && !tokens.slice(typed + 1, index).some(({ space }) => space.includes('\n'));
  const at = isTyped && isDefinition(tokens, typed) ? typed : index - 1;
  return isDefinition(tokens, at) && !/^[A-Z\d_]+$/.test(textAt(tokens, at));
}

/** Whether the value that starts at `index` is the page's to choose: nothing outside the page gives it a meaning. */
function isFreeValue(scope: Scope, tokens: Token[], index: number, isInRecord = false): boolean {
  const open = nestingOf(tokens).opener[index] ?? -1;
  const [previous, bracket, callee] = [textAt(tokens, index - 1), textAt(tokens, open), textAt(tokens, open - 1)];
  const isKeyed = previous === ':' || previous === '=>';
  // An object that is assigned may as well be a tool's settings. One in a list is a record.
  if (previous === '=' || previous === ':=') return !isInRecord && setsVariable(tokens, index - 1);
  const isItem = previous === ',' || index === open + 1;
  if (open === -1 || !(isItem || isKeyed)) return false;
  const isCall = bracket === '(' && (isWord(callee) || isCloser(callee));
  if (!isCall)
    return (
      isFreeValue(scope, tokens, open, bracket !== '[' && isKeyed) || (bracket === '[' && isStatement(tokens, open))
    );
  if (isKeyed) return false;
  if (textAt(tokens, open - 2) === '.') return COLLECTION_METHODS.includes(callee) && !isInRecord;
  const isOwnFunction = blocksWith(scope.pair.original.page, callee).some(([, lexed]) =>
    definedNames(lexed).has(callee),
  );
  const isCollection = HOLDERS.includes(callee);
  return (isName(tokens[open - 1]) && isOwnFunction) || (isCollection && isFreeValue(scope, tokens, open - 1));
}

const isStatement = (tokens: Token[], index: number): boolean =>
  textAt(tokens, (nestingOf(tokens).partner[index] ?? -2) + 1) === '.' && !isWord(textAt(tokens, index - 1));

/** An item of a list whose neighbour is text that was translated. */
function isAmongText({ comparison: { original, rewordings } }: Scope, index: number): boolean {
  const { tokens } = original;
  const isInList =
    textAt(tokens, nestingOf(tokens).opener[index] ?? -1) !== '(' && /^[,[{]$/.test(textAt(tokens, index - 1));
  return isInList && rewordings.some(({ removed }) => Math.abs(removed.start - index) === 2);
}

/** `<option value="apple">Apple`: the value repeats a label that the page is free to choose. */
const repeatsLabel = (word: string, { after }: Surroundings): boolean =>
  after.toLowerCase().startsWith(`>${word.toLowerCase()}`);

/**
 * - `sample`: data that an example works on.
 * - `plausible`: words that nothing in the block shows a program to read, or to leave unread.
 */
export type StringUse = 'sample' | 'plausible';

/** What a changed string is for, if it is still well formed and no program is known to read it. */
export function useOfString(scope: Scope, { from, to, theirs }: Substitution): StringUse | undefined {
  const { original, translated, lexer } = scope.comparison;
  const { tokens, code } = original;
  const token = tokens[theirs] as Token;
  const [old, next] = [unquote(from), unquote(to)];
  const around = surroundingsOf(code, token);
  if (QUANTITY.test(old.content) && QUANTITY.test(next.content)) return 'sample';
  const isWellFormed = old.prefix === next.prefix && !old.quote === !next.quote && next.content.trim() !== '';
  const isTypedExactly = !/\s/.test(old.content) || isJson(old.content);
  const isMistyped = isTypedExactly && findMistyping(next.content, old.content) !== undefined;
  const interpolations = (text: string): string => (text.match(INTERPOLATION) ?? []).sort().join();
  const keepsValues = interpolations(old.content) === interpolations(next.content);
  if (!isWellFormed || isMistyped || !keepsValues || isForProgram(old.content, around)) return undefined;
  if (comparedValues(translated).has(old.content)) return undefined;
  const words = old.content.replace(INTERPOLATION, ' ').replace(/\\[nt]/g, ' ');
  if (isTextForPeople(code, token)) return PATH_FLAG_OR_TAG.test(words) || words.includes('\n') ? undefined : 'sample';
  if (!PLAIN_WORDS.test(words) || FLAG_OR_FILE.test(words)) return undefined;

  const isKey = /^(?::|=>)$/.test(textAt(tokens, theirs + 1)) && textAt(tokens, theirs - 1) !== '?';
  const isLeftOver = translated.tokens.some(({ kind, text }) => kind === 'string' && contentOf(text) === old.content);
  if (isKey || (isLeftOver && !showsText(around))) return undefined;
  const key = keyBefore(around);
  const isDotted = /\w\.\w/.test(words);
  if (isDotted) return lexer.genre === 'code' && !key ? 'plausible' : undefined;
  if (showsText(around) || PERSONAL_KEYS.includes(key) || repeatsLabel(old.content, around)) return 'sample';
  const isReceiver = textAt(tokens, theirs + 1) === '.' && lexer.traits.joiner !== '.';
  if (lexer.genre !== 'code') return undefined;
  if (isReceiver || isFreeValue(scope, tokens, theirs) || isAmongText(scope, theirs)) return 'sample';
  const isPhrase = old.content.split('-').filter((word) => !next.content.includes(word)).length > 2;
  if ((ANY_VALUE.includes(old.content) || isPhrase) && !key) return 'sample';
  return OPTION_NAMES.includes(key) || isLeftInProse(scope, old.content) ? undefined : 'plausible';
}
