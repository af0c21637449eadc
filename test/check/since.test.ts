import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { check, type CheckOptions } from '../../src/check/index.ts';
import { git, makeRepository } from './repository.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page, translated, type Files } from './site.ts';

beforeEach(() => void vi.stubEnv('LOCKSTEP_CACHE_DIR', makeSite().dir));
afterEach(() => vi.unstubAllEnvs());

const english = page(
  '# Oven',
  fence('js', 'heat(180);'),
  'Then wait.',
  fence('js', 'wait(20);', 'check();', 'open(door);', 'close();'),
);
/** It has one old slip. */
const german = english.replace('Oven', 'Ofen').replace('Then wait', 'Dann warten').replace('180', '200');
const slipped = german.replace('wait(20)', 'wait(2)');
const other = page('# Dough', fence('py', 'knead(dough)'));
const COMPLETE = { 'lockstep.config.json': '{ "version": 1, "complete": ["de"] }' };
const OTHER = { 'docs/dough.md': other, [translated('de', 'dough.md')]: other.replace('Dough', 'Teig') };

/** A site with old drift on `main`, and a branch checked out. */
function branched(more: Files = {}) {
  const site = makeRepository().commit({ [ORIGINAL]: english, [GERMAN]: german, ...OTHER, ...more });
  git(site.dir, ['checkout', '--quiet', '-b', 'work']);
  return site;
}

/** What is new, which a cold cache and a warm one must agree on. */
async function news({ dir }: { dir: string }, options: CheckOptions = {}) {
  const run = (cache: boolean) => check({ dir, since: 'main', cache, ...options });
  const result = await run(false);
  expect([await run(true), await run(true)]).toEqual([result, result]);
  return result.findings.map(({ locale, file, rule, line }) => `${locale} ${file.split('/').at(-1)}:${line} ${rule}`);
}

function move({ dir }: { dir: string }, from: string, to: string) {
  mkdirSync(dirname(join(dir, to)), { recursive: true });
  renameSync(join(dir, from), join(dir, to));
}

describe('what is new', () => {
  test('a new slip is reported, and the old one only counted', async () => {
    const site = branched();
    expect(await news(site)).toEqual([]);
    expect(await news(site.commit({ [GERMAN]: slipped }))).toEqual(['de page.md:10 code-changed']);
    const { summary } = await site.check({ since: 'main' });
    expect(summary).toMatchObject({ errors: 1, baselined: 0, since: { commit: site.commits[0]!.commit, earlier: 1 } });
  });

  test('a change to the original reports the translations that it outdates', async () => {
    const site = branched({ [translated('fr')]: english }).commit({ [ORIGINAL]: english.replace('(20)', '(25)') });
    expect(await site.findings({ since: 'main' })).toMatchObject([
      { locale: 'de', line: 10, cause: 'outdated', outdatedSince: site.commits[1] },
      { locale: 'fr', line: 10, cause: 'outdated' },
    ]);
  });

  test('a block with old damage that the original moves on from is outdated, and not damaged anew', async () => {
    const site = branched({ [GERMAN]: slipped }).commit({ [ORIGINAL]: english.replace('door', 'door, true') });
    expect(await site.findings({ since: 'main' })).toMatchObject([{ line: 12, cause: 'outdated' }]);
  });

  test('a page with one section in English is reported again when it has two', async () => {
    const [first, second] = ['Let the bread cool on a rack', 'Cut it with a sharp knife'].map(
      (start) => `${start}, and then wait for as long as you can, because it will be much better for it.`,
    );
    const withSections = (one = 'Abkühlen lassen.', two = 'Anschneiden.') => page(english, '## A', one, '## B', two);
    const site = branched({ [ORIGINAL]: withSections(first, second), [GERMAN]: withSections(first) });
    site.commit({ [GERMAN]: withSections(first, second) });
    expect(await news(site)).toEqual([expect.stringContaining('prose-untranslated')]);
    expect(await news(site.commit({ [GERMAN]: withSections(first) }), { since: 'HEAD~' })).toEqual([]);
  });

  test('what the base branch has gained since is not held against this one', async () => {
    const site = branched();
    git(site.dir, ['checkout', '--quiet', 'main']);
    site.commit({ [GERMAN]: german.replace('200', '180') });
    git(site.dir, ['checkout', '--quiet', 'work']);
    expect(await news(site)).toEqual([]);
  });

  test('changes that are not committed count, and so do files that are not added', async () => {
    const site = branched().write({ [GERMAN]: slipped, [translated('fr')]: german });
    expect(await news(site, { since: 'HEAD' })).toEqual(['de page.md:10 code-changed', 'fr page.md:4 code-changed']);
  });

  test('of two like slips, the new one is reported, though it comes first', async () => {
    const original = page(fence('js', 'first(1);'), fence('js', 'second(1);'));
    const site = branched({ [ORIGINAL]: original, [GERMAN]: original.replace('second(1)', 'second(2)') });
    expect(await news(site.commit({ [GERMAN]: original.replaceAll('(1)', '(2)') }))).toEqual([
      'de page.md:2 code-changed',
    ]);
  });

  test('a page that lacks a section is reported again when it comes to lack two', async () => {
    const site = branched({ [ORIGINAL]: page(english, '## Cool', 'Let it cool.') });
    expect(await news(site.commit({ [ORIGINAL]: page(english, '## Cooling', 'Let it cool.') }))).toEqual([]);
    site.commit({ [ORIGINAL]: page(english, '## Cool', 'Let it cool.', '## Serve', 'Cut it.') });
    expect(await news(site)).toEqual([expect.stringContaining('page-incomplete')]);
  });

  test('a baseline still holds, and each finding is counted once', async () => {
    const site = branched();
    site.write({ [GERMAN]: slipped });
    await site.check({ updateBaseline: true });
    site.commit({ [GERMAN]: slipped.replace('door', 'tor') });
    expect(await news(site)).toEqual(['de page.md:12 code-changed']);
    expect((await site.check({ since: 'main' })).summary).toMatchObject({ baselined: 2, since: { earlier: 0 } });
  });

  test('--fix mends only what is new', async () => {
    const site = branched().commit({ [GERMAN]: german.replace('open(door)', 'open(door') });
    await site.check({ since: 'main', fix: true });
    expect(site.read(GERMAN)).toBe(german);
  });
});

