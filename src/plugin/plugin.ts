import { writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { sitePath } from '../check/site/files.ts';
import type { SiteData } from '../template/site-data.ts';
import { DEFAULT_DECLARATION_PATH } from '../tutorial/declaration-file.ts';
import { packageRoot } from '../tutorial/package-root.ts';
import { bundledTexts } from './bundled-texts.ts';
import { docPages } from './doc-pages.ts';
import { translateDeclarations, translationFiles } from './field-translations.ts';
import { firstPaintTags } from './first-paint.ts';
import { remarkTransformPlugin } from './mdx-loaders.ts';
import { parseOptions } from './options.ts';
import { partialsRule } from './partials-rule.ts';
import { componentLists, tagsIn } from './site-components.ts';
import { NO_DECLARATION, readDeclarations, VERSION_FOLDERS, type SiteDeclarations } from './site-declarations.ts';
import { sourceRule } from './source-rule.ts';
import { statusFilesPlugin } from './status-files.ts';
import { addStatus } from './status-route.ts';
import { themeAliases } from './theme-parts.ts';
import { shownVersions, versionData } from './version-data.ts';

export function createPlugin(context: LoadContext, givenOptions: unknown): Plugin<SiteDeclarations> {
  const { siteDir, localizationDir, i18n, baseUrl } = context;
  const options = parseOptions(givenOptions);
  const siteBaseUrl = i18n.localeConfigs[i18n.defaultLocale]?.baseUrl;
  if (siteBaseUrl === undefined)
    throw new Error('The Lockstep plugin needs Docusaurus 3.9 or later. Upgrade the site first.');
  const storageKey = options.storageKey ?? `lockstep:${siteBaseUrl}`;
  const file = sitePath(siteDir, options.declaration ?? DEFAULT_DECLARATION_PATH);
  const source = join(packageRoot(), 'src');
  let declarations: SiteDeclarations = { file, current: NO_DECLARATION, versions: [] };
  let settingsFile = '';

  return {
    name: 'lockstep',
    getClientModules: () =>
      ['styles/index.css', 'spark-sql-grammar.ts'].map((file) => join(source, 'components', file)),
    getPathsToWatch: () => [resolve(siteDir, file), `${siteDir}/${VERSION_FOLDERS}/**/${basename(file)}`],
    // That command finds no use of our texts in the site's code, and would ask the user to report a bug.
    getDefaultCodeTranslationMessages: () =>
      process.argv.includes('write-translations') ? {} : bundledTexts(i18n.currentLocale),

    loadContent: () => (declarations = readDeclarations(siteDir, file, options.declaration !== undefined)),
    getTranslationFiles: ({ content }) => translationFiles(content, localizationDir),
    translateContent: ({ content, translationFiles }) => translateDeclarations(content, translationFiles),

    async contentLoaded({ actions }) {
      // Every page depends on this file, so the bundler's cache also notices a declaration that comes or goes.
      settingsFile = await actions.createData('settings.json', JSON.stringify([options, declarations]));
    },

    async allContentLoaded({ allContent, actions }) {
      actions.setGlobalData({
        ...versionData(allContent.lockstep?.default as SiteDeclarations, docPages(allContent, context)),
        storageKey,
        staleSections: await addStatus(context, options, allContent, actions),
      } satisfies SiteData);
    },

    injectHtmlTags: ({ content }) => ({
      headTags: firstPaintTags(content.current, storageKey, shownVersions(content)),
    }),

    configureWebpack(config, isServer, { getJSLoader }) {
      const aliases = (config.resolve?.alias ?? {}) as Record<string, string>;
      const lists = componentLists(aliases, siteDir);
      const transform = remarkTransformPlugin({
        siteDir,
        localizationDir,
        declarations: () => declarations,
        otherNames: [...(options.otherDirectives ?? []), ...lists.flatMap(tagsIn)],
        dependencies: [settingsFile, ...lists, join(packageRoot(), 'dist/plugin.mjs')],
      });
      const rules = [sourceRule(source, aliases, getJSLoader({ isServer })), partialsRule(siteDir)];
      const plugins = isServer ? [transform] : [transform, statusFilesPlugin(context)];
      return { resolve: { alias: themeAliases(aliases) }, module: { rules }, plugins };
    },

    async postBuild({ outDir }) {
      if (i18n.currentLocale !== i18n.defaultLocale) return;
      await writeFile(join(outDir, 'lockstep-site.json'), JSON.stringify({ version: 1, baseUrl }));
    },
  };
}
