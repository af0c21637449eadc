import type { Page } from '../../markdown/page.ts';
import { findPlaceholders } from '../../template/find-placeholders.ts';
import { DIRECTIVES, fenceOption } from '../../template/vocabulary.ts';
import type { Site } from '../site/site.ts';

const DIRECTIVE = new RegExp(`::(?:${DIRECTIVES.map(({ name }) => name).join('|')})\\b`);

export const usesDirectives = (page: Page): boolean => DIRECTIVE.test(page.text);

export function usesPlaceholders(page: Page, { declaration }: Site): boolean {
  return declaration !== undefined && findPlaceholders(page.text, declaration).length > 0;
}

/** A page whose code readers fill in and run. It is held to more than the site's other pages, fragments and all. */
export function isTutorial(page: Page, site: Site): boolean {
  if (!site.declaration) return false;
  return (
    usesPlaceholders(page, site) || usesDirectives(page) || page.blocks.some(({ meta }) => fenceOption(meta, 'cell'))
  );
}
