import type { Options, ThemeConfig } from '@docusaurus/preset-classic';
import type { Config } from '@docusaurus/types';
import footer from './i18n/en/docusaurus-theme-classic/footer.json';
import leanLoading from './src/plugin/lean-loading.ts';
import { prismTheme } from './src/theme/prism-theme.ts';

const locales = {
  en: { label: 'English' },
  pl: { label: 'Polski' },
  ru: { label: 'Русский' },
  pt: { label: 'Português', htmlLang: 'pt-PT' },
  tr: { label: 'Türkçe' },
  de: { label: 'Deutsch' },
};

const config: Config = {
  title: 'Lockstep',
  favicon: 'img/logo.svg',
  url: process.env.LOCKSTEP_SITE_URL || 'http://localhost:3000',
  baseUrl: process.env.LOCKSTEP_BASE_URL || '/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  // With the bundler's cache, a second build of the same tree names its variables, and so its files, differently.
  future: { v4: true, faster: { rspackPersistentCache: false } },
  // The automatic namespace differs by locale, so the colour scheme would not survive a change of language.
  storage: { namespace: false },
  i18n: { defaultLocale: 'en', locales: Object.keys(locales), localeConfigs: locales },
  markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
  clientModules: ['./src/theme/keep-section.ts'],
  presets: [
    [
      'classic',
      {
        docs: { routeBasePath: '/', sidebarPath: false, exclude: ['manual/**'], breadcrumbs: false },
        blog: false,
        pages: false,
        theme: { customCss: ['./src/css/site.css', './src/css/search.css'] },
      } satisfies Options,
    ],
  ],
  plugins: ['./scripts/plugin.cjs', './scripts/search-plugin.cjs', leanLoading],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    tableOfContents: { maxHeadingLevel: 2 },
    navbar: {
      title: 'Lockstep',
      logo: { src: 'img/logo.svg', alt: '', width: 32, height: 32 },
      items: [
        { to: '/', label: 'Tutorial', position: 'left', exact: true },
        { to: '/status', label: 'Translation status', position: 'left' },
        { type: 'localeDropdown', position: 'right' },
      ],
    },
    footer: { copyright: footer.copyright.message },
    // `leanLoading` leaves out every grammar that is not listed here. Scala's extends Java's, which extends `clike`.
    prism: {
      theme: prismTheme,
      darkTheme: prismTheme,
      additionalLanguages: ['clike', 'java', 'scala', 'python', 'sql', 'bash'],
    },
  } satisfies ThemeConfig,
};

export default config;
