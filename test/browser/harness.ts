import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startServer } from '../../src/server/serve.ts';
import { tutorialLocales } from '../../src/tutorial/load.ts';
import { launchChromium } from './chromium.ts';

export const LOCALES = tutorialLocales('.');
export const homeOf = (locale) => (locale === 'en' ? '' : `${locale}/`);
export const message = (locale, id) => JSON.parse(readFileSync(`i18n/${locale}/code.json`, 'utf8'))[id].message;

/** Serves a build as a static host does: files, and one 404 page for everything else. */
export async function staticHost(folder, base = '/') {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    const notFound = () =>
      response.writeHead(404, { 'Content-Type': 'text/html' }).end(readFileSync(`${folder}/404.html`));
    if (!request.url.startsWith(base)) return notFound();
    request.url = request.url.slice(base.length - 1);
    files(request, response, notFound);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close: async () => void server.close() };
}

/**
 * Gives a test file a server and a browser. Every page that it opens must end its test with no console error or
 * warning, no failed request and no request to another origin.
 */
export function useSite(serve = () => startServer({ root: process.cwd(), port: 0 })) {
  let server, browser;
  beforeAll(async () => {
    server = await serve();
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open(path = '', { before, mayComplain, ...options } = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ permissions, reducedMotion: 'reduce', ...options });
    context.setDefaultTimeout(60_000);
    const complaints = [];
    context.on('console', (entry) => ['error', 'warning'].includes(entry.type()) && complaints.push(entry.text()));
    context.on('weberror', (error) => complaints.push(error.error().message));
    context.on(
      'response',
      (response) => response.status() >= 400 && complaints.push(`${response.status()} ${response.url()}`),
    );
    context.on(
      'request',
      (request) => new URL(request.url()).origin === new URL(server.url).origin || complaints.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(complaints.filter((complaint) => !mayComplain?.test(complaint))).toEqual([]);
    });
    const page = await context.newPage();
    await before?.(page);
    await page.goto(server.url + path);
    if (options.javaScriptEnabled !== false) await hydrated(page);
    return page;
  }
  return { open, url: () => server.url };
}

export const hydrated = (page) => page.waitForSelector('html[data-has-hydrated="true"]', { state: 'attached' });
export const field = (page, name) => page.locator(`input[name="${name}"]`);
export const choose = (page, name, option) => page.check(`input[name="${name}"][value="${option}"]`);
export const cell = (page, id) => page.locator(`[data-cell="${id}"]`);
export const codeOf = (page, id) => cell(page, id).locator('pre').first().innerText();

export async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

export async function changeLanguage(page, htmlLang) {
  await page.hover('.navbar__items--right .dropdown');
  await page.click(`.navbar .dropdown a[lang="${htmlLang}"]`);
  await page.waitForSelector(`html[lang="${htmlLang}"][data-has-hydrated="true"]`, { state: 'attached' });
}

export async function copyFrom(block) {
  await block.page().evaluate(() => navigator.clipboard.writeText(''));
  await block.locator('[class*="buttonGroup"] button').last().click();
  const read = () => block.page().evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe('');
  return read();
}

export async function downloadBy(control) {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export async function axeViolations(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map((node) => `${node.html} ${node.failureSummary}`)}`,
  );
}

export const STORAGE_KEY = 'lockstep:/';
export const storedState = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), STORAGE_KEY);
export const chosen = (page, name) =>
  page.locator(`input[name="${name}"]:checked`).evaluateAll(([radio]) => radio?.value);
export const shownCells = (page) =>
  page.locator('[data-cell]:visible').evaluateAll((all) => all.map(({ dataset }) => dataset.cell).join(' '));

/** A `before` for a returning reader. A reload finds what the page has stored since. */
export const returningWith = (state) => (page) =>
  page.addInitScript(
    ([key, text]) => localStorage.getItem(key) === null && localStorage.setItem(key, text),
    [
      STORAGE_KEY,
      typeof state === 'string' ? state : JSON.stringify({ version: 1, values: {}, choices: {}, ticks: {}, ...state }),
    ],
  );

export const importFile = (page, text, encoding = 'utf8') =>
  page.setInputFiles('input[type="file"]', {
    name: 'v.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text, encoding),
  });
