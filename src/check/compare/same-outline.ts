import type { Lexer } from '../languages/lexer.ts';
import { textOf, type Lexed } from '../languages/token.ts';
import { findDirective } from '../languages/tool-comments.ts';
import { perObject } from '../read/remember.ts';

/** The code without its comments and text, and for each of those its place and what a parser may notice of it. */
const outlineOf = perObject(({ code, regions }: Lexed): string => {
  let [outline, copied] = ['', 0];
  for (const region of regions) {
    if (region.kind === 'string') continue;
    const text = textOf(code, region);
    const shape = text.includes('\n') ? '\n' : text.includes(';') ? ';' : '';
    const directive = region.kind === 'comment' && findDirective(text) ? text : '';
    outline += `${code.slice(copied, region.start)}\0${region.kind}${shape}${directive}\0`;
    copied = region.end;
  }
  return outline + code.slice(copied);
});

/**
 * Whether two scripts differ only inside their comments and text. They then have the same tokens on the same lines,
 * so neither needs to be cut up. In other languages, a comment may sway how the code round it is read.
 */
export function haveSameOutline(original: Lexed, translated: Lexed, { traits, mode }: Lexer): boolean {
  const hasSameKinds = (): boolean =>
    original.regions.length === translated.regions.length &&
    original.regions.every(({ kind }, index) => kind === translated.regions[index]?.kind);
  const isScript = traits.family === 'script' && mode !== 'ruleset 1';
  return isScript && hasSameKinds() && outlineOf(original) === outlineOf(translated);
}
