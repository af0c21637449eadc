import { join, posix, resolve } from 'node:path';
import type { Dialect } from '../../markdown/page.ts';
import { InputError } from '../../template/input-error.ts';
import type { Layout, SiteOptions } from '../types.ts';
import type { Config } from './config.ts';
import { loadDeclarations, type Declarations } from './declarations.ts';
import { findDocusaurusPages, findDocusaurusRoot } from './docusaurus.ts';
import { isFolder, sitePath, stat, withSlashes } from './files.ts';
import { generatorAbove, generatorIn, type Generator } from './generator.ts';
import type { Inventory, PageEntry } from './inventory.ts';
import { findLayout, type FoundLayout } from './layout.ts';
import { findPagesByPattern } from './pattern.ts';
import { rendererOf, type Renderer } from './renderer.ts';

export const CONFIG_FILE = 'lockstep.config.json';
/** Before a bracket, a backslash is a glob's escape. */
const WINDOWS_SEPARATOR = /\\(?![()[\]{}!?+@])/g;

export interface Snapshot {
  read(file: string): Buffer | undefined;
  has(file: string): boolean;
}

export const hasFile = ({ dir, snapshot }: Site, file: string): boolean =>
  snapshot ? snapshot.has(file) : stat(join(dir, file)) !== undefined;

export interface Site extends Required<Inventory>, Declarations {
  dir: string;
  config: Config;
  configFile: string;
  /** Docusaurus' `i18n` folder, relative to `dir`. Other layouts have none. */
  i18n?: string;
  generator?: Generator;
  renderer: Renderer;
  /** Every locale, where `locales` may be narrowed to those asked for. */
  allLocales: string[];
  /** Set if the pages were found with no options. */
  layout?: Layout;
  /** Its files as they were at an earlier commit, in place of those on disk. */
  snapshot?: Snapshot;
  dialectOf(file: string): Dialect;
}

async function loadConfig(file: string, required: boolean): Promise<Config> {
  return required || stat(file) ? (await import('./config.ts')).readConfig(file) : {};
}

async function ignoredBy(patterns: string[] = []): Promise<(file: string) => boolean> {
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  return picomatch(
    patterns
      .map((pattern) => pattern.replace(WINDOWS_SEPARATOR, '/'))
      .flatMap((pattern) => [pattern, posix.join(pattern, '**')]),
    { dot: true },
  );
}

type FoundPages = Inventory & Partial<FoundLayout>;

function findPages(dir: string, root: string | undefined, options: SiteOptions, config: Config): FoundPages {
  const canonical = options.canonical ?? config.canonical;
  const translations = options.translations ?? config.translations;
  const defaultLocale = options.defaultLocale ?? config.defaultLocale;
  const named = [...new Set(options.locales?.length ? options.locales : config.complete)];
  if (canonical !== undefined && translations !== undefined) {
    const found = findPagesByPattern(dir, { canonical, translations }, named, defaultLocale);
    return { ...found, generator: found.pages[0] && generatorAbove(dir, found.pages[0].file) };
  }
  if (canonical ?? translations) throw new InputError('--canonical and --translations go together: give both.');
  if (root === undefined) return findLayout(dir, named, defaultLocale) ?? { locales: [], pages: [], orphans: [] };
  const generator = generatorIn(dir, root) ?? { name: 'Docusaurus', root, config: '' };
  return { ...findDocusaurusPages(dir, root, defaultLocale), generator };
}

/** Finds a site's settings and pages, of which there may be none. `locales` is left to `selectSite`. */
export async function openSite(options: SiteOptions): Promise<Site> {
  const given = options.dir ?? '.';
  const dir = resolve(isFolder(given) ? given : withSlashes(given));
  if (!isFolder(dir)) throw new InputError(`${dir} is not a folder.`);
  const configFile = options.config ? resolve(withSlashes(options.config)) : join(dir, CONFIG_FILE);
  const config = await loadConfig(configFile, Boolean(options.config));
  const root = findDocusaurusRoot(dir);
  const found = findPages(dir, root, options, config);
  const ignored = await ignoredBy(config.ignore);
  const defaultLocale = options.defaultLocale ?? config.defaultLocale ?? found.defaultLocale ?? 'en';
  const pages = found.pages.filter(({ file }) => !ignored(file));
  const skipped = pages.flatMap((page) =>
    [...page.translations].filter(([, file]) => ignored(file)).map(([locale]) => ({ page, locale })),
  );
  // An ignored translation stays on the list, as an empty name, so that it does not count as missing.
  for (const { page, locale } of skipped) page.translations.set(locale, '');
  const byPattern = (options.canonical ?? config.canonical) !== undefined;
  const { generator, canonical, translations } = found;
  return {
    dir,
    allLocales: found.locales,
    generator,
    renderer: rendererOf(dir, generator, options.canonical ?? config.canonical),
    layout: generator && !byPattern ? { name: generator.name, canonical, translations } : undefined,
    config,
    configFile,
    defaultLocale,
    locales: [...new Set([...found.locales, ...(config.complete ?? [])])]
      .filter((locale) => locale !== defaultLocale)
      .sort(),
    pages,
    orphans: found.orphans.filter(({ file }) => !ignored(file)),
    i18n: root === undefined || byPattern ? undefined : sitePath(dir, join(root, 'i18n')),
    ...(await loadDeclarations(dir, root ?? '', options.declaration ?? config.declaration, pages)),
    dialectOf: (file) =>
      config.dialect ??
      (root === '' || (root !== undefined && !byPattern) || /\.mdx$/i.test(file) ? 'mdx' : 'commonmark'),
  };
}

/** Opens a site for a command: narrowed to the locales asked for, and with something to check. */
export async function selectSite(options: SiteOptions): Promise<Site> {
  const site = await openSite(options);
  const hint =
    "For a layout that is not that of Docusaurus, Starlight, VitePress, Hugo or MkDocs, give --canonical docs/en --translations 'docs/{locale}'.";
  if (site.pages.length === 0) throw new InputError(`No pages found in ${site.dir}. ${hint}`);
  const unknown = options.locales?.find((locale) => !site.locales.includes(locale));
  if (unknown)
    throw new InputError(`No translation "${unknown}" found. The site has: ${site.locales.join(', ') || 'none'}.`);
  const locales = site.locales.filter((locale) => !options.locales?.length || options.locales.includes(locale));
  const hasWork = (locale: string): boolean =>
    Boolean(site.config.complete?.includes(locale)) || site.pages.some((page) => page.translations.get(locale));
  if (!locales.some(hasWork))
    throw new InputError(`No translated pages found for the originals in ${site.dir}. ${hint}`);
  return { ...site, locales };
}

/** A page's translations into the locales asked for, but for those that are ignored. */
export const translationsOf = ({ locales }: Site, { translations }: PageEntry): [locale: string, file: string][] =>
  [...translations].filter(([locale, file]) => file && locales.includes(locale));
