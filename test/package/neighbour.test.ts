// Adds the plugin to a site that has much of its own.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { load } from 'cheerio';
import { globSync } from 'tinyglobby';
import { afterAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json';
import { choose, chosen, field, fill, staticHost, useSite } from '../browser/harness.ts';

const run = promisify(execFile);
const WITH_RSPACK = { WITH_RSPACK: '1' };
const TUTORIALS = ['club', 'docs/1.0/guides/tune', 'docs/guides/plain-tutorial', 'docs/guides/tune'];
const blocksOf = (page) => page.locator('.theme-code-block code').allInnerTexts();
const labelOf = (page, name) => field(page, name).evaluate(({ labels }) => labels[0].textContent);

/** Copies the package's files, but for the bundled tutorial's site. */
function installLockstep(dir) {
  const installed = join(dir, 'node_modules/lockstep-docs');
  for (const part of ['package.json', ...manifest.files].filter((part) => part !== 'build' && existsSync(part)))
    cpSync(part, join(installed, part), { recursive: true });
  // Where a site has several copies of these, pnpm may give us one that the theme does not use.
  for (const name of ['@docusaurus/plugin-content-docs', '@docusaurus/theme-common', 'prism-react-renderer']) {
    const copy = join(installed, 'node_modules', name);
    mkdirSync(copy, { recursive: true });
    writeFileSync(join(copy, 'package.json'), '{"exports": {".": "./index.js", "./*": "./index.js"}}');
    writeFileSync(join(copy, 'index.js'), `throw new Error('This is the wrong copy of ${name}.');`);
  }
}

const linkOwnDocusaurus = (folder) => symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');

async function installOldestDocusaurus(folder) {
  const docusaurus = { '@docusaurus/core': '3.9.2', '@docusaurus/preset-classic': '3.9.2' };
  const dependencies = { ...manifest.dependencies, ...docusaurus, react: '19', 'react-dom': '19' };
  // With or without Lockstep, the progress bar of Docusaurus 3.9 fails with the newest webpack.
  const overrides = { webpack: '5.105.4' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies, overrides }));
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--ignore-scripts'], { cwd: folder });
}

/** Turkish shows the original of each page that it lacks, so one locale has every case. Gives the warnings. */
async function build(dir, outDir, variables) {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    NO_UPDATE_NOTIFIER: '1',
    DOCUSAURUS_NO_PERSISTENT_CACHE: 'true',
    ...variables,
  };
  const docusaurus = join(dir, '../node_modules/@docusaurus/core/bin/docusaurus.mjs');
  const args = [docusaurus, 'build', '--locale', 'tr', '--no-minify', '--out-dir', outDir];
  return (await run(process.execPath, args, { cwd: dir, env })).stderr;
}

function useRadioSite(installDocusaurus, variables = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'lockstep-neighbour-'));
  const radio = { dir: join(scratch, 'radio'), log: '' };
  afterAll(() => rmSync(scratch, { recursive: true }));
  const site = useSite(async () => {
    cpSync('test/package/fixtures/neighbour-site', radio.dir, { recursive: true });
    writeFileSync(join(radio.dir, 'package.json'), '{"private": true}');
    installLockstep(radio.dir);
    await installDocusaurus(scratch);
    radio.log = await build(radio.dir, 'with', variables);
    return staticHost(join(radio.dir, 'with'), '/radio/');
  });
  return Object.assign(radio, { site });
}

describe('with Docusaurus 3.10 and Rspack', () => {
  const radio = useRadioSite(linkOwnDocusaurus, WITH_RSPACK);
  itWorksBesideTheSite(radio);

  it('leaves the markup of every page that does not use Lockstep as it was', async () => {
    await build(radio.dir, 'without', { ...WITH_RSPACK, WITHOUT_LOCKSTEP: '1' });
    const pagesOf = (folder) => globSync('**/*.html', { cwd: join(radio.dir, folder) }).sort();
    const body = (folder, page) => {
      const html = load(readFileSync(join(radio.dir, folder, page), 'utf8'));
      // The one mark that a site with choices gets on each doc: an empty place for notices, which floats.
      html('.lockstep-notices:empty').remove();
      return html('#__docusaurus').html();
    };
    expect(pagesOf('with')).toEqual(pagesOf('without'));
    const changed = pagesOf('with').filter((page) => body('with', page) !== body('without', page));
    expect(changed.map((page) => page.replace('/index.html', ''))).toEqual(TUTORIALS);
    expect(body('with', 'docs/guides/server/index.html')).toMatch(
      /own-block[^]*data-signed[^]*own-notebook[^]*own-flow[^]*data-beside="own-block"[^]*own-next-step/,
    );
  });

  it("exports the types of the plugin's options, and both schemas", async () => {
    const program = `import lockstep, { type LockstepOptions, type Options } from 'lockstep-docs/plugin';
    const options: Options = { statusRoute: false, otherDirectives: ['youtube'] };
    // @ts-expect-error There is no such option.
    const wrong: LockstepOptions = { statusPage: false };
    export default [lockstep, options, wrong];`;
    writeFileSync(join(radio.dir, 'use.mts'), program);
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node', '--skipLibCheck', '--lib', 'es5'];
    await run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...flags, 'use.mts'], { cwd: radio.dir });
    const titles =
      "['lockstep', 'lockstep.config'].map((name) => require(`lockstep-docs/${name}.schema.json`).title).join()";
    expect((await run(process.execPath, ['-p', titles], { cwd: radio.dir })).stdout).toBe(
      'lockstep.yaml,lockstep.config.json\n',
    );
  });
});

describe('with Docusaurus 3.9 and webpack', () => itWorksBesideTheSite(useRadioSite(installOldestDocusaurus)));

function itWorksBesideTheSite(radio) {
  const open = (path, options) => radio.site.open(path, { mayComplain: /favicon|status of 404/, ...options });

  it('only warns of what may be a slip on such a page', () => {
    expect(radio.log).toContain('docs/guides/server.mdx:9: There is no placeholder <API_KEY>. Did you mean "api-key"?');
    expect(radio.log).toMatch(/i18n\/tr\/.*plain\.md:11: There is no placeholder "istasyon"/);
    expect(radio.log).not.toMatch(/Lockstep.*(ipucu|youtube|Download|next-step|reference)/);
  });

  it('leaves the site its own status page and its own colours', async () => {
    const page = await open('status');
    expect(await page.innerText('h1')).toBe('Transmitter status');
    expect(radio.log).toContain('The site has its own page at "status"');
    expect(await page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--lockstep-panel'))).toBe(
      'teal',
    );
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
    await page.goto(`${radio.site.url()}docs/guides/plain-tutorial`);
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
    expect(await page.evaluate(() => JSON.parse(localStorage.getItem('lockstep:/radio/')))).toMatchObject({
      values: { station: 'north', port: '7', host: 'old' },
      choices: { client: 'go' },
    });
  });
}
