import { expect, onTestFinished, test, vi } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { addStatus } from '../../src/plugin/status-route.ts';
import { git, makeRepository } from '../check/repository.ts';
import { fence, makeSite, page, translated } from '../check/site.ts';

const guide = (code, frontMatter = '') =>
  `${frontMatter}${page('# Guide', 'Hi.', '## Run {#run}', 'Go.', fence('js', code))}`;
const FILES = {
  'docs/a.md': guide('go(1);'),
  'docs/b.md': guide('go(2);'),
  [translated('de', 'a.md')]: guide('geh(1);'),
};
const doc = (name, more = {}) => ({ source: `@site/docs/${name}.md`, permalink: `/kb/${name}`, title: name, ...more });

/** Calls the plugin as Docusaurus does for one locale. */
async function build(site, { options = {}, docs = [doc('a'), doc('b')], content = {}, config = {}, i18n = {} } = {}) {
  vi.stubEnv('LOCKSTEP_CACHE_DIR', makeSite().dir);
  const written = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  onTestFinished(() => void vi.unstubAllEnvs());
  const context = {
    siteDir: site.dir,
    baseUrl: '/kb/',
    siteConfig: { plugins: [], staticDirectories: ['static'], ...config },
    i18n: { defaultLocale: 'en', currentLocale: 'en', locales: ['en', 'de'], localeConfigs: {}, path: 'i18n', ...i18n },
  };
  const version = { versionName: 'current', label: 'Next', contentPath: `${site.dir}/docs`, docs };
  const allContent = { 'docusaurus-plugin-content-docs': { default: { loadedVersions: [version] } }, ...content };
  const routes = [];
  const stale = await addStatus(context, options, allContent, { addRoute: (route) => routes.push(route) });
  const warnings = written.mock.calls.join('');
  written.mockRestore();
  return { routes, stale, warnings, summary: routes[0]?.props.summary };
}

const blog = { blog: { default: { blogListPaginated: [{ metadata: { permalink: '/kb/status/' } }] } } };
test.each([
  ['docs/status.md', {}, { docs: [doc('a'), doc('status')] }],
  ['a generated page', {}, { content: blog }],
  ['static/status/index.html', { 'static/status/index.html': '' }, {}],
  ['static/status.html', { 'static/status.html': '' }, {}],
  ['a redirect', {}, { config: { plugins: [['redirects', { redirects: [{ from: ['/status'], to: '/a' }] }]] } }],
])('the site keeps its own route: %s', async (owner, files, given) => {
  const site = makeSite({ ...FILES, ...files });
  const { routes, warnings } = await build(site, given);
  expect(routes).toEqual([]);
  expect(warnings).toMatch(`(${owner})`);
  expect(warnings).toMatch('statusRoute');
  const moved = await build(site, { ...given, options: { statusRoute: '/translations' } });
  expect([moved.routes[0].path, moved.warnings]).toEqual(['/kb/translations', '']);
});

test.each([
  ['lockstep.config.json', { 'lockstep.config.json': '{' }, {}],
  ['has them in locales', {}, { i18n: { path: 'locales' } }],
])('a check that fails gives a warning and a page that has no summary: %s', async (cause, files, given) => {
  const { routes, summary, warnings } = await build(makeSite({ ...FILES, ...files }), given);
  expect([routes.length, summary]).toEqual([1, undefined]);
  expect(warnings).toMatch(cause);
});

test('a site with no other locale, or with no pages, gets a page and no warning', async () => {
  for (const built of [
    await build(makeSite(FILES), { i18n: { locales: ['en'] } }),
    await build(makeSite(), { docs: [] }),
  ])
    expect(built).toMatchObject({ warnings: '', summary: { listed: 0 } });
});

test('nothing is said of a draft, an unlisted or excluded page, an unused partial, or a version that is not built', async () => {
  const names = ['draft', 'unlisted', 'excluded', '_part', '_parts/inner', '_private/plan'];
  const site = makeSite({ ...FILES, 'versioned_docs/version-1/_part.md': '', 'versioned_docs/version-1/a.md': '' });
  for (const name of names)
    site.write({ [`docs/${name}.md`]: guide('a;'), [translated('de', `${name}.md`)]: guide('b;') });
  site.write({
    'docs/b.md': guide('go(2);', "import Part from './_part.md';\n\n"),
    'docs/_part.md': guide('a;', 'import Inner, { toc } from "@site/docs/_parts/inner.md";\n\n'),
    'docs/draft.md': guide('a;', "import Plan from './_private/plan.md';\n\n"),
  });
  const docs = [doc('a'), doc('b'), doc('draft', { draft: true }), doc('unlisted', { unlisted: true })];
  const { summary } = await build(site, { docs });
  expect(summary.opening.originals.map(({ file, route }) => [file, route]).sort()).toEqual([
    ['docs/_part.md', undefined],
    ['docs/_parts/inner.md', undefined],
    ['docs/a.md', 'a'],
    ['docs/b.md', 'b'],
  ]);
  expect(summary.locales).toMatchObject([{ locale: 'de', checked: 3, untranslated: 1 }]);
});

test('a translation whose front matter moves it is not linked to', async () => {
  const site = makeSite({
    ...FILES,
    'docs/b.md': guide('go(2);', '---\nslug: /b\n---\n'),
    [translated('de', 'b.md')]: guide('geh(2);', '---\nslug: "/b"\n---\n'),
    [translated('de', 'a.md')]: guide('geh(1);', '---\nslug: /anfang\n---\n'),
  });
  const { originals } = (await build(site)).summary.opening;
  expect(Object.fromEntries(originals.map(({ route, elsewhere }) => [route, elsewhere]))).toEqual({ a: ['de'] });
});

test('a locale is found in the folder that its config names', async () => {
  const i18n = { locales: ['en', 'de-AT'], localeConfigs: { 'de-AT': { path: 'de' } } };
  expect((await build(makeSite(FILES), { i18n })).summary.locales).toMatchObject([{ locale: 'de', checked: 1 }]);
});

test('stale sections get their notices with no status page too', async () => {
  const site = makeSite(FILES);
  const given = { options: { statusRoute: false }, i18n: { currentLocale: 'de' } };
  expect((await build(site, given)).stale).toEqual({});
  await accept({ dir: site.dir, locales: ['de'] });
  site.write({ 'docs/a.md': guide('go(1);').replace('Go.', 'Wait.') });
  expect(await build(site, given)).toMatchObject({ routes: [], stale: { a: { run: 'run' } } });
});

test('a shallow clone says how to get the history', async () => {
  const origin = makeRepository().commit({ 'docs/a.md': guide('go(0);') });
  origin.commit({ ...FILES, [translated('de', 'a.md')]: guide('go(0);') });
  const clone = makeSite();
  git(clone.dir, ['clone', '--quiet', '--depth=1', `file://${origin.dir}`, '.']);
  expect((await build(origin)).summary).toMatchObject({ kinds: ['outdated'], historyAdvice: [] });
  const { kinds, historyAdvice } = (await build(clone)).summary;
  expect([kinds, historyAdvice.join()]).toEqual([['unknown'], expect.stringContaining('git fetch --unshallow')]);
});
