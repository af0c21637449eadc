import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Declaration } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import type { Outline } from '../template/outline.ts';
import { assertWellAuthored } from './authoring-problems.ts';
import { buildOutline } from './build-outline.ts';
import { DEFAULT_DECLARATION_PATH, readDeclaration } from './declaration-file.ts';
import { parsePage } from './parse-page.ts';
import { readText } from './read-text.ts';

export const CANONICAL_LOCALE = 'en';

export interface Tutorial {
  declaration: Declaration;
  outline: Outline;
  /** The page's file, relative to the root, with forward slashes. */
  file: string;
}

export function tutorialFile(locale: string): string {
  return locale === CANONICAL_LOCALE
    ? 'docs/index.mdx'
    : `i18n/${locale}/docusaurus-plugin-content-docs/current/index.mdx`;
}

/** Whether an original page is the bundled tutorial, in this package or in a copy of it. */
export function isSparkTutorial(root: string, original: string): boolean {
  const path = join(root, original);
  return original === tutorialFile(CANONICAL_LOCALE) && existsSync(path) && /```sparksql cell=/.test(readText(path));
}

/** The locales that have the tutorial's page, the canonical one first. */
export function tutorialLocales(root: string): string[] {
  const folders = existsSync(join(root, 'i18n')) ? readdirSync(join(root, 'i18n')).sort() : [];
  const translated = folders.filter((name) => name !== CANONICAL_LOCALE && existsSync(join(root, tutorialFile(name))));
  return [CANONICAL_LOCALE, ...translated];
}

export function loadTutorial(root: string, locale: string): Tutorial {
  const locales = tutorialLocales(root);
  if (!locales.includes(locale)) {
    throw new InputError(`The tutorial has no locale ${JSON.stringify(locale)}. It has: ${locales.join(', ')}.`);
  }
  const file = tutorialFile(locale);
  const declaration = readDeclaration(join(root, DEFAULT_DECLARATION_PATH));
  const page = parsePage(readText(join(root, file)), file);
  assertWellAuthored(page, file, declaration);
  return { declaration, outline: buildOutline(page), file };
}
