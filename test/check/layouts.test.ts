import { expect, test } from 'vitest';
import { formatTerminal } from '../../src/check/report/terminal/terminal.ts';
import { fence, makeSite, type Files } from './site.ts';

const [ORIGINAL, BROKEN] = [fence('js', 'go(1);'), fence('js', 'go(2);')];
/** A config that would end the test if it were run. */
const script = (text: string) => `process.exit(9);\n${text}`;

test.each<[string, Files, original: string, translation: string]>([
  ['Starlight', { 'astro.config.mjs': script('starlight({})') }, 'src/content/docs/a.md', 'src/content/docs/de/a.md'],
  ['Starlight', { 'astro.config.ts': script('starlight({})') }, 'src/content/docs/en/a.md', 'src/content/docs/de/a.md'],
  ['VitePress', { 'docs/.vitepress/config.mts': script('') }, 'docs/a.md', 'docs/de/a.md'],
  ['VitePress', { '.vitepress/config/index.ts': script("srcDir: 'src'") }, 'src/en/a.md', 'src/de/a.md'],
  ['Hugo', { 'hugo.toml': '' }, 'content/en/a.md', 'content/de/a.md'],
  ['Hugo', { 'site/config.toml': 'baseURL = "/"' }, 'site/content/a.md', 'site/content/a.de.md'],
  ['Hugo', { 'config/_default/hugo.yaml': '' }, 'content/a.md', 'content.de/a.md'],
  ['MkDocs', { 'mkdocs.yml': '' }, 'docs/a.md', 'docs/a.de.md'],
  ['MkDocs', { 'mkdocs.yml': 'docs_dir: pages' }, 'pages/en/a.md', 'pages/de/a.md'],
  ['MkDocs', { 'docs/en/mkdocs.yml': '' }, 'docs/en/docs/a.md', 'docs/de/docs/a.md'],
])('%s needs no options with %j and %s', async (name, config, original, translation) => {
  const result = await makeSite({ ...config, [original]: ORIGINAL, [translation]: BROKEN }).check();
  expect(result.findings).toMatchObject([{ file: translation, locale: 'de', canonical: { file: original } }]);
  expect(formatTerminal(result)).toContain(`Found the layout of ${name}: originals in `);
});

test.each<[Files, string]>([
  [{ 'hugo.toml': 'defaultContentLanguage = "pl"' }, 'content'],
  [
    { 'mkdocs.yml': 'languages:\n  - locale: en\n    name: A\n  - name: B\n    default: true\n    locale: pl\n' },
    'docs',
  ],
  [
    { 'mkdocs.yml': `languages:\n  - locale: en\n${'    a: b\n \n'.repeat(200)}  - locale: pl\n    default: true\n` },
    'docs',
  ],
])("the original's locale comes from the config (%#)", async (config, folder) => {
  const site = makeSite({ ...config, [`${folder}/pl/a.md`]: ORIGINAL, [`${folder}/en/a.md`]: BROKEN });
  expect(await site.findings()).toMatchObject([{ locale: 'en' }]);
});