describe('old findings stay quiet', () => {
  test('when lines move or line ends change', async () => {
    const site = branched().commit({ [ORIGINAL]: `Hello.\n\n${english}`, [GERMAN]: `Hallo.\n\nJa.\n\n${german}` });
    expect(await news(site)).toEqual([]);
    expect(await news(site.write({ [GERMAN]: german.replaceAll('\n', '\r\n') }))).toEqual([]);
  });

  test('when a page is moved and edited, before it is committed and after', async () => {
    const site = branched();
    move(site, ORIGINAL, 'docs/bake/ofen ü.mdx');
    move(site, GERMAN, translated('de', 'bake/ofen ü.mdx'));
    site.write({ [translated('de', 'bake/ofen ü.mdx')]: slipped });
    expect(await news(site)).toEqual(['de ofen ü.mdx:10 code-changed']);
    expect(await news(site.commit({}))).toEqual(['de ofen ü.mdx:10 code-changed']);
  });

  test("when pages take each other's names", async () => {
    const site = branched();
    site.commit({
      [ORIGINAL]: other,
      [GERMAN]: other,
      'docs/dough.md': english,
      [translated('de', 'dough.md')]: german,
    });
    expect(await news(site)).toEqual([]);
  });

  test('when a locale is renamed, or the whole site moved', async () => {
    const site = branched({ 'i18n/en/code.json': strings({ a: 'A' }), 'i18n/de/code.json': '{}' });
    move(site, 'i18n/de', 'i18n/de-AT');
    expect(await news(site)).toEqual([]);
    for (const folder of ['docs', 'i18n']) move(site, folder, `website/${folder}`);
    expect(await news({ dir: join(site.commit({}).dir, 'website') })).toEqual([]);
  });

  test('when another page or locale is added or deleted', async () => {
    const site = branched({
      [translated('fr')]: german,
      [translated('de', 'a/index.md')]: 'Alt',
      'docs/index.md': 'Hi',
    });
    rmSync(join(site.dir, 'i18n/fr'), { recursive: true });
    site.commit({ 'docs/index.md': null, 'docs/new.md': other, [translated('pl', 'dough.md')]: other });
    expect(await news(site)).toEqual([]);
  });

  test('when a copy of the original is translated, as another locale gains one', async () => {
    const broken = (text: string) => page(text, fence('js', 'extra();'));
    const site = branched({ [GERMAN]: broken('One.\n\nTwo.\n\nThree.'), [ORIGINAL]: 'One.' });
    site.commit({ [GERMAN]: broken('Eins.\n\nZwei.\n\nDrei.'), [translated('fr')]: site.read(GERMAN) });
    expect(await news(site)).toEqual(['fr page.md:7 block-extra']);
  });

  test('in pages that a build makes, and behind a link', async () => {
    const site = makeRepository().commit({ '.gitignore': 'docs/', 'german/page.md': german });
    site.write({ [ORIGINAL]: english });
    mkdirSync(dirname(dirname(join(site.dir, GERMAN))), { recursive: true });
    symlinkSync(join(site.dir, 'german'), dirname(join(site.dir, GERMAN)));
    expect(await news(site)).toEqual([]);
    expect(await news(site.write({ 'german/page.md': slipped }))).toEqual(['de page.md:10 code-changed']);
  });
});

