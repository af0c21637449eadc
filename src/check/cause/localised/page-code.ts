import { perObject } from '../../read/remember.ts';
import type { CodeBlock, Page } from '../../../markdown/page.ts';
import { lexBlock } from '../../compare/compare-blocks.ts';
import type { Lexed } from '../../languages/token.ts';
import { escapeForPattern } from '../../languages/wording/patterns.ts';

/** Finds a name, but not inside a longer one. */
export const wholeName = (name: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\p{M}\\p{N}_])${escapeForPattern(name)}(?![\\p{L}\\p{M}\\p{N}_])`, 'gu');

const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;

/** In these scripts a sentence has no space round a name, as in `类型ages`. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

const continues = (edge: string, neighbour: string): boolean =>
  NAME_CHARACTER.test(neighbour) && (UNSPACED.test(edge) || !UNSPACED.test(neighbour));

export function mentions(text: string, name: string): boolean {
  for (let at = name ? text.indexOf(name) : -1; at !== -1; at = text.indexOf(name, at + 1)) {
    const [before, after] = [text.charAt(at - 1), text.charAt(at + name.length)];
    if (!continues(name.charAt(0), before) && !continues(name.slice(-1), after)) return true;
  }
  return false;
}

/** Unlike `mentions`, this counts inside longer names too. */
export const timesIn = (text: string, part: string): number => text.split(part).length - 1;

/** The blocks of a page in which a name occurs, each with its tokens. */
export function blocksWith(page: Page, name: string): (readonly [CodeBlock, Lexed])[] {
  const known = byName(page);
  const lexed = (block: CodeBlock): readonly [CodeBlock, Lexed] => [block, lexBlock(block, 'ordinary').lexed];
  if (!known.has(name)) known.set(name, page.blocks.filter(({ code }) => mentions(code, name)).map(lexed));
  return known.get(name) ?? [];
}

const byName = perObject<Page, Map<string, (readonly [CodeBlock, Lexed])[]>>(() => new Map());
