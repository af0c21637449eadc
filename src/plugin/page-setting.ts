import { existsSync, readFileSync } from 'node:fs';
import { sitePath } from '../check/site/files.ts';
import type { Page } from '../markdown/page.ts';
import { readPage } from '../markdown/read-page.ts';
import type { Declaration } from '../template/declaration.ts';
import { pageOptsOut } from '../template/scope.ts';
import { declarationPlace, fillsPlaceholders } from '../tutorial/page-declaration.ts';
import { hasComponents, hasPlaceholders } from '../tutorial/page-signs.ts';
import { declarationIn, type SiteDeclarations } from './site-declarations.ts';

/** What a content plugin knows of a file. */
export interface PageSource {
  /** The file itself, unless it is a translation. */
  original: string;
  isPartial: boolean;
  /** False for a file that no content plugin owns, such as a README that a page imports. */
  isContent: boolean;
}

export interface SiteSetting {
  siteDir: string;
  declarations(): SiteDeclarations;
  sourceOf(path: string): PageSource;
}

/** How Lockstep treats one file. */
export interface PageSetting extends PageSource {
  /** Relative to the site. */
  file: string;
  declaration: Declaration;
  isFilled: boolean;
  /** What the browser assumes of a page that says nothing. */
  isFilledByDefault: boolean;
  /** False for a translation whose original does not use Lockstep, which must build whatever it holds. */
  mayFail(): boolean;
}

export interface CompiledFile {
  path: string;
  /** Without `mdx-code-block` wrappers, and after the site's preprocessor. */
  text: string;
}

const FRONT_MATTER = /^\uFEFF?---\r?\n[^]*?\n---/;

function readOriginal({ path, text }: CompiledFile, original: string): Page {
  // Decoded leniently, as Docusaurus does.
  const originalText = original !== path && existsSync(original) ? readFileSync(original, 'utf8') : text;
  return readPage(originalText.replace(/^\uFEFF/, ''), 'mdx');
}

export function pageSetting({ siteDir, declarations: read, sourceOf }: SiteSetting, file: CompiledFile): PageSetting {
  const [declarations, source] = [read(), sourceOf(file.path)];
  const place = declarationPlace(siteDir, declarations.file, sitePath(siteDir, source.original));
  const declaration = declarationIn(declarations, place.file);
  let page: Page | undefined;
  const original = (): Page => (page ??= readOriginal(file, source.original));
  const isFilledByDefault = declaration.pages === undefined && !place.isLent;
  const isFilled =
    declaration.placeholders.length === 0
      ? isFilledByDefault
      : fillsPlaceholders(declaration, place, {
          optsOut: pageOptsOut(FRONT_MATTER.exec(file.text)?.[0] ?? '') || pageOptsOut(original().frontMatter),
          hasComponents: place.isLent && hasComponents(original()),
        });
  const originalUsesLockstep = (): boolean =>
    hasComponents(original()) || (isFilled && source.isContent && hasPlaceholders(original(), declaration));
  const isOriginal = source.isContent && source.original === file.path;
  return {
    ...source,
    file: sitePath(siteDir, file.path),
    declaration,
    isFilled,
    isFilledByDefault,
    mayFail: () => isOriginal || originalUsesLockstep(),
  };
}
