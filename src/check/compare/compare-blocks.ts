import type { CodeBlock } from '../../markdown/page.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import { lex } from '../languages/lex.ts';
import { lexerFor, type Lexer, type Mode } from '../languages/lexer.ts';
import type { Lexed } from '../languages/token.ts';
import { memory, perObject } from '../read/remember.ts';
import { compareCode, type Comparison } from './compare-code.ts';

export interface CompareSettings {
  mode: Mode;
  /** The translation's. */
  locale: string;
}

interface LexedBlock {
  lexer: Lexer;
  lexed: Lexed;
  comparisons: Map<string, Comparison>;
}

/** A block that many locales translate is lexed once, and so is a version of it that several of them share. */
const known = memory<LexedBlock>();

function readBlock(block: CodeBlock, mode: Mode): LexedBlock {
  const read = (): LexedBlock => {
    const lexer = lexerFor(block, mode);
    return { lexer, lexed: lexOnce(block.code, lexer), comparisons: new Map() };
  };
  return known(block.code, read, `${mode} ${block.language} ${block.meta}`);
}

const byBlock = perObject<CodeBlock, Partial<Record<Mode, LexedBlock>>>(() => ({}));

export const lexBlock = (block: CodeBlock, mode: Mode): LexedBlock => (byBlock(block)[mode] ??= readBlock(block, mode));

const lexings = memory<Lexed>();

/** A translated block is compared with many versions, most of which are read in the same way. */
const lexOnce = (code: string, lexer: Lexer): Lexed =>
  lexer.id ? lexings(code, () => lex(code, lexer), lexer.id) : lex(code, lexer);

export function compareWith(original: CodeBlock, code: string, { mode, locale }: CompareSettings): Comparison {
  const { lexer, lexed, comparisons } = lexBlock(original, mode);
  // Only a `lang` is judged by the locale.
  const key = code.includes('lang') ? `${locale}\0${code}` : code;
  const comparison = comparisons.get(key) ?? compareCode(lexed, lexOnce(code, lexer), lexer, locale);
  comparisons.set(key, comparison);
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
