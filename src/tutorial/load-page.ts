import { resolve } from 'node:path';
import { visit } from 'unist-util-visit';
import type { Page } from '../markdown/page.ts';
import { readPage } from '../markdown/read-page.ts';
import { cellFlagProblems } from '../template/cell-flags.ts';
import type { Declaration } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import { suggest } from '../template/nearest.ts';
import type { Outline } from '../template/outline.ts';
import { pageOptsOut, withoutPlaceholders } from '../template/scope.ts';
import { assertWellAuthored } from './authoring-problems.ts';
import { buildOutline } from './build-outline.ts';
import type { Tutorial } from './load.ts';
import { fillsPlaceholders, type DeclarationPlace } from './page-declaration.ts';
import { hasComponents } from './page-signs.ts';
import { readWholePage, type PageFile, type SiteFolders } from './partials.ts';
import { readText } from './read-text.ts';

/** A page of a user's site, and all that belongs to it. Files are relative to the site. */
export interface SitePage extends SiteFolders {
  defaultLocale: string;
  original: string;
  /** By locale. */
  translations: Map<string, string>;
  declaration: Declaration;
  declarationPlace: DeclarationPlace;
}

/** The page in one locale, with its partials. A locale that has no translation shows the original. */
export function loadPage(page: SitePage, locale: string): Tutorial {
  const file = page.translations.get(locale) ?? page.original;
  const isFilled = takesPlaceholders(page, file);
  const { tree, files } = readWholePage(page, file);
  const fenceProblems = files.flatMap(optionsInLanguage);
  if (fenceProblems.length > 0) throw new InputError(fenceProblems.join('\n'));
  for (const each of files) {
    assertWellAuthored(each.tree, each.file, page.declaration, { isFilled, isPartial: each.file !== file });
  }
  const outline = buildOutline(tree);
  const hasCells = outline.parts.some(({ kind }) => kind === 'cell');
  const problems = [...(hasCells ? files.flatMap(flagProblems) : []), ...outputProblems(outline, file)];
  if (problems.length > 0) throw new InputError(problems.join('\n'));
  return { declaration: isFilled ? page.declaration : withoutPlaceholders(page.declaration), outline, file };
}

function takesPlaceholders({ dir, original, declaration, declarationPlace }: SitePage, file: string): boolean {
  const read = (name: string): Page => readPage(readText(resolve(dir, name)), 'mdx');
  const [theirs, own] = [read(original), read(file)];
  return fillsPlaceholders(declaration, declarationPlace, {
    optsOut: pageOptsOut(theirs.frontMatter) || pageOptsOut(own.frontMatter),
    hasComponents: hasComponents(theirs),
  });
}

/** Markdown takes all before a fence's first plain space for its language, so such a block would be passed over. */
function optionsInLanguage({ file, tree }: PageFile): string[] {
  const problems: string[] = [];
  visit(tree, 'code', ({ lang, position }) => {
    const [, option, name] = /(?:^|\s)((cell|output)=\S*)/.exec(lang ?? '') ?? [];
    if (!option) return;
    const example = `\`\`\`${name === 'cell' ? 'bash' : 'text'} ${option}`;
    problems.push(
      `${file}:${position?.start.line}: Put a language and a plain space before ${name}=, as in ${example}.`,
    );
  });
  return problems;
}

/** A file with no cell of its own is not held to the flags, until it turns out to be part of a page that has some. */
function flagProblems({ file, tree }: PageFile): string[] {
  const problems: string[] = [];
  visit(tree, 'code', ({ meta, position }) => {
    problems.push(...cellFlagProblems(meta).map((message) => `${file}:${position?.start.line}: ${message}`));
  });
  return problems;
}

/** An output block and its cell may be in different files, so only the whole page shows that one has no cell. */
function outputProblems({ parts }: Outline, page: string): string[] {
  const cells: string[] = [];
  return parts.flatMap((part) => {
    if (part.kind === 'cell') cells.push(part.id);
    if (part.kind !== 'output' || cells.includes(part.cell)) return [];
    return `${part.file ?? page}:${part.line - 1}: No cell "${part.cell}" comes before. ${suggest(part.cell, cells)}`;
  });
}
