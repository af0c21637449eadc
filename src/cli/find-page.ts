import { dirname, join, resolve } from 'node:path';
import { findDocusaurusRoot } from '../check/site/docusaurus.ts';
import { PAGE_EXTENSION, sitePath, stat, withSlashes } from '../check/site/files.ts';
import { generatorIn } from '../check/site/generator.ts';
import type { PageEntry } from '../check/site/inventory.ts';
import { CONFIG_FILE, openSite, type Site } from '../check/site/site.ts';
import { InputError } from '../template/input-error.ts';
import { parseDeclaration } from '../template/parse-declaration.ts';
import { DEFAULT_DECLARATION_PATH, readDeclaration } from '../tutorial/declaration-file.ts';
import type { SitePage } from '../tutorial/load-page.ts';
import { declarationPlace } from '../tutorial/page-declaration.ts';

const DECLARATION_NAME = 'lockstep.yaml';

export interface FoundPage extends SitePage {
  /** All of the site's, the default first. */
  locales: string[];
  /** That of the file that was named. */
  namedLocale: string;
  /** The text of the generator's config. */
  siteConfig: string;
}

const has = (folder: string, name: string): boolean => stat(join(folder, name)) !== undefined;

/** The folders above a file, the nearest first, up to the top of its repository. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...(has(folder, '.git') ? [] : foldersAbove(folder))];
}

function entryOf({ dir, pages }: Site, path: string): PageEntry | undefined {
  const file = sitePath(dir, path);
  return pages.find((page) => page.file === file || [...page.translations.values()].includes(file));
}

/** Lockstep's own settings may lie above the generator's config. A page outside any site is a site by itself. */
async function siteOf(path: string): Promise<Site> {
  const folders = foldersAbove(path);
  const isRoot = (folder: string): boolean =>
    has(folder, CONFIG_FILE) || generatorIn(folder, '') !== undefined || has(folder, DEFAULT_DECLARATION_PATH);
  const nearest =
    folders.find(isRoot) ?? folders.find((folder) => has(folder, 'i18n') && findDocusaurusRoot(folder) === '');
  const configured = folders.find((folder) => has(folder, CONFIG_FILE));
  if (configured && configured !== nearest) {
    const outer = await openSite({ dir: configured });
    if (entryOf(outer, path)) return outer;
  }
  return openSite({ dir: nearest ?? dirname(path) });
}

function pathOf(given: string): string {
  const path = resolve(stat(given) ? given : withSlashes(given));
  const found = stat(path);
  if (!found) throw new InputError(`${given} does not exist. PAGE is the path of a Markdown file.`);
  if (!found.isFile() || !PAGE_EXTENSION.test(path)) throw new InputError(`${given} is not a Markdown file.`);
  return path;
}

/** Finds the site of a page, from any working directory. A translation leads to its original. */
export async function findPage(given: string): Promise<FoundPage> {
  const path = pathOf(given);
  const site = await siteOf(path);
  const { dir, defaultLocale, generator } = site;
  const named = sitePath(dir, path);
  const entry = entryOf(site, path);
  const original = entry?.file ?? named;
  const translations = new Map([...(entry?.translations ?? [])].filter(([, file]) => file));

  const beside = foldersAbove(join(dir, original))
    .map((folder) => sitePath(dir, join(folder, DECLARATION_NAME)))
    .find((file) => !file.startsWith('../') && has(dir, file));
  const place = declarationPlace(dir, site.declarationFile ?? beside ?? DEFAULT_DECLARATION_PATH, original);
  return {
    dir,
    aliasDir: join(dir, generator?.root ?? ''),
    defaultLocale,
    locales: [defaultLocale, ...site.locales],
    namedLocale: [...translations].find(([, file]) => file === named)?.[0] ?? defaultLocale,
    siteConfig: generator?.config ?? '',
    original,
    translations,
    declaration: has(dir, place.file) ? readDeclaration(join(dir, place.file)) : parseDeclaration({ version: 1 }),
    declarationPlace: place,
  };
}
