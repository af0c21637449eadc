import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { packageRoot } from '../../src/tutorial/package-root.ts';
import { git, makeRepository } from '../check/repository.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page, translated, type Files } from '../check/site.ts';

afterEach(() => vi.unstubAllEnvs());

const recipe = (heat: number, link = 'other.md#oven') =>
  page(`[A](${link})`, fence('js', `bake(${heat}, dough, tray);`));

function cachedSite() {
  const cache = makeSite();
  vi.stubEnv('LOCKSTEP_CACHE_DIR', cache.dir);
  const others = { 'docs/other.md': '## Oven', [translated('de', 'other.md')]: '## Ofen {#oven}' };
  const site = makeRepository()
    .commit({ [ORIGINAL]: recipe(1), [GERMAN]: recipe(1), ...others })
    .commit({ [ORIGINAL]: recipe(2) });
  const both = async (options = {}) =>
    [JSON.stringify(await site.check({ ...options, cache: true })), JSON.stringify(await site.check(options))] as const;
  const stored = () => join(cache.dir, 'check', readdirSync(join(cache.dir, 'check'))[0] ?? '');
  return { site, cache, both, stored };
}

describe('the cache', () => {
  test('spares the work, gives the same bytes, and lies outside the site', async () => {
    const { site, both } = cachedSite();
    const [cold, plain] = await both();
    const progress: number[] = [];
    const warm = JSON.stringify(await site.check({ cache: true, onProgress: (done) => progress.push(done) }));
    expect([cold, warm]).toEqual([plain, plain]);
    expect(progress).toEqual([2]);
    expect(git(site.dir, ['status', '--porcelain', '--ignored'])).toBe('');
  });

  test.each<[string, Files, object?]>([
    ['the translation', { [GERMAN]: recipe(7) }],
    ['the original', { [ORIGINAL]: recipe(1) }],
    ['another page', { [translated('de', 'other.md')]: '## Ofen' }],
    ['the settings', { 'lockstep.config.json': '{"rules":{"code-changed":"warning"}}' }],
    ['an option', {}, { history: false }],
  ])('notices a change to %s', async (_, files, options) => {
    const { site, both } = cachedSite();
    const [before] = await both();
    site.write(files);
    const [cached, plain] = await both(options);
    expect(cached).toBe(plain);
    expect(cached).not.toBe(before);
  });

  test('notices a new baseline, and history that was rewritten', async () => {
    const { site, both } = cachedSite();
    await both();
    git(site.dir, ['checkout', '--quiet', '--orphan', 'anew']);
    site.commit({});
    const [cached, plain] = await both();
    expect([cached, plain.includes('"cause":"damaged"')]).toEqual([plain, true]);
    await site.check({ updateBaseline: true });
    expect((await site.check({ cache: true })).findings).toEqual([]);
  });

  test.each<[string, (text: string) => string]>([
    ['cut short', (text) => text.slice(0, text.length / 2)],
    ['edited', (text) => text.replace('outdated', 'damaged')],
    ['empty', () => ''],
  ])('changes no finding when it is %s', async (_, spoil) => {
    const { both, stored } = cachedSite();
    await both();
    writeFileSync(stored(), spoil(readFileSync(stored(), 'utf8')));
    const [cached, plain] = await both();
    expect(cached).toBe(plain);
  });

  test('changes no finding when it cannot be written', async () => {
    const { cache, both } = cachedSite();
    cache.write({ check: 'A file where the folder should be' });
    const [cached, plain] = await both();
    expect(cached).toBe(plain);
  });

  test('can be shared by sites and by runs at one time', async () => {
    const { site } = cachedSite();
    const other = makeSite({ [ORIGINAL]: recipe(2), [GERMAN]: recipe(1) });
    const all = (cache: boolean) => Promise.all([site, other, site, other].map((one) => one.check({ cache })));
    const plain = await all(false);
    expect([await all(true), await all(true)]).toEqual([plain, plain]);
  });
});

test('two threads give the bytes that one gives', () => {
  const filler = fence('text', ...Array.from({ length: 4000 }, (_, line) => `Line ${line} of a long listing of words`));
  const pages = (name: (file: string) => string, heat: number) =>
    Object.fromEntries(Array.from({ length: 12 }, (_, at) => [name(`${at}.md`), page(recipe(heat + at, '/'), filler)]));
  const site = makeRepository()
    .commit({ ...pages((file) => `docs/${file}`, 10), ...pages((file) => translated('de', file), 10) })
    .commit(pages((file) => `docs/${file}`, 50));
  const args = [join(packageRoot(), 'dist/lockstep.mjs'), 'check', site.dir, '--format', 'json', '--no-cache'];
  const [one, two] = ['1', '2'].map(
    (threads) =>
      spawnSync(process.execPath, args, { env: { ...process.env, LOCKSTEP_THREADS: threads }, encoding: 'utf8' })
        .stdout,
  );
  expect(JSON.parse(one ?? '').summary.causes.outdated).toBe(12);
  expect(two).toBe(one);
});
