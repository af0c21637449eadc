import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type Picomatch from 'picomatch';
import type { Declaration } from '../template/declaration.ts';
import { frozenCopy, frozenVersionOf, isLentTo } from './frozen-versions.ts';

/** Which declaration a page has. Paths are relative to the site, with forward slashes. */
export interface DeclarationPlace {
  file: string;
  /** The page as the declaration's `pages` name it. */
  page: string;
  /** The page's version was frozen before the site had a declaration, so it is lent today's. */
  isLent: boolean;
}

/** The declaration of an original page: the copy that was frozen with it, or else the site's own, which is `current`. */
export function declarationPlace(siteDir: string, current: string, original: string): DeclarationPlace {
  const named = (page: string, file: string): string => posix.relative(`/${posix.dirname(file)}`, `/${page}`);
  const version = frozenVersionOf(original);
  if (!version) return { file: current, page: named(original, current), isLent: false };
  const copy = frozenCopy(siteDir, version, current);
  if (copy) return { file: copy, page: named(original, copy), isLent: false };
  const today = version.source + original.slice(version.folder.length);
  return { file: current, page: named(today, current), isLent: isLentTo(version, current) };
}

/** A folder stands for all that it holds, and a pattern that starts with `!` leaves pages out. */
function isListed(page: string, patterns: string[]): boolean {
  // Most checks need no globs, and should not wait for the library.
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const matches = (globs: string[]): boolean =>
    globs.some((glob) => picomatch.isMatch(page, [posix.join(glob), posix.join(glob, '**')], { dot: true }));
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const unwanted = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const listsOnlyExceptions = wanted.length === 0 && unwanted.length > 0;
  return (listsOnlyExceptions || matches(wanted)) && !matches(unwanted);
}

export interface PageTraits {
  /** The front matter of the page, or of its original, has `placeholders: false`. */
  optsOut: boolean;
  /** It has one of Lockstep's directives, or a cell. */
  hasComponents: boolean;
}

/** Whether a page's placeholders are filled in. Its partials follow it. */
export function fillsPlaceholders({ pages }: Declaration, place: DeclarationPlace, traits: PageTraits): boolean {
  if (traits.optsOut || (place.isLent && !traits.hasComponents)) return false;
  return pages === undefined || isListed(place.page, pages);
}
