import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { git } from '../check/repository.ts';
import { fence, page } from '../check/site.ts';

// Few originals in many locales: one locale's build is quick, and its status page has hundreds of rows.
const OTHERS = 'ar bg cs da el es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh'.split(' ');
export const LOCALES = [...OTHERS, 'de'];
export const TOPICS = ['bread', 'cake', 'pie', 'scones', 'soup', 'stew', 'tart', 'toast'];
export const BASE = '/kitchen/';
/** In a title, and in a line of code. */
export const MARKUP = '</script><img src=x onerror=alert(1)>';

const FOLDERS = { current: 'docs', 'version-1.0': 'versioned_docs/version-1.0' };
const recipe = (title, call) =>
  page(`---\ntitle: ${JSON.stringify(title)}\n---`, '## Mix {#mix}', '1.', '## Bake {#bake}', fence('js', call));
const translationAt = (locale, folder, topic) => `i18n/${locale}/docusaurus-plugin-content-docs/${folder}/${topic}.md`;

const config = {
  title: 'Kitchen',
  url: 'https://kitchen.example.org',
  baseUrl: BASE,
  future: { faster: { rspackBundler: true, swcJsLoader: true } },
  i18n: {
    defaultLocale: 'en',
    locales: ['en', ...LOCALES],
    // A build of one locale would otherwise give them all the same address.
    localeConfigs: Object.fromEntries(LOCALES.map((locale) => [locale, { baseUrl: `${BASE}${locale}/` }])),
  },
  presets: [['classic', { docs: { routeBasePath: '/' }, blog: false, pages: false }]],
  plugins: [resolve('scripts/plugin.cjs')],
  themeConfig: { navbar: { title: 'Kitchen' }, colorMode: { respectPrefersColorScheme: true } },
};

const originals = (heat) =>
  Object.values(FOLDERS).flatMap((folder) => [
    [`${folder}/index.md`, '# Kitchen\n'],
    ...TOPICS.map((topic) => [`${folder}/${topic}.md`, recipe(topic === 'pie' ? MARKUP : topic, `bake(${heat});`)]),
  ]);

/** Every translation is outdated, but for two damaged German ones. No locale has the home page. */
const translations = () => [
  ...LOCALES.flatMap((locale) =>
    Object.keys(FOLDERS).flatMap((folder) =>
      TOPICS.map((topic) => [translationAt(locale, folder, topic), recipe(`${topic} (${locale})`, 'bake(180);')]),
    ),
  ),
  [translationAt('de', 'version-1.0', 'toast'), recipe('Toast', 'bake(200;')],
  [translationAt('de', 'current', 'pie'), recipe(MARKUP, `backe(200, '${MARKUP}');`)],
];

/** Writes a site with two versions and a history. */
export function writeLargeSite(dir) {
  const commit = (files, date) => {
    for (const [name, text] of files) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      writeFileSync(join(dir, name), text);
    }
    git(dir, ['add', '--all']);
    git(dir, ['commit', '--quiet', '--message', date], date);
  };
  git(dir, ['init', '--quiet']);
  const settings = [
    ['package.json', '{"private": true}'],
    ['versions.json', '["1.0"]'],
    ['docusaurus.config.js', `module.exports = ${JSON.stringify(config)};`],
  ];
  commit([...settings, ...originals(180), ...translations()], '2024-01-01');
  commit(originals(200), '2024-02-01');
  symlinkSync(resolve('node_modules'), join(dir, 'node_modules'), 'junction');
}
