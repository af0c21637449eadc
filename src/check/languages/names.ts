import { isCloser, isWord, nestingOf } from './brackets.ts';
import type { Lexed, Token } from './token.ts';
import { perObject } from '../read/remember.ts';

/** Words after which the next name is being defined, in one language or another. */
const DECLARING = new Set([
  ...['const', 'let', 'var', 'val', 'mut', 'final', 'local', 'my', 'auto', 'as', 'for', 'alias', 'given'],
  ...['function', 'func', 'fun', 'fn', 'def', 'defp', 'defmacro', 'sub', 'proc'],
  ...['class', 'struct', 'enum', 'interface', 'trait', 'type', 'object', 'record', 'module', 'mod', 'namespace'],
  ...['defmodule', 'defprotocol', 'protocol', 'mixin', 'TABLE'],
]);
const TAKES_PARAMETERS = new Set([
  'function',
  'func',
  'fun',
  'fn',
  'def',
  'defp',
  'defmacro',
  'class',
  'catch',
  'constructor',
]);
const CONTROL = new Set([
  'if',
  'elif',
  'elseif',
  'while',
  'switch',
  'match',
  'for',
  'foreach',
  'with',
  'return',
  'new',
]);
const RESERVED = new Set([
  ...DECLARING,
  ...CONTROL,
  ...['else', 'in', 'of', 'is', 'do', 'end', 'and', 'or', 'not', 'case', 'default', 'extends', 'import', 'from'],
  ...[
    'export',
    'async',
    'await',
    'this',
    'self',
    'super',
    'true',
    'false',
    'null',
    'undefined',
    'nil',
    'None',
    'True',
    'False',
  ],
  ...['typeof', 'instanceof', 'yield', 'delete', 'throw', 'implements', 'readonly', 'declare', 'abstract', 'keyof'],
  ...['satisfies', 'infer', 'unique', 'override', 'using', 'assert', 'raise', 'del', 'lambda', 'global', 'nonlocal'],
  ...['except', 'try', 'finally', 'echo', 'use', 'clone', 'require', 'include', 'break', 'continue', 'pass'],
  ...['public', 'private', 'protected', 'static', 'void', 'int', 'string', 'bool', 'float', 'constructor', 'catch'],
]);
/** `String`, `int`, `uint256` or `vec3`. */
const TYPE_NAME = /^(?:[A-Z]\w*|u?int\d*|long|double|float|bool|boolean|char|string|void|[ib]?vec\d|mat\d)$/;
const ASSIGNMENTS = ['=', ':=', '<-'];
const ARROWS = ['=>', '->'];
const ACCESSORS = ['.', '?.', '->', '::'];

export const isReservedWord = (word: string): boolean => RESERVED.has(word);
export const isDeclaring = (word: string): boolean => DECLARING.has(word);

export const isName = (token?: Token): token is Token =>
  token?.kind === 'code' && isWord(token.text) && /^[\p{L}_]/u.test(token.text) && !RESERVED.has(token.text);

const textAt = (tokens: Token[], index: number): string => tokens[index]?.text ?? '';
/** The index of the token before a name, which may have a sigil. */
const before = (tokens: Token[], index: number): number => index - (textAt(tokens, index - 1) === '$' ? 2 : 1);

/** A member follows its owner, a key comes before its value, and an option is a flag, a named argument or an attribute. */
export type NameRole = 'variable' | 'member' | 'key' | 'option';

