import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import type { Declaration } from '../template/declaration.ts';
import { declarationMessages, translateDeclaration } from '../template/messages.ts';
import { CURRENT, type SiteData } from '../template/site-data.ts';
import { DEFAULT_DECLARATION_PATH, readDeclaration } from '../tutorial/declaration-file.ts';
import { packageRoot } from '../tutorial/package-root.ts';
import { bundledTexts } from './bundled-texts.ts';
import { docPages, fieldsByRoute } from './doc-pages.ts';
import { firstPaintTags } from './first-paint.ts';
import { addRemarkTransform } from './mdx-loaders.ts';
import { parseOptions } from './options.ts';
import { addStatus } from './status-route.ts';

const NO_DECLARATION: Declaration = {
  version: 1,
  placeholders: [],
  choices: [],
  derived: [],
  conflicts: [],
  presets: [],
};

export function createPlugin(context: LoadContext, givenOptions: unknown): Plugin<Declaration> {
  const { siteDir, i18n, baseUrl } = context;
  const options = parseOptions(givenOptions);
  const { otherDirectives = [] } = options;
  const siteBaseUrl = i18n.localeConfigs[i18n.defaultLocale]?.baseUrl;
  if (siteBaseUrl === undefined) throw new Error('The Lockstep plugin needs Docusaurus 3.10. Upgrade the site first.');
  const storageKey = options.storageKey ?? `lockstep:${siteBaseUrl}`;
  const declarationFile = resolve(siteDir, options.declaration ?? DEFAULT_DECLARATION_PATH);
  const hasDeclaration = options.declaration !== undefined || existsSync(declarationFile);
  const watched = hasDeclaration ? [declarationFile] : [];
  const source = join(packageRoot(), 'src');
  let declaration = NO_DECLARATION;

  return {
    name: 'lockstep',
    getThemePath: () => join(source, 'components/theme'),
    getClientModules: () =>
      ['styles/index.css', 'spark-sql-grammar.ts'].map((file) => join(source, 'components', file)),
    getPathsToWatch: () => watched,
    getDefaultCodeTranslationMessages: () => bundledTexts(i18n.currentLocale),

    loadContent() {
      if (hasDeclaration) declaration = readDeclaration(declarationFile);
      return declaration;
    },

    getTranslationFiles({ content }) {
      const messages = Object.entries(declarationMessages(content)).map(([id, message]) => [id, { message }]);
      return [{ path: 'fields', content: Object.fromEntries(messages) }];
    },

    translateContent({ content, translationFiles: [file] }) {
      return translateDeclaration(content, (id, original) => file?.content[id]?.message ?? original);
    },

    async allContentLoaded({ allContent, actions }) {
      actions.setGlobalData({
        declarations: [allContent.lockstep?.default as Declaration],
        storageKey,
        versions: { [CURRENT]: { declaration: 0, fields: fieldsByRoute(docPages(allContent, context)) } },
        staleSections: await addStatus(context, options, allContent, actions),
      } satisfies SiteData);
    },

    injectHtmlTags: ({ content }) => ({ headTags: firstPaintTags(content, storageKey) }),

    configureWebpack(config, isServer, { getJSLoader }) {
      const remarkOptions = { siteDir, declaration: () => declaration, otherDirectives };
      addRemarkTransform(config.module?.rules ?? [], remarkOptions, watched);
      // The components ship as source, and Docusaurus compiles nothing under node_modules unasked.
      if (!source.split(sep).includes('node_modules')) return {};
      return { module: { rules: [{ test: /\.tsx?$/, include: source, use: [getJSLoader({ isServer })] }] } };
    },

    async postBuild({ outDir }) {
      if (i18n.currentLocale !== i18n.defaultLocale) return;
      await writeFile(join(outDir, 'lockstep-site.json'), JSON.stringify({ version: 1, baseUrl }));
    },
  };
}
