import { paragraphsBeside } from '../../read/beside.ts';
import { perObject } from '../../read/remember.ts';
import type { CodeBlock, Page } from '../../../markdown/page.ts';
import type { Comparison } from '../../compare/compare-code.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { findMistyping } from '../../compare/foreign-characters.ts';
import { isWord, nestingOf } from '../../languages/brackets.ts';
import { declaredInTypes } from '../../languages/declarations.ts';
import {
  definedMembers,
  definedNames,
  isDefinition,
  isName,
  readMembers,
  roleOf,
  usedNames,
} from '../../languages/names.ts';
import { isKeyword } from '../../languages/keywords.ts';
import type { Lexed, Token } from '../../languages/token.ts';
import { INTERPOLATION } from '../../languages/wording/code-in-text.ts';
import { contentOf } from '../../languages/wording/literals.ts';
import { isStandIn } from '../../languages/wording/stand-in.ts';
import { blocksWith, mentions } from './page-code.ts';
import type { Substitution } from './substitutions.ts';

export interface Scope {
  pair: PagePair;
  block: CodeBlock;
  comparison: Comparison;
}

/** Names that a language or a framework calls, though the page defines them. */
const CALLED_FROM_OUTSIDE = /^(?:__\w+__|main|init|render|setup|toString)$/;

const declaresTypes = perObject(({ blocks }: Page) =>
  blocks.some(({ code }) => /\b(?:class|interface|type|enum|struct|record|trait|function) \w+[ <]/.test(code)),
);

const importsName = (code: string, name: string): boolean =>
  code.includes(name) && (code.match(/^[ \t]*(?:import|use|from) .*/gm) ?? []).some((line) => mentions(line, name));

const inOriginal = ({ pair, comparison }: Scope, name: string): Lexed[] => [
  comparison.original,
  ...blocksWith(pair.original.page, name).map(([, lexed]) => lexed),
];
const inTranslation = ({ pair }: Scope, name: string): Lexed[] =>
  blocksWith(pair.translation.page, name).map(([, lexed]) => lexed);

/** What is exported or overridden, and not used on the page, is used by something else. */
function isInterface(scope: Scope, { from, theirs }: Substitution): boolean {
  const { tokens } = scope.comparison.original;
  if (!isDefinition(tokens, theirs)) return false;
  const modifiers = tokens.slice(Math.max(0, theirs - 3), theirs).map(({ text }) => text);
  if (modifiers.includes('override')) return true;
  const isMethod =
    tokens[theirs + 1]?.text === '(' && !/^(?:function|func|fun|fn|def\w*)$/.test(modifiers.at(-1) ?? '');
  const isExported = modifiers.includes('export') && !modifiers.includes('default');
  const isUsed = (lexed: Lexed): boolean =>
    lexed.tokens.some(({ text }, index) => contentOf(text) === from && !isDefinition(lexed.tokens, index));
  return (isExported || isMethod) && !isStandIn(from) && !inOriginal(scope, from).some(isUsed);
}

/** Whether a title, or the prose beside a block, still has a name that the code near it no longer has. */
export function isLeftInProse({ pair: { translation }, block }: Scope, name: string): boolean {
  const neighbours = translation.page.blocks.filter(({ section }) => section === block.section);
  if (neighbours.some(({ code }) => mentions(code, name))) return false;
  const isNamed = translation
    .inlineCode()
    .some(
      ({ text, paragraph }) =>
        paragraph.section === block.section &&
        mentions(text, name) &&
        paragraphsBeside(translation.page, block).includes(paragraph),
    );
  return isNamed || neighbours.some(({ meta }) => mentions(meta, name));
}

const OPERATOR = /^(?:[<>]=?|[=!]==?|[-+*/%])$/;

