// Adds the plugin to a site that has much of its own. LOCKSTEP_TEST_DOCUSAURUS=3.9.2 installs and tests that release.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { load } from 'cheerio';
import { globSync } from 'tinyglobby';
import { afterAll, expect, it } from 'vitest';
import manifest from '../../package.json';
import { choose, chosen, field, fill, staticHost, storedState, useSite } from '../browser/harness.ts';

const run = promisify(execFile);
const release = process.env.LOCKSTEP_TEST_DOCUSAURUS;
const scratch = mkdtempSync(join(tmpdir(), 'lockstep-neighbour-'));
const radio = join(scratch, 'radio');
afterAll(() => rmSync(scratch, { recursive: true }));

async function install() {
  cpSync('test/package/fixtures/neighbour-site', radio, { recursive: true });
  writeFileSync(join(radio, 'package.json'), '{"private": true}');
  // The package's files, but for the bundled tutorial's site.
  const installed = join(radio, 'node_modules/lockstep-docs');
  mkdirSync(installed, { recursive: true });
  for (const part of ['package.json', ...manifest.files].filter((part) => part !== 'build' && existsSync(part)))
    cpSync(part, join(installed, part), { recursive: true });
  if (!release) return symlinkSync(resolve('node_modules'), join(scratch, 'node_modules'), 'junction');
  const docusaurus = { '@docusaurus/core': release, '@docusaurus/preset-classic': release };
  const dependencies = { ...manifest.dependencies, ...docusaurus, react: '19', 'react-dom': '19' };
  // With or without Lockstep, the progress bar of Docusaurus 3.9 fails with the newest webpack.
  const overrides = release.startsWith('3.9') ? { webpack: '5.105.4' } : {};
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ private: true, dependencies, overrides }));
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--ignore-scripts'], { cwd: scratch });
}

/** Turkish shows the original of each page that it lacks, so one locale has every case. */
async function build(outDir, variables = {}) {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    NO_UPDATE_NOTIFIER: '1',
    DOCUSAURUS_NO_PERSISTENT_CACHE: 'true',
    ...(!release && { WITH_RSPACK: '1' }),
    ...variables,
  };
  const docusaurus = join(scratch, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
  const args = [docusaurus, 'build', '--locale', 'tr', '--no-minify', '--out-dir', outDir];
  return (await run(process.execPath, args, { cwd: radio, env })).stderr;
}

let log;
const site = useSite(async () => {
  await install();
  log = await build('with');
  await build('without', { WITHOUT_LOCKSTEP: '1' });
  return staticHost(join(radio, 'with'));
});
const open = (path, options) => site.open(path, { mayComplain: /favicon|status of 404/, ...options });
const blocksOf = (page) => page.locator('.theme-code-block code').allInnerTexts();
const labelOf = (page, name) => field(page, name).evaluate(({ labels }) => labels[0].textContent);

const TUTORIALS = ['club', 'docs/1.0/guides/tune', 'docs/guides/plain-tutorial', 'docs/guides/tune'];

it('leaves the markup of every page that does not use Lockstep as it was', () => {
  const pagesOf = (folder) => globSync('**/*.html', { cwd: join(radio, folder) }).sort();
  const body = (folder, page) => {
    const html = load(readFileSync(join(radio, folder, page), 'utf8'));
    // The one mark that a site with choices gets on each doc: an empty place for notices, which floats.
    html('.lockstep-notices:empty').remove();
    return html('#__docusaurus').html();
  };
  expect(pagesOf('with')).toEqual(pagesOf('without'));
  const changed = pagesOf('with').filter((page) => body('with', page) !== body('without', page));
  expect(changed.map((page) => page.replace('/index.html', ''))).toEqual(TUTORIALS);
  expect(body('with', 'docs/guides/server/index.html')).toMatch(/data-signed[^]*own-notebook[^]*own-flow/);
});

