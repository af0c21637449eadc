import type { CodeBlock, Page } from '../../markdown/page.ts';
import type { Declaration } from '../../template/declaration.ts';
import { blockOptsOut, pageOptsOut, withoutPlaceholders } from '../../template/scope.ts';
import { declarationPlace, fillsPlaceholders } from '../../tutorial/page-declaration.ts';
import { hasComponents, hasDirectives, hasPlaceholders } from '../../tutorial/page-signs.ts';
import type { Site } from '../site/site.ts';
import type { Document } from './document.ts';

export const usesDirectives = hasDirectives;

/** The declaration that the build gives an original and its translations. Out of their scope, it has no placeholders. */
export function declarationOf({ file, page }: Document, site: Site): Declaration | undefined {
  const { dir, declarationFile, frozenDeclarations = {} } = site;
  if (!declarationFile) return undefined;
  const place = declarationPlace(dir, declarationFile, file);
  const declaration = frozenDeclarations[place.file] ?? site.declaration;
  const traits = { optsOut: pageOptsOut(page.frontMatter), hasComponents: place.isLent && hasComponents(page) };
  return (
    declaration && (fillsPlaceholders(declaration, place, traits) ? declaration : withoutPlaceholders(declaration))
  );
}

export const declarationOfBlock = ({ meta }: CodeBlock, declaration: Declaration): Declaration =>
  blockOptsOut(meta) ? withoutPlaceholders(declaration) : declaration;

export function usesPlaceholders(original: Document, site: Site): boolean {
  const declaration = declarationOf(original, site);
  return declaration !== undefined && hasPlaceholders(original.page, declaration);
}

/** A page whose code readers fill in and run. It is held to more than the site's other pages, fragments and all. */
export function usesLockstep(original: Document, site: Site): boolean {
  const declaration = declarationOf(original, site);
  return declaration !== undefined && (hasPlaceholders(original.page, declaration) || hasComponents(original.page));
}

export function isTutorial(page: Page, { declaration }: Site): boolean {
  return declaration !== undefined && (hasPlaceholders(page, declaration) || hasComponents(page));
}
