import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { formatHtml } from '../../src/check/report/html/html.ts';
import { contextOf, finding, HOSTILE, hostileFinding, largeSite, resultOf } from '../check/report-samples.ts';
import { launchChromium } from './chromium.ts';
import { axeViolations } from './harness.ts';

const folder = mkdtempSync(join(tmpdir(), 'lockstep-report-'));
let browser;

function save(name, findings, linesOf) {
  const addressOf = (file) => `https://github.test/${encodeURIComponent(file)}`;
  writeFileSync(join(folder, name), formatHtml(resultOf(findings), contextOf({ linesOf, addressOf })));
}

beforeAll(async () => {
  const { findings, linesOf } = largeSite();
  save('large.html', findings, linesOf);
  const hostile = HOSTILE.map((text) => hostileFinding(text));
  save('hostile.html', [...hostile, finding({ cause: 'unknown' })], (file) => file.split('\n'));
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** The page must log nothing, which a breach of its policy would, and load nothing. */
async function open(name, { mayComplain, ...options } = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  const address = pathToFileURL(join(folder, name)).href;
  const complaints = [];
  context.on('console', (entry) => complaints.push(entry.text()));
  context.on('weberror', (error) => complaints.push(error.error().message));
  context.on('request', (request) => request.url().startsWith(address) || complaints.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(complaints.filter((complaint) => !mayComplain?.test(complaint))).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

const expectMatches = (page, text) => expect.poll(() => page.getByRole('status').innerText()).toBe(text);

it('narrows 7,000 findings by each filter, and keeps the filters in its address', async () => {
  const page = await open('large.html');
  await expectMatches(page, '7000 findings on 875 pages');
  await page.getByLabel('Locale', { exact: true }).selectOption('ru');
  await expectMatches(page, '1400 findings on 175 pages');
  await page.getByLabel('Severity').selectOption('error');
  await expectMatches(page, '700 findings on 175 pages');
  await page.getByLabel('Cause').selectOption('damaged');
  await expectMatches(page, '35 findings on 35 pages');
  await page.getByLabel('Search').fill('USEZUSTAND page-15.md');
  await expectMatches(page, '1 finding on 1 page');
  await page.reload();
  await expectMatches(page, '1 finding on 1 page');
  await page.getByLabel('Rule').selectOption('text-changed');
  await expectMatches(page, 'Nothing matches these filters.');
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByLabel('Mended by --fix').selectOption('yes');
  await expectMatches(page, '175 findings on 175 pages');
});

it('sets the filters from the table, and ranks pages by what is left', async () => {
  const page = await open('large.html');
  await page.getByRole('link', { name: '490 outdated in pl' }).click();
  await expectMatches(page, '490 findings on 175 pages');
  expect(await page.locator('.page').first().innerText()).toMatch(/page-1\.md\s+3 outdated/);
});

it('opens a diff and shows more pages by keyboard', async () => {
  const page = await open('large.html');
  for (const key of ['Tab', 'Enter', ...Array(8).fill('Tab'), 'Enter']) await page.keyboard.press(key);
  const entry = page.locator('.entry').first();
  await entry.waitFor();
  expect(await entry.locator('.diff mark').allInnerTexts()).toEqual(['useState', 'useZustand']);
  expect(await entry.innerText()).toMatch(
    /--fix mends it[^]*function example0[^]*No version has this[^]*Copy the code/,
  );
  expect(await entry.getByRole('link').first().getAttribute('href')).toMatch(/page-0\.md\?plain=1#L3$/);

  const closed = page.locator('.entry').last();
  expect(await closed.locator('.diff').count()).toBe(0);
  await closed.locator('summary').press('Space');
  expect(await closed.locator('.diff').innerText()).toContain('function example7');

  await page.getByRole('button', { name: '775 pages left' }).press('Enter');
  expect(await page.locator('.page').count()).toBe(200);
  expect(await page.locator('.page:nth-child(101) > summary:focus').count()).toBe(1);
});

it('shows hostile text as text, and filters by a hostile locale', async () => {
  const page = await open('hostile.html', { viewport: { width: 375, height: 700 } });
  for (const summary of await page.locator('.page > summary').all()) await summary.click();
  await expect.poll(() => page.locator('.body').count()).toBe(HOSTILE.length + 1);
  const shown = await page.locator('#list').textContent();
  for (const text of HOSTILE.slice(0, 4)) expect(shown).toContain(text);
  expect(shown).toContain('a<U+202E>b<U+2066>c<U+001B>[31m<U+0000><U+2028>');
  expect(await page.locator('img, script, [autofocus]').count()).toBe(2);
  expect(await page.evaluate(() => [window.hacked, document.documentElement.scrollWidth])).toEqual([undefined, 375]);
  for (const link of await page.locator('tbody th a').all()) {
    await link.click();
    await expect.poll(() => page.locator('.locale').allTextContents()).toEqual([await link.textContent()]);
  }
});

it('has a policy that refuses markup from strings and any other style', async () => {
  const page = await open('hostile.html', { mayComplain: /Content Security Policy|TrustedHTML/ });
  await expect(page.evaluate(() => (document.body.innerHTML = '<b>'))).rejects.toThrow('TrustedHTML');
  await expect(page.addStyleTag({ content: 'h1 { color: red }' })).rejects.toThrow();
});

it.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 375],
  ['dark', 375],
])('passes axe and fits its window: %s, %i px', async (colorScheme, width) => {
  const page = await open('large.html', { colorScheme, viewport: { width, height: 800 } });
  await page.locator('.page > summary').first().click();
  await page.locator('.diff').first().waitFor();
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

it('lists every page without JavaScript, with the lines of its damage', async () => {
  const page = await open('large.html', { javaScriptEnabled: false });
  expect(await page.getByRole('search').count()).toBe(0);
  expect(new Set(await page.locator('h4').allTextContents()).size).toBe(875);
  expect(await page.locator('pre').first().innerText()).toContain('+ const value = useZustand(page0, 0);');
  await page.getByRole('link', { name: '490 outdated in pl' }).click();
  expect(await page.locator(':target li').first().innerText()).toContain('Lines 9, 15: This line differs');
});
