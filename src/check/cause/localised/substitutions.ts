import type { Comparison } from '../../compare/compare-code.ts';
import { isWord } from '../../languages/brackets.ts';
import { coveredBy, type Change } from '../../languages/token-runs.ts';
import { textOf, tokensIn, type Lexed, type Range } from '../../languages/token.ts';

/** One name or string of the original, and what stands in its place. */
export interface Substitution {
  /** A `word` is made of several tokens, as `my-app` and `<file_name>` are. */
  kind: 'name' | 'string' | 'word';
  from: string;
  to: string;
  /** The index of its first token, in the original and in the translation. */
  theirs: number;
  ours: number;
}

const MAX_ARGUMENT = 200;

const isPartOfWord = (text: string): boolean => isWord(text) || /^[-./@:~]$/.test(text);

function wholeWord({ tokens }: Lexed, run: Range): Range {
  const joins = (index: number): boolean => {
    const [previous, next] = [tokens[index - 1], tokens[index]];
    if (previous?.kind !== 'code' || next?.kind !== 'code') return false;
    return previous.end === next.start && isPartOfWord(previous.text) && isPartOfWord(next.text);
  };
  let { start, end } = run;
  while (joins(start)) start--;
  while (joins(end)) end++;
  return { start, end };
}

/** A change as one word for another, whatever tokens the words are made of. */
export function asWord(
  { original, translated, lexer }: Comparison,
  { removed, added }: Change,
): Substitution | undefined {
  const [theirs, ours] = [wholeWord(original, removed), wholeWord(translated, added)];
  const [from, to] = [
    textOf(original.code, coveredBy(original, theirs)),
    textOf(translated.code, coveredBy(translated, ours)),
  ];
  const isBare = [...tokensIn(original, theirs), ...tokensIn(translated, ours)].every(({ text }) => isPartOfWord(text));
  const sameGap = original.tokens[theirs.start]?.gap === translated.tokens[ours.start]?.gap;
  const brackets = `${original.tokens[theirs.start - 1]?.text}${original.tokens[theirs.end]?.text}`;
  const isInBraces = brackets === '{}' && lexer.genre !== 'code' && original.tokens[theirs.start - 2]?.text !== '$';
  const isBracketed = brackets === '<>' || isInBraces;
  if (!from || !to || !isBare || !sameGap || (!isBracketed && /\s/.test(from + to))) return undefined;
  const written = (text: string): string => (isBracketed ? `<${text}>` : text);
  return { kind: 'word', from: written(from), to: written(to), theirs: theirs.start, ours: ours.start };
}

/** A change as tokens that stand one for one. */
export function asTokens({ original, translated }: Comparison, { removed, added }: Change): Substitution[] | undefined {
  const [theirs, ours] = [tokensIn(original, removed), tokensIn(translated, added)];
  if (theirs.length !== ours.length) return undefined;
  const substitutions: Substitution[] = [];
  for (const [index, token] of theirs.entries()) {
    const other = ours[index];
    if (other?.key === token.key) continue;
    if (other?.kind !== token.kind || other.gap !== token.gap) return undefined;
    if (token.kind !== 'string' && !(isWord(token.text) && isWord(other.text))) return undefined;
    const kind = token.kind === 'string' ? 'string' : 'name';
    substitutions.push({
      kind,
      from: token.text,
      to: other.text,
      theirs: removed.start + index,
      ours: added.start + index,
    });
  }
  return substitutions;
}

/** The text from the space before some tokens to the space after them. */
export function argumentAround(side: Lexed, run: Range): string {
  const { start, end } = coveredBy(side, run);
  const [before = '', after = ''] = [
    /\S*$/.exec(side.code.slice(Math.max(0, start - MAX_ARGUMENT), start))?.[0],
    /^\S*/.exec(side.code.slice(end, end + MAX_ARGUMENT))?.[0],
  ];
  return before + side.code.slice(start, end) + after;
}
