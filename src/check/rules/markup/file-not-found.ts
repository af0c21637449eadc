import { posix } from 'node:path';
import { hasFile, type Site } from '../../site/site.ts';
import type { Mention, PageFacts } from '../facts.ts';
import { quote, type FileDraft, type Rule } from '../rule.ts';

/** What a bundler tries after a path. */
const ENDINGS = ['', '.js', '.jsx', '.ts', '.tsx', '.mjs', '.json', '.md', '.mdx'];

/** The file that a page names, relative to the site. */
function resolved(site: Site, page: string, path: string): string | undefined {
  const bare = path.replace(/^(?:!.*!)|[?#].*/g, '');
  const file = bare.startsWith('@site/')
    ? posix.join(site.generator?.root ?? '', bare.slice('@site/'.length))
    : posix.join(posix.dirname(page), bare);
  return ENDINGS.some((ending) => hasFile(site, file + ending)) ? file : undefined;
}

function pathTo(site: Site, page: string, file: string, isImport: boolean): string {
  if (isImport && site.renderer.name === 'Docusaurus')
    return `@site/${posix.relative(site.generator?.root || '.', file)}`;
  return posix.relative(posix.dirname(page), file).replace(/^(?!\.)/, './');
}

/** The paths that lead nowhere from a translation, though the original's own do. */
function findDead(site: Site, pages: PageFacts[], kind: 'imports' | 'images'): FileDraft[] {
  return pages.flatMap((page) =>
    page.translations.flatMap(({ file, locale, [kind]: own }) =>
      own.flatMap(({ text, line, column }: Mention) => {
        if (resolved(site, file, text)) return [];
        const named = page[kind].find((other) => posix.basename(other.text) === posix.basename(text));
        const target = resolved(site, page.file, named?.text ?? text);
        // A file that the original lacks too may be made by the build.
        if (!target && (named || page[kind].some((other) => !resolved(site, page.file, other.text)))) return [];
        const better = target && pathTo(site, file, target, kind === 'imports') + (/\?.*/.exec(text)?.[0] ?? '');
        return {
          ...{ file, locale, line, column, originalFile: page.file, originalLine: named?.line, subject: text },
          message: `No file is at ${quote(text)}, seen from this page's folder.`,
          advice: better ? `Write \`${better}\`, which is the file that the original uses.` : undefined,
        };
      }),
    ),
  );
}

export const importBroken: Rule = {
  name: 'import-broken',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An import names a file that is not there.',
  advice: 'Import the file that the original does. A relative path starts at the folder of the translation.',
  across: (site, pages) => findDead(site, pages, 'imports'),
};

export const imageBroken: Rule = {
  name: 'image-broken',
  severity: 'warning',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An image with a relative path was left behind in the folder of the original.',
  advice: 'Copy the image to that place, or give the path to the one that the original shows.',
  across: (site, pages) => findDead(site, pages, 'images'),
};
