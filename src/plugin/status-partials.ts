import { join, posix } from 'node:path';
import { readSmallFile } from '../check/site/generator.ts';

/** Such as: import Setup from './_setup.mdx'. It captures the path. A full parse of every page would be too slow. */
const MARKDOWN_IMPORT = /^import\s[^'"]+['"]([^'"]+\.mdx?)['"]/gm;
const SITE_ALIAS = /^(?:@site)?\//;

/** These pages, and the Markdown files that they import, to any depth. All are relative to the site. */
export function withImportedFiles(siteDir: string, pages: string[]): Set<string> {
  const files = new Set(pages);
  for (const file of files) {
    for (const [, path = ''] of readSmallFile(join(siteDir, file)).matchAll(MARKDOWN_IMPORT))
      files.add(SITE_ALIAS.test(path) ? path.replace(SITE_ALIAS, '') : posix.join(posix.dirname(file), path));
  }
  return files;
}
