import { perObject } from '../../read/remember.ts';
import type { CodeBlock, Page } from '../../../markdown/page.ts';
import { lexBlock } from '../../compare/compare-blocks.ts';
import type { Lexed } from '../../languages/token.ts';
import { escapeForPattern } from '../../languages/wording/patterns.ts';

/** Finds a name, but not inside a longer one. */
export const wholeName = (name: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\p{N}_])${escapeForPattern(name)}(?![\\p{L}\\p{N}_])`, 'gu');

const NAME_CHARACTER = /[\p{L}\p{N}_]/u;

export function mentions(text: string, name: string): boolean {
  for (let at = name ? text.indexOf(name) : -1; at !== -1; at = text.indexOf(name, at + 1))
    if (!NAME_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + name.length))) return true;
  return false;
}

/** The blocks of a page in which a name occurs, each with its tokens. */
export function blocksWith(page: Page, name: string): (readonly [CodeBlock, Lexed])[] {
  const known = byName(page);
  const lexed = (block: CodeBlock): readonly [CodeBlock, Lexed] => [block, lexBlock(block, 'ordinary').lexed];
  if (!known.has(name)) known.set(name, page.blocks.filter(({ code }) => mentions(code, name)).map(lexed));
  return known.get(name) ?? [];
}

const byName = perObject<Page, Map<string, (readonly [CodeBlock, Lexed])[]>>(() => new Map());
