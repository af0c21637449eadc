import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import { afterAll, expect, it } from 'vitest';
import { axeViolations, hydrated, message, staticHost, useSite } from './harness.ts';
import { BASE, LOCALES, MARKUP, TOPICS, writeLargeSite } from './large-site.ts';

const dir = mkdtempSync(join(tmpdir(), 'lockstep-large-'));
afterAll(() => rmSync(dir, { recursive: true }));

const site = useSite(async () => {
  writeLargeSite(dir);
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    NO_UPDATE_NOTIFIER: '1',
    LOCKSTEP_CACHE_DIR: join(dir, 'cache'),
  };
  const args = ['node_modules/@docusaurus/core/bin/docusaurus.mjs', 'build', '--locale', 'de', '--no-minify'];
  await promisify(execFile)(process.execPath, args, { cwd: dir, env });
  return staticHost(join(dir, 'build/de'), `${BASE}de/`);
});

const PHONE = { width: 375, height: 700 };
const DATA = /lockstep-status\/\w+\.json/;
/** In each version, the home page too. */
const ROWS_IN_LOCALE = 2 * (TOPICS.length + 1);

const open = (query = '', options = {}) => site.open(`status${query}`, { mayComplain: /favicon|of 404/, ...options });
const built = (file) => readFileSync(join(dir, 'build/de', file), 'utf8');
const german = (id) => message('de', `lockstep.status.${id}`);
const rowsOf = (page) => page.locator('.lockstep-page');
const countOn = (page) => () => page.innerText('.lockstep-pages__count');
const namesOn = (page) =>
  rowsOf(page).evaluateAll((rows) =>
    rows.map((row) =>
      ['locale', 'version', 'title'].map((part) => row.querySelector(`.lockstep-page__${part}`).textContent).join(' '),
    ),
  );

it.each([
  ['a wide window', {}],
  ['a phone', { viewport: PHONE }],
])('opens small on %s, and fetches no data', async (_, options) => {
  const requests = [];
  const page = await open('', { ...options, before: (own) => own.on('request', (sent) => requests.push(sent.url())) });
  expect(await countOn(page)()).toBe(`${LOCALES.length * ROWS_IN_LOCALE} Seiten`);
  expect(Buffer.byteLength(built('status/index.html'))).toBeLessThan(100_000);
  const { scrollHeight, scrollWidth } = await page.evaluate(() => {
    const { scrollHeight, scrollWidth } = document.documentElement;
    return { scrollHeight, scrollWidth };
  });
  expect(scrollHeight).toBeLessThan(6000);
  expect(scrollWidth).toBe(page.viewportSize().width);
  expect(requests.filter((url) => DATA.test(url))).toEqual([]);
});

it('puts the worst locale and pages first, each with its version and cause', async () => {
  const page = await open();
  const worst = page.locator('.lockstep-locales tbody tr').first();
  expect(await worst.locator('th, td').allInnerTexts()).toEqual(['Deutsch de', '16/18', '2', '14', '2']);
  expect((await namesOn(page)).slice(0, 2)).toEqual(['de 1.0 Toast', `de Next ${MARKUP}`]);
  expect(await rowsOf(page).first().locator('.lockstep-page__tally > *').allInnerTexts()).toEqual([
    german('harm.breaks-code'),
    `${german('kind.damaged')}: 1`,
  ]);
});

it("suggests starting a record for the reader's own locale", async () => {
  expect(await (await open()).innerText('main')).toContain('lockstep accept --locale de');
});

