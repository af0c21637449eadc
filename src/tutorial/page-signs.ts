// What the fast reader can tell of a page's use of Lockstep. Unlike MDX's parser, it refuses no page.
import { findInlineCode, withoutInlineCode } from '../markdown/inline.ts';
import { paragraphText, type Page } from '../markdown/page.ts';
import type { Declaration } from '../template/declaration.ts';
import { findPlaceholders } from '../template/find-placeholders.ts';
import { isPersonalAddress } from '../template/render-link.ts';
import { blockOptsOut } from '../template/scope.ts';
import { DIRECTIVES, fenceOption, fenceTitle } from '../template/vocabulary.ts';

const DIRECTIVE = new RegExp(`(?<![\\w:]):{2,}(?:${DIRECTIVES.map(({ name }) => name).join('|')})(?![\\w-])`);
/** Another tag may well be a site's own. These name things that are declared. */
const DECLARED_TAG = /<(?:Fields\s+names|Choice\s+name|When\s+[\w-]+)=/;
/** What follows `](`, `[id]: ` or `href="`. */
const ADDRESS = /(?:\]\(|^ *\[[^\]\n]+\]: *|\bhref=["'])([^\s"')]+)/gm;

export const proseOf = (page: Page): string =>
  page.paragraphs.map((paragraph) => withoutInlineCode(paragraphText(page, paragraph))).join('\n');

const isInProse = (page: Page, pattern: RegExp): boolean => pattern.test(page.text) && pattern.test(proseOf(page));

export const hasDirectives = (page: Page): boolean => isInProse(page, DIRECTIVE);

export function hasComponents(page: Page): boolean {
  const hasCells = page.blocks.some(({ meta }) => fenceOption(meta, 'cell'));
  return hasCells || hasDirectives(page) || isInProse(page, DECLARED_TAG);
}

export function hasPlaceholders(page: Page, declaration: Declaration): boolean {
  if (!declaration.placeholders.some(({ name }) => page.text.includes(`<${name}>`))) return false;
  const isIn = (code: string, language = ''): boolean => findPlaceholders(code, declaration, language).length > 0;
  return (
    page.blocks.some(
      ({ code, language, meta }) => !blockOptsOut(meta) && (isIn(code, language) || isIn(fenceTitle(meta))),
    ) ||
    findInlineCode(page).some(({ text }) => isIn(text)) ||
    [...proseOf(page).matchAll(ADDRESS)].some(([, address = '']) => isPersonalAddress(address, declaration))
  );
}