const strings = (messages: Record<string, string>) =>
  JSON.stringify(Object.fromEntries(Object.entries(messages).map(([id, message]) => [id, { message }])));

describe('rules that span files', () => {
  test('a deleted translation is missing, and one that always was is not reported', async () => {
    const site = branched({ ...COMPLETE, 'docs/old.md': 'Old' }).commit({ [GERMAN]: null, 'docs/new.md': 'New' });
    expect(await news(site)).toEqual(['de new.md:1 page-missing', 'de page.md:1 page-missing']);
  });

  test('renaming only the original leaves an orphan, and following it later brings nothing back', async () => {
    const site = branched(COMPLETE).commit({ [ORIGINAL]: null, 'docs/oven.md': english });
    expect(await news(site)).toEqual(['de oven.md:1 page-missing', 'de page.md:1 page-orphaned']);
    move(site, GERMAN, translated('de', 'oven.md'));
    expect(await news(site, { since: 'HEAD' })).toEqual([]);
  });

  test('a deleted original leaves an orphan in a layout with suffixes', async () => {
    const site = makeRepository().commit({ 'a.md': 'A', 'a.de.md': 'A', 'b.md': 'B', 'b.de.md': 'B', 'c.de.md': 'C' });
    const options = { canonical: '.', translations: '**/*.{locale}.md', since: 'HEAD~' };
    expect(await news(site.commit({ 'b.md': null }), options)).toEqual(['de b.de.md:1 page-orphaned']);
  });

  test('a new link to a translated heading is reported on the page that did not change', async () => {
    const site = branched().commit({ [translated('de', 'dough.md')]: page(other, '[Ofen](./page.md#oven)') });
    expect(await news(site)).toContain('de page.md:1 anchor-lost');
    expect(await news(site.commit({ [GERMAN]: `Hallo.\n\n${german}` }), { since: 'HEAD~' })).toEqual([]);
  });

  const importing = (path: string) => page(`import Tip from '${path}';`, '<Tip />');
  const IMPORTS = { 'docs/tip.js': '', 'docs/a.mdx': importing('./tip.js') };

  test('deleting a file breaks the import in a page that did not change', async () => {
    const own = { [translated('de', 'a.mdx')]: importing('./tip.js'), [translated('de', 'tip.js')]: '' };
    const site = branched({ ...IMPORTS, ...own, [translated('fr', 'a.mdx')]: importing('./tip.js') });
    expect(await news(site.commit({ [translated('de', 'tip.js')]: null }))).toEqual(['de a.mdx:1 import-broken']);
  });

  test('moving a page away from what it imports breaks the import', async () => {
    const own = { [translated('de', 'a.mdx')]: importing('./tip.js'), [translated('de', 'tip.js')]: '' };
    const site = branched({ ...IMPORTS, ...own });
    site.write({ 'docs/deep/a.mdx': importing('../tip.js') });
    move(site, translated('de', 'a.mdx'), translated('de', 'deep/a.mdx'));
    expect(await news(site.commit({ 'docs/a.mdx': null }))).toEqual(['de a.mdx:1 import-broken']);
  });

  test('in code.json, a lost slot and a new string are new, and translating some of the rest is not', async () => {
    const [en, de] = ['i18n/en/code.json', 'i18n/de/code.json'];
    const messages = { a: 'Hi {name}', b: 'Yes', c: 'No' };
    const site = branched({ [en]: strings(messages), [de]: strings({ a: 'Hallo {name}' }) });
    expect(await news(site.commit({ [de]: strings({ a: 'Hallo {name}', b: 'Ja' }) }))).toEqual([]);
    site.commit({ [en]: strings({ ...messages, d: 'Maybe' }), [de]: strings({ a: 'Hallo {Name}' }) });
    expect(await news(site)).toEqual(Array(2).fill('de code.json:1 ui-string-missing'));
  });

  test('taking a placeholder out of the declaration is reported on the pages that use it', async () => {
    const declaring = (...names: string[]) => ({
      'docs/lockstep.yaml': JSON.stringify({
        version: 1,
        placeholders: Object.fromEntries(names.map((name) => [name, { label: name, example: 'a' }])),
      }),
    });
    const tutorial = page('<Checklist />', fence('bash', 'ls <oven-name> <tray-name>'));
    const site = branched({ ...declaring('oven-name', 'tray-name'), [ORIGINAL]: tutorial, [GERMAN]: tutorial });
    expect(await news(site.commit(declaring('oven-name')))).toContain('en page.md:4 placeholder-undeclared');
  });

  test('a section is stale once the original changes, or its line in the record does', async () => {
    const [site, record] = [branched(), 'i18n/de/lockstep/accepted.txt'];
    await accept({ dir: site.dir, locales: ['de'] });
    site.commit({}).write({ [ORIGINAL]: english.replace('Then wait', 'Now rest') });
    expect(await news(site, { since: 'HEAD' })).toEqual(['de page.md:1 section-stale']);
    site.commit({}).write({ [record]: site.read(record).replace(/(?<=dough.md#\S* ).*/, '0'.repeat(12)) });
    expect(await news(site, { since: 'HEAD' })).toEqual(['de dough.md:1 section-stale']);
  });
});

describe('more than one repository', () => {
  const BOOKS = { canonical: '../en', translations: '.', locales: ['de'] };

  function twoBooks() {
    const site = makeRepository('de').commit({ 'de/page.md': german });
    site.write({ 'en/page.md': english });
    const [de, en] = [join(site.dir, 'de'), join(site.dir, 'en')];
    for (const args of [
      ['init', '--initial-branch=trunk'],
      ['add', '.'],
      ['commit', '-m', 'Start'],
    ])
      git(en, args);
    return { site, de, en };
  }

  test('the ref may be of either, and the other is compared with its HEAD', async () => {
    const { site, de, en } = twoBooks();
    site.commit({ 'de/page.md': slipped });
    expect(await news({ dir: de }, { ...BOOKS, since: 'main~' })).toEqual(['de page.md:10 code-changed']);
    site.write({ 'en/page.md': english.replace('door', 'hatch') });
    expect(await news({ dir: de }, BOOKS)).toEqual(['de page.md:12 code-changed']);
    git(en, ['commit', '-am', 'Rename']);
    expect(await news({ dir: de }, BOOKS)).toEqual([]);
    expect(await news({ dir: de }, { ...BOOKS, since: 'trunk~' })).toEqual(['de page.md:12 code-changed']);
  });

  test('moving a submodule on reports what that outdates', async () => {
    const { site, de, en } = twoBooks();
    git(de, ['clone', en, 'upstream']);
    site.commit({ 'de/src/page.md': german }).write({ 'de/upstream/page.md': english.replace('door', 'hatch') });
    git(join(de, 'upstream'), ['commit', '-am', 'Rename']);
    const options = { ...BOOKS, canonical: 'upstream', translations: 'src', since: 'main~' };
    site.commit({});
    expect(await news({ dir: de }, options)).toEqual(['de page.md:12 code-changed']);
  });
});

describe('errors name the cause and the cure', () => {
  function clone(...flags: string[]) {
    const [origin, { dir }] = [branched().commit({ [GERMAN]: slipped }), makeSite()];
    git(origin.dir, ['config', 'uploadpack.allowFilter', 'true']);
    git(dir, ['clone', ...flags, `file://${origin.dir}`, '.']);
    return (since: string) => check({ dir, since });
  }

  test.each([
    ['mian', /no branch, tag or commit "mian".*spelling/],
    ['main..work', /no branch, tag or commit/],
    ['main:docs', /no branch, tag or commit/],
    ['--strict', /takes a branch, tag or commit.*"--strict" is none/],
    ['', /takes a branch, tag or commit/],
  ])('for the ref "%s"', async (since, message) => {
    await expect(branched().check({ since })).rejects.toThrow(message);
  });

  test('for a branch that only the remote has', async () => {
    await expect(clone()('main')).rejects.toThrow('Did you mean "origin/main"?');
  });

  test('for a shallow clone', async () => {
    await expect(clone('--depth=1')('origin/main')).rejects.toThrow(/no branch.*shallow clone.*fetch-depth: 0/);
    await expect(clone('--depth=1', '--no-single-branch')('origin/main')).rejects.toThrow(/ends before.*--unshallow/);
  });

  test('for a partial clone', async () => {
    await expect(clone('--filter=blob:none')('origin/main')).rejects.toThrow('clone without --filter');
  });

  test('for a branch with no commit in common', async () => {
    const site = branched();
    git(site.dir, ['checkout', '--quiet', '--orphan', 'fresh']);
    await expect(site.commit({}).check({ since: 'main' })).rejects.toThrow(/shares with "main".*started from/);
  });

  test('without a repository, with a broken one, and without Git', async () => {
    const site = makeSite({ [ORIGINAL]: english, [GERMAN]: german });
    await expect(site.check({ since: 'main' })).rejects.toThrow('needs a Git repository');
    await expect(site.write({ '.git': 'nonsense' }).check({ since: 'main' })).rejects.toThrow('`git status` there');
    vi.stubEnv('PATH', site.dir);
    await expect(site.check({ since: 'main' })).rejects.toThrow('Git, which is not installed');
  });
});
