import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { fingerprint } from '../../scripts/setup/fingerprint.mjs';
import { tutorialFile } from '../../src/tutorial/load.ts';
import { axeViolations, changeLanguage, codeOf, downloadBy, fill, message, staticHost, useSite } from './harness.ts';

const copy = mkdtempSync(join(tmpdir(), 'lockstep-site-'));
afterAll(() => rmSync(copy, { recursive: true }));

function edit(file, from, to) {
  const text = readFileSync(join(copy, file), 'utf8');
  expect(text).toContain(from);
  writeFileSync(join(copy, file), text.replace(from, to));
}

async function build(outDir) {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    NO_UPDATE_NOTIFIER: '1',
    LOCKSTEP_SITE_URL: 'https://docs.example.org',
    LOCKSTEP_BASE_URL: '/guides/etl/',
  };
  const docusaurus = 'node_modules/@docusaurus/core/bin/docusaurus.mjs';
  const args = [docusaurus, 'build', '--locale', 'en', '--locale', 'pl', '--out-dir', outDir];
  await promisify(execFile)(process.execPath, args, { cwd: copy, env });
}

// One build serves all these tests: an edited copy of the site, under a sub-path.
const site = useSite(async () => {
  const parts = [
    'docs',
    'i18n',
    'src',
    'scripts',
    'static',
    'dist',
    'docusaurus.config.ts',
    'package.json',
    'lockstep.config.json',
  ];
  for (const part of parts) cpSync(part, join(copy, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  edit(tutorialFile('en'), 'after 30 minutes of inactivity', 'after an hour of inactivity');
  edit(tutorialFile('ru'), 'listeners.show()', 'listeners.shov()');
  rmSync(join(copy, tutorialFile('tr')));
  await build('build');
  return staticHost(join(copy, 'build'), '/guides/etl/');
});

it('shows stale, broken and missing sections on the status page, each with the command that mends it', async () => {
  const page = await site.open('status');
  const at = (locale, section) => page.locator(`td[data-locale="${locale}"][data-section="${section}"] a`);
  const states = [at('pl', 'create-cluster'), at('pl', 'extract'), at('ru', 'select-columns'), at('tr', 'extract')];
  expect(await Promise.all(states.map((state) => state.innerText()))).toEqual([
    'Stale',
    'Current',
    'Broken',
    'Missing',
  ]);
  const details = async (state) => page.innerText(await state.getAttribute('href'));
  expect(await details(states[0])).toContain('lockstep accept --locale pl --section create-cluster');
  expect(await details(states[2])).toMatch(/index\.mdx:\d+[^]*\+ listeners\.shov[^]*lockstep check --locale ru --fix/);
  expect(await axeViolations(page)).toEqual([]);
});

it('puts a notice on the stale section of the translation, which leads to the English one', async () => {
  const page = await site.open('pl/');
  expect(await page.locator('.lockstep-stale').count()).toBe(1);
  expect(await page.innerText('#create-cluster + .lockstep-stale')).toContain(message('pl', 'lockstep.stale.notice'));
  await page.click('.lockstep-stale a');
  await page.waitForURL(`${site.url()}#create-cluster`);
  expect(await page.locator('.lockstep-stale').count()).toBe(0);
});

it('works under a sub-path: addresses, values, language menu, downloads and search', async () => {
  const page = await site.open();
  expect(await page.getAttribute('link[hreflang="pl"]', 'href')).toBe('https://docs.example.org/guides/etl/pl/');
  await fill(page, { 'user-name': 'me' });
  await changeLanguage(page, 'pl');
  expect(await codeOf(page, 'load-jdbc')).toContain('"me"');
  expect((await downloadBy(page.locator('a[download]'))).text).toContain('firstName');
  expect((await downloadBy(page.locator('.lockstep-notebook button').first())).text).toContain('"me"');
  await page.keyboard.press('Control+K');
  await page.getByRole('searchbox').fill('4060');
  await page.click('.search-dialog a');
  await page.waitForURL(`${site.url()}pl/#load-fails`);
});

it('gives the same files when the same tree is built again', async () => {
  await build('again');
  expect(fingerprint(join(copy, 'again'), ['.'])).toBe(fingerprint(join(copy, 'build'), ['.']));
});