it('filters from the table and the form, and keeps the filters in the address', async () => {
  const page = await open();
  await page.click('tr[data-locale="ja"] a:has([data-kind="outdated"])');
  await expect.poll(countOn(page)).toBe('16 Seiten');
  await page.selectOption('select[name="version"]', { label: '1.0' });
  await expect.poll(countOn(page)).toBe('8 Seiten');
  await page.getByRole('searchbox').pressSequentially('SCONES');
  await expect.poll(() => namesOn(page)).toEqual(['ja 1.0 scones (de)']);
  await page.reload();
  await hydrated(page);
  await expect.poll(() => namesOn(page)).toEqual(['ja 1.0 scones (de)']);
  await expect
    .poll(() => rowsOf(page).innerText())
    .toContain('lockstep diff --locale ja --section versioned_docs/version-1.0/scones.md');
  expect(await page.getAttribute(`a:text("${german('openTranslation')}")`, 'href')).toBe(`${BASE}ja/scones`);
  await page.getByRole('button', { name: german('clear') }).click();
  await expect.poll(() => rowsOf(page).count()).toBe(20);
});

it("searches the lines that differ, and shows a page's markup as text", async () => {
  const page = await open('?text=backe');
  await expect.poll(() => namesOn(page)).toEqual([`de Next ${MARKUP}`]);
  expect(await page.innerText('.lockstep-diff [data-side="translation"]')).toContain(`backe(200, '${MARKUP}');`);
  expect(await page.locator('main img').count()).toBe(0);
});

it('opens a page and adds rows by keyboard', async () => {
  const page = await open();
  await page.getByRole('button', { name: german('clear') }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const lines = page.locator('.lockstep-diff :is([data-side="original"], [data-side="translation"]) > :last-child');
  await expect.poll(() => lines.allInnerTexts()).toEqual(['bake(200);', 'bake(200;']);
  await page.locator('.lockstep-pages .lockstep-button').press('Enter');
  await expect.poll(() => rowsOf(page).count()).toBe(120);
  expect(await rowsOf(page).nth(20).locator('summary:focus').count()).toBe(1);
});

it('says when details cannot be loaded, and tries again', async () => {
  const before = (own) => own.route(DATA, (route) => route.abort(), { times: 1 });
  const page = await open('', { before, mayComplain: /favicon|Failed to load/ });
  await rowsOf(page).first().click();
  await expect.poll(() => rowsOf(page).first().innerText()).toContain(german('loadFailed'));
  await page.getByRole('button', { name: german('retry') }).click();
  await expect.poll(() => rowsOf(page).first().innerText()).toContain('bake(200;');
});

it.each(['light', 'dark'])('axe finds nothing in the %s scheme, with a page and its sections open', async (scheme) => {
  const page = await open('', { colorScheme: scheme });
  await rowsOf(page).first().click();
  await page.click(`summary:has-text("${german('sections')}")`);
  await page.waitForSelector('.lockstep-sections');
  expect(await axeViolations(page)).toEqual([]);
});

it('lists the worst pages without JavaScript, and offers no control that would do nothing', async () => {
  const page = await open('', { javaScriptEnabled: false });
  expect(await rowsOf(page).count()).toBe(20);
  expect(await page.locator('main :is(input, select, button, table a):visible').count()).toBe(0);
  expect(await page.innerText('main')).toContain('lockstep check --format html');
  await rowsOf(page).first().click();
  await page.click(`a:text("${german('openTranslation')}"):visible`);
  expect(await page.innerText('h1')).toBe('Toast');
});

it('stays out of the sitemap and of search engines', () => {
  expect(built('sitemap.xml')).toContain(`${BASE}de/toast`);
  expect(built('sitemap.xml')).not.toContain('status');
  expect(built('status/index.html')).toMatch(/<meta[^>]* name="robots" content="noindex/);
});

it('adds neither its code, its data nor its style to other pages', () => {
  const loaded = built('toast/index.html').match(/assets\/(?:js|css)\/[^"]+/g);
  const holdsStatus = (file) => /lockstep-pages|lockstep-status\//.test(built(file));
  expect(loaded.length).toBeGreaterThan(2);
  expect(loaded.filter(holdsStatus)).toEqual([]);
  expect(globSync('assets/js/*.js', { cwd: join(dir, 'build/de') }).filter(holdsStatus)).toHaveLength(2);
});
