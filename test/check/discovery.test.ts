import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/check/index.ts';
import { fence, GERMAN, makeSite, ORIGINAL, translated } from './site.ts';

const good = fence('js', 'go(1);');
const bad = fence('js', 'go(2);');
const config = (settings: object) => ({ 'lockstep.config.json': JSON.stringify(settings) });

describe('a Docusaurus site', () => {
  test('needs no configuration, and its config is never run', async () => {
    const pairs = {
      'docs/a.mdx': 'docs/current/a.md',
      'versioned_docs/version-1.0/a.md': 'docs/version-1.0/a.md',
      'blog/2024/post.md': 'blog/2024/post.md',
      'src/pages/about.mdx': 'pages/about.mdx',
      'content/people/team.md': 'docs-community/current/team.md',
      'community_versioned_docs/version-2/team.md': 'docs-community/version-2/team.md',
    };
    const site = makeSite({
      'docusaurus.config.js': "throw 1; ({ defaultLocale: 'fr', id: 'community', path: 'content/people' })",
    });
    for (const [original, name] of Object.entries(pairs)) {
      site.write({ [original]: good, [`i18n/my_pirate/docusaurus-plugin-content-${name}`]: bad });
    }
    const { findings, summary } = await site.check();
    expect(findings.map(({ canonical }) => canonical?.file).sort()).toEqual(Object.keys(pairs).sort());
    expect(summary).toMatchObject({ canonicalLocale: 'fr', locales: { my_pirate: { pages: 6, errors: 6 } } });
  });

  test('is found in a subfolder', async () => {
    const site = makeSite({ [`website/${ORIGINAL}`]: good, [`website/${GERMAN}`]: bad });
    expect(await site.findings()).toMatchObject([{ file: `website/${GERMAN}` }]);
  });

  test('counts an untranslated page, which is an error only in a locale that must be complete', async () => {
    const site = makeSite({ [ORIGINAL]: good, 'docs/new.md': good, [GERMAN]: good, [translated('pl')]: good });
    expect((await site.check()).summary).toMatchObject({ untranslated: 2, errors: 0 });
    expect(await site.write(config({ complete: ['pl'] })).findings()).toMatchObject([
      { rule: 'page-missing', locale: 'pl' },
    ]);
    expect(await site.write(config({ complete: ['pl'], ignore: ['docs/new.md'] })).findings()).toEqual([]);
  });

  test('with a loop of links is checked once', async () => {
    const site = makeSite({ [ORIGINAL]: good, [GERMAN]: bad, 'docs/a/x.txt': '', 'docs/b/x.txt': '' });
    const links = {
      'docs/loop': '.',
      'docs/up': '..',
      'docs/a/to-b': '../b',
      'docs/b/to-a': '../a',
      'docs/self.md': 'self.md',
    };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, join(site.dir, link));
    expect((await site.check()).summary).toMatchObject({ canonicalPages: 1, errors: 1 });
  });
});

test.each([
  ['a folder for each locale', 'content/en', 'content/{locale}', 'content/en/a.md', 'content/zh-cn/a.md'],
  ['locales inside the original', 'docs', 'docs/{locale}', 'docs/guide/a.md', 'docs/zh-cn/guide/a.md'],
  ['a suffix beside the original', 'docs', 'docs/**/*.{locale}.md', 'docs/guide/a.md', 'docs/guide/a.zh-cn.md'],
  ['a suffix on the original too', 'docs', 'docs/**/*.{locale}.md', 'docs/a.en.md', 'docs/a.zh-cn.md'],
  ['a suffix, from the top folder', '.', '**/*.{locale}.md', 'guide/a.md', 'guide/a.zh-cn.md'],
  ['backslashes', 'content\\en', '.\\content\\{locale}', 'content/en/a.md', 'content/zh-cn/a.md'],
  ['single files', 'README.md', 'README.{locale}.md', 'README.md', 'README.zh-cn.md'],
  ['a second repository', 'main/src', 'book-{locale}/src', 'main/src/a.md', 'book-zh-cn/src/a.md'],
])('a pattern serves %s', async (_, canonical, translations, original, translation) => {
  const site = makeSite({ [original]: good, [translation]: bad, 'docs/api/index.md': good, 'docs/index.md': good });
  const { findings, summary } = await site.check({ canonical, translations });
  expect(findings).toMatchObject([{ locale: 'zh-cn', file: translation, canonical: { file: original } }]);
  expect(Object.keys(summary.locales)).toEqual(['zh-cn']);
});

test('the config file sets severities and languages to skip', async () => {
  const site = makeSite({ [ORIGINAL]: good, [GERMAN]: bad });
  expect(await site.write(config({ rules: { 'code-changed': 'warning' } })).findings()).toMatchObject([
    { severity: 'warning' },
  ]);
  expect(await site.write(config({ rules: { 'code-changed': 'off' } })).findings()).toEqual([]);
  expect(await site.write(config({ ignoreLanguages: ['JavaScript'] })).findings()).toEqual([]);
});

test.each([
  [config({ ignores: [] }), {}, 'Unknown key "ignores". Did you mean "ignore"?'],
  [config({ rules: { 'code-change': 'off' } }), {}, 'Did you mean "code-changed"?'],
  [config({ version: 2 }), {}, 'version'],
  [config({ failOn: ['broken'] }), {}, 'failOn'],
  [{}, { failOn: ['damage'] }, 'Did you mean "damaged"?'],
  [config({ ignore: ['docs\\page.md'] }), {}, 'No pages found'],
  [{ 'lockstep.config.json': '{' }, {}, 'not valid JSON'],
  [config({ ignore: ['docs'] }), {}, 'No pages found'],
  [{}, { locales: ['fr'] }, 'No translation "fr" found. The site has: de.'],
  [{}, { canonical: 'docs' }, 'give both'],
  [{}, { canonical: 'doc', translations: '{locale}' }, 'doc does not exist'],
  [{}, { canonical: 'docs', translations: 'nowhere/{locale}' }, 'No translated pages found'],
  [{}, { baseline: 'nowhere.json' }, 'does not exist'],
])('the job is refused, and never passes, with %j %j', async (files, options, message) => {
  const checking = makeSite({ [ORIGINAL]: good, [GERMAN]: good, ...files }).check(options);
  await expect(checking).rejects.toThrow(InputError);
  await expect(checking).rejects.toThrow(message);
});
