import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, posix, relative } from 'node:path';
import { findDocusaurusPages } from '../site/docusaurus.ts';
import { listNames, sitePath, stat, withSlashes } from '../site/files.ts';
import type { PageEntry } from '../site/inventory.ts';
import { findPagesByPattern } from '../site/pattern.ts';
import type { Site } from '../site/site.ts';
import type { SiteOptions } from '../types.ts';

function pairIn(dir: string, site: Site, options: SiteOptions): PageEntry[] {
  if (site.i18n) {
    const root = posix.dirname(site.i18n);
    mkdirSync(join(dir, root), { recursive: true });
    for (const name of listNames(join(site.dir, root)).filter((name) => name.startsWith('docusaurus.config.')))
      copyFileSync(join(site.dir, root, name), join(dir, root, name));
    return findDocusaurusPages(dir, root, site.defaultLocale).pages;
  }
  const setting = (key: 'canonical' | 'translations'): string =>
    sitePath(site.dir, withSlashes(options[key] ?? site.config[key] ?? site.layout?.[key] ?? ''));
  const pattern = { canonical: setting('canonical'), translations: setting('translations') };
  if (!stat(join(dir, pattern.canonical))) return [];
  const named = pattern.translations.includes('{locale}') ? site.allLocales : site.locales;
  return findPagesByPattern(dir, pattern, named, site.defaultLocale).pages;
}

/** How the site's layout pairs files that are not all there any more. It is shown empty files of the same names. */
export function pairFormerFiles(site: Site, options: SiteOptions, files: string[]): PageEntry[] {
  const scratch = mkdtempSync(join(tmpdir(), 'lockstep-base-'));
  try {
    // A name may start with `../`, so the site lies as deep as it does on disk.
    const dir = join(scratch, relative(parse(site.dir).root, site.dir));
    const paths = files.map((file) => join(dir, file)).filter((path) => path.startsWith(scratch));
    for (const folder of new Set(paths.map(dirname))) mkdirSync(folder, { recursive: true });
    for (const path of paths) writeFileSync(path, '');
    return pairIn(dir, site, options);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