/** A name that nothing defines or imports, and that is only ever passed on or reckoned with, as in a sketch. */
function standsForAnyValue({ comparison: { original } }: Scope, name: string): boolean {
  const isPassedOn = (index: number): boolean => {
    const [previous = '', next = ''] = [original.tokens[index - 1]?.text, original.tokens[index + 1]?.text];
    const opener = original.tokens[nestingOf(original.tokens).opener[index] ?? -1]?.text;
    const isOperand =
      OPERATOR.test(next) && Boolean(original.tokens[index + 1]?.space) && /^(?:[(=]|&&?|\|\|?)$/.test(previous);
    return (
      isOperand ||
      previous === '$' ||
      (/^[(,[]$/.test(previous) && /^[,)\]?]$/.test(next) && opener !== '{' && opener !== undefined)
    );
  };
  return /^[a-z]/.test(name) && original.tokens.every(({ text }, index) => text !== name || isPassedOn(index));
}

function isRenamedVariable(scope: Scope, { from, to }: Substitution): boolean {
  const { original, translated } = scope.comparison;
  const defines =
    (name: string) =>
    (lexed: Lexed): boolean =>
      definedNames(lexed).has(name);
  const isDefined = inOriginal(scope, from).some(defines(from));
  const isOwn = isDefined ? inTranslation(scope, to).some(defines(to)) : standsForAnyValue(scope, from);
  if (!isOwn) return false;
  const isInterpolated = translated.tokens.some(
    ({ kind, text }) => kind === 'string' && text.match(INTERPOLATION)?.some((value) => mentions(value, from)),
  );
  const takesAnothersName = usedNames(original).has(to) && usedNames(original).has(from);
  if (usedNames(translated).has(from) || isInterpolated || takesAnothersName) return false;
  const others = inTranslation(scope, from);
  const isNeededElsewhere = definedNames(original).has(from) && others.some((lexed) => usedNames(lexed).has(from));
  return !isNeededElsewhere || others.some(defines(from));
}

/** A property or method is the page's own if the page both defines and reads it. */
function isRenamedMember(scope: Scope, { from, to }: Substitution): boolean {
  const isOwnIn = (blocks: Lexed[], name: string): boolean =>
    blocks.some((lexed) => definedMembers(lexed).has(name) || definedNames(lexed).has(name)) &&
    blocks.some(
      (lexed) => readMembers(lexed).has(name) || (definedMembers(lexed).has(name) && definedNames(lexed).has(name)),
    );
  const { original, translated } = scope.comparison;
  const isLeftOver = definedMembers(translated).has(from) || readMembers(translated).has(from);
  const others = inTranslation(scope, from);
  const isNeededElsewhere =
    definedMembers(original).has(from) &&
    others.some((lexed) => readMembers(lexed).has(from)) &&
    !isOwnIn(others, from);
  return (
    !isLeftOver && !isNeededElsewhere && isOwnIn(inOriginal(scope, from), from) && isOwnIn(inTranslation(scope, to), to)
  );
}

/** A named argument or a component's property, where the page defines the parameter. */
function isRenamedParameter(scope: Scope, substitution: Substitution): boolean {
  const { tokens } = scope.comparison.translated;
  const isFlag = /^--?$/.test(tokens[substitution.ours - 1]?.text ?? '');
  const isParameterIn =
    (name: string) =>
    (lexed: Lexed): boolean =>
      lexed.tokens.some(
        ({ text }, at) =>
          text === name && isDefinition(lexed.tokens, at) && /^[(,{]$/.test(lexed.tokens[at - 1]?.text ?? ''),
      );
  const { from, to } = substitution;
  const isOwn = inOriginal(scope, from).some(isParameterIn(from)) && inTranslation(scope, to).some(isParameterIn(to));
  return !isFlag && isOwn && isRenamedVariable(scope, substitution);
}

/** A name that is only ever a value or a key: never called, no owner of members, and no word that starts a statement. */
export function isOnlyData(
  { pair, comparison: { original, translated, lexer } }: Scope,
  { from, to }: Substitution,
): boolean {
  const { tokens } = original;
  const isData = (index: number): boolean => {
    const [token, next] = [tokens[index], tokens[index + 1]];
    const isCommandWord =
      isWord(tokens[index - 1]?.text) ||
      (next !== undefined &&
        !next.space.includes('\n') &&
        next.space !== '' &&
        (isWord(next.text) || next.kind === 'string'));
    const role = roleOf(tokens, index);
    return (
      isName(token) &&
      !/^[(.<[]$/.test(next?.text ?? '') &&
      !/^[<@/]$/.test(tokens[index - 1]?.text ?? '') &&
      !isCommandWord &&
      (role === 'variable' || role === 'key')
    );
  };
  const isProgram =
    lexer.genre === 'code' &&
    lexer.traits.family !== 'json' &&
    !lexer.traits.foldsValues &&
    !lexer.traits.namesAreGiven;
  const isEverywhere = !translated.tokens.some(({ text }) => text === from) && !tokens.some(({ text }) => text === to);
  const isImported = (): boolean => pair.original.page.blocks.some(({ code }) => importsName(code, from));
  return (
    isProgram &&
    /^\p{Ll}+$/u.test(from) &&
    isEverywhere &&
    !findMistyping(to, from) &&
    tokens.every(({ text }, index) => text !== from || isData(index)) &&
    !isImported() &&
    !isKeyword(lexer.language, from)
  );
}

/** A member of a type that the page declares, under its new name wherever the block and that type are used. */
function isRenamedInOwnType(scope: Scope, { from, to }: Substitution): boolean {
  const declares =
    (name: string) =>
    (lexed: Lexed): boolean =>
      declaredInTypes(lexed).has(name);
  const { original, translated } = scope.comparison;
  if (translated.tokens.some(({ text }) => text === from)) return false;
  const others = inTranslation(scope, from);
  const isNeededElsewhere =
    declares(from)(original) && others.some((lexed) => readMembers(lexed).has(from)) && !others.some(declares(from));
  return (
    inOriginal(scope, from).some(declares(from)) && inTranslation(scope, to).some(declares(to)) && !isNeededElsewhere
  );
}

/** A key of data that the block only stores, or a field that it brings in as `:name` or `@name`. */
export function isOwnDataRenamed(scope: Scope, { from, to, theirs }: Substitution): boolean {
  const { original, translated, lexer } = scope.comparison;
  const { tokens } = original;
  const isStoredKey = roleOf(tokens, theirs) === 'key' && isStored(tokens, theirs) && lexer.traits.family === 'script';
  const isField = (token: Token, index: number): boolean =>
    token.text === from &&
    !token.space &&
    /^[:@]$/.test(tokens[index - 1]?.text ?? '') &&
    tokens[index + 1]?.text !== '(';
  const isOwn = isStoredKey || (Boolean(lexer.traits.hasSymbols) && tokens.some(isField));
  const isEverywhere = !translated.tokens.some(({ text }) => text === from) && !tokens.some(({ text }) => text === to);
  return isOwn && isEverywhere && !findMistyping(to, from) && !isLeftInProse(scope, from);
}

/** Whether a key lies in an object that is assigned to a variable, and not exported or handed to a function. */
function isStored(tokens: Token[], index: number): boolean {
  const { opener } = nestingOf(tokens);
  let open = opener[index] ?? -1;
  while (/^[:[,]$/.test(tokens[open - 1]?.text ?? '') && (opener[open] ?? -1) !== -1) open = opener[open] ?? -1;
  const isExported = tokens.slice(Math.max(0, open - 4), open).some(({ text }) => /^exports?$/.test(text));
  return tokens[open]?.text !== '(' && tokens[open - 1]?.text === '=' && !isExported;
}

/** Whether a name is one that the page itself defines, and was changed wherever it has to be. */
export function isOwnNameRenamed(scope: Scope, substitution: Substitution): boolean {
  const { original, translated } = scope.comparison;
  const { from, to, theirs, ours } = substitution;
  if (!isName(original.tokens[theirs]) || !isName(translated.tokens[ours]) || findMistyping(to, from)) return false;
  if (CALLED_FROM_OUTSIDE.test(from) || isLeftInProse(scope, from)) return false;
  if (declaresTypes(scope.pair.original.page) && isRenamedInOwnType(scope, substitution)) return true;
  if (isInterface(scope, substitution)) return false;
  const role = roleOf(original.tokens, theirs);
  const isImported = (): boolean => inOriginal(scope, from).some(({ code }) => importsName(code, from));
  const keepsDigits = from.replace(/\D/g, '') === to.replace(/\D/g, '');
  const standsIn = role !== 'option' && role !== 'key' && isStandIn(from) && keepsDigits && !isImported();
  if (
    standsIn &&
    !translated.tokens.some(({ text }) => text === from) &&
    !inOriginal(scope, from).some((lexed) => definedNames(lexed).has(from))
  )
    return true;
  if (role === 'variable') return isRenamedVariable(scope, substitution);
  if (role === 'option') return isRenamedParameter(scope, substitution);
  return isRenamedMember(scope, substitution) || (role === 'key' && isRenamedParameter(scope, substitution));
}