it('only warns of what may be a slip on such a page', () => {
  expect(log).toContain('docs/guides/server.mdx:9: There is no placeholder <API_KEY>. Did you mean "api-key"?');
  expect(log).toMatch(/i18n\/tr\/.*plain\.md:11: There is no placeholder "istasyon"/);
  expect(log).not.toMatch(/Lockstep.*(ipucu|youtube|Download|reference)/);
});

it("fills a tutorial and its partials, beside the site's own directives and tags", async () => {
  const page = await open('docs/guides/tune');
  await fill(page, { station: 'north', port: '1' });
  expect((await blocksOf(page)).map((code) => code.trim())).toEqual([
    "ping 'north'",
    'ok',
    "echo '<station>' <some-file>",
  ]);
  expect(await page.locator('.own-youtube, .own-download').allInnerTexts()).toEqual(['Watch', '/radio.zip']);
  expect(await page.getAttribute('a:text("Listen")', 'href')).toBe('https://example.org/north/live');
  expect(await page.innerText('[class*=codeBlockTitle]')).toBe('north.log');
  expect(await chosen(page, 'client')).toBe('curl');
  await page.goto(`${site.url()}docs/guides/plain-tutorial`);
  await expect.poll(() => page.innerText('article code[data-signed]')).toBe('north');
});

it('reaches a docs plugin that is listed after it', async () => {
  expect(await (await open('club')).getByRole('checkbox').count()).toBe(1);
});

it('gives a frozen version its own declaration, in its own words', async () => {
  const page = await open('docs/1.0/guides/tune');
  await fill(page, { host: 'old' });
  expect((await blocksOf(page))[0].trim()).toBe("ping 'old' '<station>'");
  expect([await labelOf(page, 'host'), await labelOf(page, 'port')]).toEqual(['Sunucu', 'Bağlantı noktası']);
  await page.click('.lockstep-value');
  expect(await page.getByRole('dialog').getAttribute('aria-label')).toBe('Sunucu');
});

it.each([
  ['without scripts', { javaScriptEnabled: false }],
  ['once it has loaded', {}],
])("opens each version on that version's first option %s", async (_, options) => {
  const shown = async (path) => (await open(path, options)).locator('[data-when-client]:visible').allInnerTexts();
  expect([await shown('docs/1.0/guides/tune'), await shown('docs/guides/tune')]).toEqual([
    ['Use wget.'],
    ['Use curl.'],
  ]);
});

it('loses nothing of one version while the reader works in another', async () => {
  const page = await open('docs/guides/tune');
  await fill(page, { station: 'north', port: '7' });
  await choose(page, 'client', 'go');
  await page.click('text=The page of version 1.0');
  await fill(page, { host: 'old' });
  expect([await field(page, 'port').inputValue(), await chosen(page, 'client')]).toEqual(['7', 'wget']);
  expect(await page.locator('[data-when-client]:visible').allInnerTexts()).toEqual(['Use wget.']);
  await page.click("text=Today's page");
  expect(await field(page, 'station').inputValue()).toBe('north');
  expect(await page.locator('[data-when-client]:visible').allInnerTexts()).toEqual(['Use Go.']);
  expect(await storedState(page)).toMatchObject({
    values: { station: 'north', port: '7', host: 'old' },
    choices: { client: 'go' },
  });
});

it("exports the types of the plugin's options, and both schemas", async () => {
  const program = `import lockstep, { type LockstepOptions, type Options } from 'lockstep-docs/plugin';
    const options: Options = { statusRoute: false, otherDirectives: ['youtube'] };
    // @ts-expect-error There is no such option.
    const wrong: LockstepOptions = { statusPage: false };
    export default [lockstep, options, wrong];`;
  writeFileSync(join(radio, 'use.mts'), program);
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node', '--skipLibCheck', '--lib', 'es5'];
  await run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...flags, 'use.mts'], { cwd: radio });
  const titles =
    "['lockstep', 'lockstep.config'].map((name) => require(`lockstep-docs/${name}.schema.json`).title).join()";
  expect((await run(process.execPath, ['-p', titles], { cwd: radio })).stdout).toBe(
    'lockstep.yaml,lockstep.config.json\n',
  );
});
