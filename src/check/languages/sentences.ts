import { isOpener, isWord, nestingOf } from './brackets.ts';
import { findTags } from './elements.ts';
import type { Lexer } from './lexer.ts';
import { textOf, type Lexed, type Range, type Token } from './token.ts';
import { isTextForPeople, surroundingsOf } from './wording/literals.ts';
import { showsText } from './wording/for-people.ts';
import { allMatches } from '../../markdown/matches.ts';

/** A run of tokens in which words for people stand round values, whose order a language's grammar decides. */
export interface Sentence extends Range {
  /** The values, as keys, in the order in which they are written. */
  values: string[];
  words: string;
  /** Whether its words are strings, and not the text between tags. */
  quoted: boolean;
}

const ACCESSORS = ['.', '?.', '->', '::'];
const LINE_BREAK = /^<br>(?:<\/br>)?$/;

function keyOfRun(lexed: Lexed, { start, end }: Range): string {
  const keyOf = (token: Token): string => (isTextForPeople(lexed.code, token) ? '""' : (token.readsAs ?? token.text));
  return lexed.tokens.slice(start, end).map(keyOf).join('');
}

/** The index after `user.name`, `format(total)` or a string that starts at `start`. */
function endOfOperand(tokens: Token[], start: number, joiner: string): number | undefined {
  const { partner } = nestingOf(tokens);
  let at = tokens[start]?.text === '$' ? start + 1 : start;
  const first = tokens[at];
  if (!first || !(first.kind === 'string' || isWord(first.text) || first.text === '(')) return undefined;
  if (first.text !== '(') at++;
  for (let next; (next = tokens[at]);) {
    const isCall = isOpener(next.text) && next.text !== '{' && (!next.space || next === first);
    if (isCall && (partner[at] ?? -1) > at) at = (partner[at] ?? at) + 1;
    else if (next.text !== joiner && ACCESSORS.includes(next.text) && isWord(tokens[at + 1]?.text)) at += 2;
    else break;
  }
  return at > start ? at : undefined;
}

function operandsFrom(tokens: Token[], first: number, joiner: string): Range[] {
  const operands: Range[] = [];
  for (let start = first, end; (end = endOfOperand(tokens, start, joiner)); start = end + 1) {
    operands.push({ start, end });
    if (tokens[end]?.text !== joiner) break;
  }
  return operands;
}

/** `'Hello, ' + name + '!'`, or the arguments of `print`. */
function joinedSentences(lexed: Lexed, { traits }: Lexer): Sentence[] {
  const { code, tokens } = lexed;
  const sentences: Sentence[] = [];
  const seen = new Set<number>();
  const hasJoiner = tokens.some(({ text }) => text === (traits.joiner ?? '+'));
  tokens.forEach((token, index) => {
    const followsBracket = index > 0 && tokens[index - 1]?.text === '(';
    if (!followsBracket && !hasJoiner) return;
    const startsOperand = token.kind === 'string' || token.text === '(' || token.text === '$' || isWord(token.text);
    if (!startsOperand || seen.has(index)) return;
    const isPrinted = followsBracket && showsText(surroundingsOf(code, token));
    if (!isPrinted && !hasJoiner) return;
    const joined = operandsFrom(tokens, index, traits.joiner ?? '+');
    const operands = joined.length < 2 && isPrinted ? operandsFrom(tokens, index, ',') : joined;
    if (operands.length < 2) return;
    for (const { start } of operands) seen.add(start);
    const isLiteral = ({ start, end }: Range): boolean => end === start + 1 && tokens[start]?.kind === 'string';
    const literals = operands.filter(isLiteral).map(({ start }) => tokens[start] as Token);
    if (!literals.some((literal) => isTextForPeople(code, literal))) return;
    sentences.push({
      start: index,
      quoted: true,
      end: operands.at(-1)?.end ?? index,
      values: operands.filter((operand) => !isLiteral(operand)).map((operand) => keyOfRun(lexed, operand)),
      words: literals.map(({ text }) => text.slice(1, -1)).join(' '),
    });
  });
  return sentences;
}

const TEMPLATE_VALUE = /\$\{([^{}]*)\}/g;

/** `Hello, ${name}!` is the same sentence as one that is joined. */
function templateSentences(lexed: Lexed): Sentence[] {
  if (!lexed.code.includes('${')) return [];
  return lexed.tokens.flatMap((token, start) => {
    if (!token.text.startsWith('`') || !isTextForPeople(lexed.code, token)) return [];
    const values = allMatches(token.text, TEMPLATE_VALUE).map(([, value = '']) => value.replace(/\s+/g, ''));
    return values.length > 0
      ? { start, end: start + 1, values, quoted: true, words: token.text.slice(1, -1).replace(TEMPLATE_VALUE, ' ') }
      : [];
  });
}

/** The content of each element that has text of its own, as in `<p>{user} bought {item}</p>`. */
function markupSentences(lexed: Lexed): Sentence[] {
  const { code, tokens, asides } = lexed;
  const texts = asides.filter(({ kind }) => kind === 'text');
  if (texts.length === 0) return [];
  const textBefore = new Map<number, string>();
  let next = 0;
  for (const text of texts) {
    while ((tokens[next]?.start ?? Infinity) < text.start) next++;
    textBefore.set(next, (textBefore.get(next) ?? '') + textOf(code, text));
  }

  const ends = new Map<number, number>();
  const contents: Range[] = [{ start: 0, end: tokens.length }];
  const open: ReturnType<typeof findTags> = [];
  for (const tag of findTags(tokens)) {
    ends.set(tag.first, tag.last + 1);
    if (tag.kind === 'opening') open.push(tag);
    const depth = tag.kind === 'closing' ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    const [opening] = depth === -1 ? [] : open.splice(depth);
    if (!opening) continue;
    ends.set(opening.first, tag.last + 1);
    contents.push({ start: opening.last + 1, end: tag.first });
  }

  const { partner } = nestingOf(tokens);
  return contents.flatMap(({ start, end }) => {
    const children: Range[] = [];
    for (let at = start; at < end; at = children.at(-1)?.end ?? end)
      children.push({ start: at, end: Math.min(end, ends.get(at) ?? Math.max(at, partner[at] ?? at) + 1) });
    const words = [...children.map((child) => child.start), end].map((at) => textBefore.get(at) ?? '').join(' ');
    if (!/\p{L}/u.test(words)) return [];
    const values = children.map((child) => keyOfRun(lexed, child)).filter((key) => !LINE_BREAK.test(key));
    return { start, end, values, words, quoted: false };
  });
}

const known = new WeakMap<Lexed, Sentence[]>();

export function findSentences(lexed: Lexed, lexer: Lexer): Sentence[] {
  if (lexer.genre !== 'code') return [];
  if (!known.has(lexed))
    known.set(lexed, [...joinedSentences(lexed, lexer), ...templateSentences(lexed), ...markupSentences(lexed)]);
  return known.get(lexed) as Sentence[];
}
