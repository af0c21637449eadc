import { join } from 'node:path';
import type { LoadedContent } from '@docusaurus/plugin-content-docs';
import type { AllContent, LoadContext } from '@docusaurus/types';
import type { Publication } from '../check/commands/status-list.ts';
import type { PublishedPage } from '../check/commands/status-types.ts';
import { perObject } from '../check/read/remember.ts';
import { sitePath } from '../check/site/files.ts';
import { readSmallFile } from '../check/site/generator.ts';
import type { PageEntry } from '../check/site/inventory.ts';
import { withImportedFiles } from './status-partials.ts';
import type { Permalinked } from './status-permalinks.ts';

export interface SitePublication extends Publication {
  /** Whether the site lists it, or shows it as a partial of a page that it lists. The status page quotes no other. */
  isPublic(page: PageEntry): boolean;
}

/** Such as i18n/de/docusaurus-plugin-content-docs-api/version-2.0/. It captures `api` and `version-2.0`. */
const TRANSLATED_DOCS = /\/docusaurus-plugin-content-docs(?:-([^/]+))?\/([^/]+)\//;
const FRONT_MATTER = /^\uFEFF?---\r?\n[^]*?\n---/;
/** The front matter that moves a page or hides it, such as `slug: /start`. */
const ROUTING_LINE = /^(?:slug|id|date) *:.*|^(?:draft|unlisted) *: *true/gm;

/** The folder under `i18n`, which is the checker's name for a locale. */
export const folderOf = ({ i18n }: LoadContext, locale: string): string => i18n.localeConfigs[locale]?.path ?? locale;

function routingOf(path: string): string {
  const lines = FRONT_MATTER.exec(readSmallFile(path))?.[0].match(ROUTING_LINE) ?? [];
  return lines
    .map((line) => line.replace(/["'\s]/g, ''))
    .sort()
    .join();
}

/** A build asks once for each of its locales. */
const routingsOf = perObject<PageEntry, Map<string, string>>(() => new Map());

export function sitePublication(
  context: LoadContext,
  allContent: AllContent,
  permalinks: Permalinked[],
): SitePublication {
  const { siteDir, baseUrl, i18n } = context;
  const listed = new Map(permalinks.filter(({ isUnlisted }) => !isUnlisted).map((page) => [page.file, page]));
  const instances = Object.entries(allContent['docusaurus-plugin-content-docs'] ?? {}) as [string, LoadedContent][];
  const versions = instances.flatMap(([instance, { loadedVersions }]) =>
    loadedVersions.map(({ versionName: name, label, contentPath }) => ({
      instance,
      name,
      label,
      folder: `${sitePath(siteDir, contentPath)}/`,
      isWorthNaming: loadedVersions.some(({ versionName }) => versionName !== 'current'),
    })),
  );
  const named = versions.filter(({ isWorthNaming }) => isWorthNaming);
  const locales = i18n.locales.map((locale) => folderOf(context, locale));
  const ownLocale = folderOf(context, i18n.currentLocale);
  const shownFor = ({ file, translations }: PageEntry): Permalinked | undefined =>
    listed.get(translations.get(ownLocale) || file) ?? listed.get(file);

  let shownFiles: Set<string> | undefined;
  function isPublic(page: PageEntry): boolean {
    if (shownFor(page)) return true;
    const shown = (shownFiles ??= withImportedFiles(
      siteDir,
      [...listed.keys()].flatMap((file) => file ?? []),
    ));
    return [page.file, ...page.translations.values()].some((file) => shown.has(file));
  }

  /** Only this locale's routes are known. Another has the same one if its front matter says the same. */
  function pageOf(page: PageEntry): PublishedPage {
    const shown = shownFor(page);
    if (!shown?.file) return {};
    const known = routingsOf(page);
    const routing = (file: string): string =>
      known.get(file) ?? known.set(file, routingOf(join(siteDir, file))).get(file) ?? '';
    const own = routing(shown.file);
    const elsewhere = locales.filter(
      (locale) => locale !== ownLocale && routing(page.translations.get(locale) || page.file) !== own,
    );
    const route = shown.permalink.slice(baseUrl.length);
    return { title: shown.title, route, ...(elsewhere.length > 0 && { elsewhere }) };
  }

  function versionOf(file: string): string | undefined {
    const [, instance = 'default', folder] = TRANSLATED_DOCS.exec(file) ?? [];
    if (folder === undefined) return named.find((version) => file.startsWith(version.folder))?.name;
    if (folder !== 'current') return folder.replace(/^version-/, '');
    return named.some((version) => version.instance === instance) ? folder : undefined;
  }

  const distinct = named.filter(({ name }, index) => named.findIndex((other) => other.name === name) === index);
  return {
    isPublic,
    pageOf: perObject(pageOf),
    versionOf,
    versions: distinct.map(({ name, label }) => ({ name, label })),
  };
}
