import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { downloadBy, homeOf, LOCALES, message, shownCells, staticHost, useSite } from './harness.ts';
import { readDeclaration } from '../../src/tutorial/declaration-file.ts';

const site = useSite(() => staticHost('build'));

it.each(LOCALES)(
  'the %s page loads at most 220 KB of gzipped JavaScript, without notebook writer or search',
  async (locale) => {
    const bodies = [];
    const collect = (blank) =>
      blank.on('response', (response) => response.url().endsWith('.js') && bodies.push(response.body()));
    const page = await site.open(homeOf(locale), { before: collect });
    await page.waitForLoadState('networkidle');
    const scripts = await Promise.all(bodies);
    const size = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
    console.info(`${locale}: ${size} bytes of gzipped JavaScript`);
    expect(size).toBeLessThanOrEqual(220_000);
    expect(scripts.join()).not.toMatch(/Databricks notebook source|pagefind/);
  },
);

it.each([
  ['ru/', 1280],
  ['de/#sql-pool', 375],
  ['#secrets', 1280],
  ['pl/#load', 375],
  ['#your-notebook', 375],
  ['', 1280],
  ['', 375],
  ['?preset=quick', 1280],
  ['?preset=quick#clean-up', 375],
  ['?preset=classic#choose-load', 1280],
  ['#storage-credential', 375],
])('%s shifts by less than 0.05 at %i px with saved values, choices and ticks', async (path, width) => {
  const { placeholders } = readDeclaration('docs/lockstep.yaml');
  const values = Object.fromEntries(placeholders.map(({ name, example }) => [name, example]));
  const choices = { load: 'jdbc', secrets: 'inline', access: 'mount', upload: 'azcopy' };
  const state = { version: 1, values, choices, ticks: { '#data-lake': ['create', 'role'], '#notebook': ['create'] } };
  const watch = (text) => {
    localStorage.setItem('lockstep:/', text);
    window.shift = 0;
    const add = (list) => list.getEntries().forEach((entry) => (window.shift += entry.value));
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true });
  };
  const before = async (blank) => {
    await blank.addInitScript(watch, JSON.stringify(state));
    // Holds React back until the static page has been painted, as a slow network does.
    await blank.route('**/main.*.js', async (route) => {
      await blank.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
      await route.continue();
    });
  };
  const page = await site.open(path, { before, viewport: { width, height: 800 } });
  await page.waitForLoadState('networkidle');
  const shift = await page.evaluate(() => window.shift);
  console.info(`${path} at ${width} px: layout shift ${shift}`);
  expect(shift).toBeLessThan(0.05);
});

it('reads completely on the route of a first visit when JavaScript is off', async () => {
  const withScript = await site.open('pl/');
  const without = await site.open('pl/', { javaScriptEnabled: false });
  const shown = (page) => page.locator('article :is(h2, h3, pre, li):visible').allInnerTexts();
  expect(await shown(without)).toEqual(await shown(withScript));
  expect(await shownCells(without)).toContain('load-jdbc');
  expect(await without.locator('.theme-doc-markdown button:visible').count()).toBe(0);
});

it('offers the other languages in a narrow window when JavaScript is off', async () => {
  const page = await site.open('', { javaScriptEnabled: false, viewport: { width: 375, height: 700 } });
  await page.focus('.navbar .dropdown > a');
  await expect.poll(() => page.isVisible('.navbar a[lang="de"]')).toBe(true);
});

it('offers no Run button on a static host, only a line on how to run locally', async () => {
  const page = await site.open();
  expect(await page.locator('.lockstep-run-button').count()).toBe(0);
  expect(await page.innerText('.lockstep-no-runner')).toContain('run npm start');
});

it('downloads the sample under its own name', async () => {
  const page = await site.open('tr/');
  expect(await downloadBy(page.locator('a[download]'))).toEqual({
    name: 'small_radio_json.json',
    text: readFileSync('static/small_radio_json.json', 'utf8'),
  });
});

it.each(['en', 'pl'])("shows the %s 404 page even where the host knows only the site's first", async (locale) => {
  const page = await site.open(`${homeOf(locale)}nowhere`, { mayComplain: /404/ });
  await page.getByRole('heading', { name: message(locale, 'theme.NotFound.title') }).waitFor();
  await expect.poll(() => page.title()).toContain(message(locale, 'theme.NotFound.title'));
  expect(await page.getAttribute('main a', 'href')).toBe(`/${homeOf(locale)}`);
});
