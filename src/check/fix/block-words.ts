import type { CodeBlock } from '../../markdown/page.ts';
import { lexBlock } from '../compare/compare-blocks.ts';
import type { Lexed } from '../languages/token.ts';
import { withoutUsualComments } from '../pair/likeness.ts';
import { memory } from '../read/remember.ts';

/** `total`, `utf-8` or `v2.1`. */
export const WORD = /[\p{L}\p{M}\d_]+(?:[.-]\d+)*/gu;

const words = memory<Set<string>>();

/** The words of code and of its strings, without those of its comments. */
export const wordsIn = (code: string): Set<string> =>
  words(code, () => new Set(withoutUsualComments(code).match(WORD)));

/** A block's tokens, or those that it would have with other code. */
export const lexed = (block: CodeBlock, code = block.code): Lexed =>
  lexBlock(code === block.code ? block : { ...block, code }, 'ordinary').lexed;