export function roleOf(tokens: Token[], index: number): NameRole {
  const previous = textAt(tokens, index - 1);
  const next = textAt(tokens, index + 1);
  const isAttached = !tokens[index]?.space;
  if (ACCESSORS.includes(previous) && isAttached) return 'member';
  if ((previous === '-' || previous === '--') && isAttached && !isWord(textAt(tokens, index - 2))) return 'option';
  if (previous === '$' || DECLARING.has(previous)) return 'variable';
  const opener = nestingOf(tokens).opener[index] ?? -1;
  if (textAt(tokens, opener) === '(' && isParameterList(tokens, opener)) return 'variable';
  const startsItem = previous === ',' || previous === '{' || previous === '(' || startsStatement(tokens, index);
  if ((next === ':' || (/^["']$/.test(next) && textAt(tokens, index + 2) === ':')) && (startsItem || previous === next))
    return 'key';
  const isNamedArgument = textAt(tokens, opener) === '(' && startsItem;
  const isAttribute = !tokens[index + 1]?.space && !tokens[index + 2]?.space && !startsStatement(tokens, index);
  return next === '=' && (isNamedArgument || isAttribute) ? 'option' : 'variable';
}

function startsStatement(tokens: Token[], index: number): boolean {
  const previous = before(tokens, index);
  const afterPrompt = textAt(tokens, previous) === '>' || textAt(tokens, previous) === '$';
  return (
    previous < 0 ||
    afterPrompt ||
    Boolean(tokens[previous + 1]?.space.includes('\n')) ||
    /^[;{]$/.test(textAt(tokens, previous))
  );
}

function isParameterList(tokens: Token[], open: number): boolean {
  const close = nestingOf(tokens).partner[open] ?? -1;
  const [callee, keyword, after] = [textAt(tokens, open - 1), textAt(tokens, open - 2), textAt(tokens, close + 1)];
  if (TAKES_PARAMETERS.has(callee) || TAKES_PARAMETERS.has(keyword)) return true;
  const isMethod = after === '{' && isName(tokens[open - 1]) && !ACCESSORS.includes(keyword) && !CONTROL.has(keyword);
  return close !== -1 && (ARROWS.includes(after) || isMethod);
}

/** `const [a, b]`, `const { a }`, `(a, b) =`, or a list of parameters. */
function isPattern(tokens: Token[], open: number): boolean {
  if (open === -1) return false;
  const { partner, opener } = nestingOf(tokens);
  if (textAt(tokens, open) === '(' && isParameterList(tokens, open)) return true;
  const isAssigned = textAt(tokens, (partner[open] ?? -2) + 1) === '=' && startsStatement(tokens, open);
  if (isAssigned || ['const', 'let', 'var', 'val'].includes(textAt(tokens, open - 1))) return true;
  const isItem = /^[(,[]$/.test(textAt(tokens, open - 1));
  return isItem && isPattern(tokens, opener[open] ?? -1);
}

/** Whether the name at `index` is being given its meaning there. */
export function isDefinition(tokens: Token[], index: number): boolean {
  if (!isName(tokens[index])) return false;
  const previousAt = before(tokens, index);
  const [previous, next] = [textAt(tokens, previousAt), textAt(tokens, index + 1)];
  if (DECLARING.has(previous) && textAt(tokens, previousAt - 1) !== '.') return true;
  if (previous === 'import' && next === 'from') return true;
  if (roleOf(tokens, index) !== 'variable') return false;
  if (next === '=>' || (previous === '|' && /^[|,]$/.test(next)) || (previous === ',' && /^(?:\||->|in)$/.test(next)))
    return true;
  const { opener, partner } = nestingOf(tokens);
  const endsItem = /^[,:=]$/.test(next) || isCloser(next);
  const startsItem = /^(?:[(,[{*]|\.\.\.)$/.test(previous);
  // `String name`, in a language that puts the type first.
  const followsType = TYPE_NAME.test(previous);
  if (endsItem && (startsItem || followsType) && isPattern(tokens, opener[index] ?? -1)) return true;
  if (next === '(' && isParameterList(tokens, index + 1) && textAt(tokens, (partner[index + 1] ?? -2) + 1) === '{')
    return true;
  let last = index;
  while (textAt(tokens, last + 1) === ',' && isName(tokens[last + 2])) last += 2;
  const isAssigned =
    ASSIGNMENTS.includes(textAt(tokens, last + 1)) && (startsStatement(tokens, index) || previous === ',');
  return isAssigned || (followsType && (next === '=' || next === ';'));
}

const names = (test: (tokens: Token[], index: number) => boolean): ((lexed: Lexed) => Set<string>) =>
  perObject(({ tokens }: Lexed) => {
    const found = new Set<string>();
    tokens.forEach(({ text }, index) => {
      if (!found.has(text) && test(tokens, index)) found.add(text);
    });
    return found;
  });

export const definedNames = names(isDefinition);
/** The names of variables, functions and types: not members, keys or options. */
export const usedNames = names((tokens, index) => isName(tokens[index]) && roleOf(tokens, index) === 'variable');
/** The keys of objects, and the members that are assigned to. */
export const definedMembers = names((tokens, index) => {
  const role = isName(tokens[index]) && roleOf(tokens, index);
  const isOwn = ['this', 'self'].includes(textAt(tokens, index - 2));
  return role === 'key' || (role === 'member' && isOwn && textAt(tokens, index + 1) === '=');
});
export const readMembers = names((tokens, index) => isName(tokens[index]) && roleOf(tokens, index) === 'member');
