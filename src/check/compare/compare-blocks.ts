import type { CodeBlock } from '../../markdown/page.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import { lex } from '../languages/lex.ts';
import { lexerFor, type Lexer } from '../languages/lexer.ts';
import type { Lexed } from '../languages/token.ts';
import { compareCode, type Comparison } from './compare-code.ts';

/** A block that many locales translate is lexed once, and so is a version of it that several of them share. */
const known = new WeakMap<CodeBlock, { lexer: Lexer; lexed: Lexed; comparisons: Map<string, Comparison> }>();

export function compareBlocks({ original, translated }: BlockPair): Comparison {
  let entry = known.get(original);
  if (!entry) {
    const lexer = lexerFor(original);
    known.set(original, (entry = { lexer, lexed: lex(original.code, lexer), comparisons: new Map() }));
  }
  const comparison = entry.comparisons.get(translated.code) ?? compareCode(entry.lexed, translated.code, entry.lexer);
  entry.comparisons.set(translated.code, comparison);
  return comparison;
}

/** Whether code ended up on the line of the opening fence, where a reader never sees it. */
export function hasCodeOnFenceLine({ original, translated }: BlockPair): boolean {
  if (original.info === translated.info || !translated.info) return false;
  const firstLine = (block: CodeBlock): string => block.code.trimStart().split('\n', 1)[0]?.trim() ?? '';
  const expected = firstLine(original);
  return (
    (expected.length > 2 || (expected !== '' && translated.info.endsWith(expected))) &&
    translated.info.includes(expected) &&
    !original.info.endsWith(expected) &&
    firstLine(translated) !== expected
  );
}
