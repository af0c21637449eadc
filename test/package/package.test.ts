import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { choose, copyFrom, downloadBy, field, fill, staticHost, useSite } from '../browser/harness.ts';

const run = promisify(execFile);
const scratch = mkdtempSync(join(tmpdir(), 'lockstep-package-'));
const garden = join(scratch, 'garden');
const bin = join(garden, 'node_modules/.bin/lockstep');
const lockstep = (...args) => spawnSync(bin, args, { cwd: garden, encoding: 'utf8' });

beforeAll(async () => {
  const { stdout } = await run('npm', ['pack', '--json', '--pack-destination', scratch], { maxBuffer: 1e8 });
  const [{ filename }] = Object.values(JSON.parse(stdout));
  cpSync('test/package/fixtures/garden-site', garden, { recursive: true });
  writeFileSync(join(garden, 'package.json'), '{"private": true}');
  await run('npm', ['install', '--prefer-offline', '--no-audit', join(scratch, filename)], { cwd: garden });
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe('the installed tarball', () => {
  it('brings no Docusaurus or React, runs no install script, and takes at most 40 MB', async () => {
    const modules = join(garden, 'node_modules');
    const files = globSync('**', { cwd: modules, dot: true, absolute: true });
    const bytes = files.reduce((sum, file) => sum + statSync(file).blocks * 512, 0);
    const { default: lock } = await import(join(garden, 'package-lock.json'));
    console.info(`installed size: ${bytes} bytes`);
    expect(readdirSync(modules).filter((name) => /^(@docusaurus|react)/.test(name))).toEqual([]);
    expect(Object.values(lock.packages).filter(({ hasInstallScript }) => hasInstallScript)).toEqual([]);
    expect(bytes).toBeLessThanOrEqual(40_000_000);
  });

  it("checks and extracts the user's docs", () => {
    const { status, stdout } = lockstep('check', '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'code-changed', locale: 'de', line: 24, column: 1 }]);
    expect(lockstep('extract', '--format', 'json').stdout).toContain('Einmal abfragen');
  });

  it("finds the HTML report's script", () => {
    expect(lockstep('check', '--format', 'html').stdout).toMatch(
      /code-changed[^]*addEventListener|addEventListener[^]*code-changed/,
    );
  });

  it('finds its grammars', () => {
    writeFileSync(join(garden, 'en.md'), '```scala\nf(1)\n```\n');
    writeFileSync(join(garden, 'pl.md'), '```scala\nf(1)\n```\n\n```scala\nval x = g(1))\n```\n');
    expect(lockstep('check', '--canonical', 'en.md', '--translations', '{locale}.md').stdout).toContain('syntax-error');
  });

  it('exports a typed check()', async () => {
    const program = `import { check, type Finding } from 'lockstep-docs';
      const findings: Finding[] = (await check({ dir: '.' })).findings;
      // @ts-expect-error A line is a number.
      const wrong: string = findings[0].line;
      console.log(findings[0].rule, wrong);`;
    writeFileSync(join(garden, 'use.mts'), program);
    const compiler = resolve('node_modules/typescript/bin/tsc');
    await run(process.execPath, [compiler, '--strict', '--module', 'nodenext', 'use.mts'], { cwd: garden });
    expect((await run(process.execPath, ['use.mjs'], { cwd: garden })).stdout).toMatch(/code-changed.*24/);
  });

  it('writes the bundled tutorial as a notebook', () => {
    expect(lockstep('notebook', '--locale', 'tr', '--set', 'user-name=ben').stdout).toContain('.option("user", "ben")');
  });

  it('serves the bundled tutorial', async () => {
    const server = spawn(bin, ['serve', '--port', '0'], { cwd: garden });
    onTestFinished(() => void server.kill());
    const [url] = /http:\/\/\S+/.exec(String(await once(server.stdout, 'data')));
    expect(await (await fetch(`${url}pl/`)).text()).toMatch(/lang="?pl\b[^]*lockstep-runner/);
    expect((await fetch(`${url}pl/pagefind/pagefind.js`)).status).toBe(200);
  });
});

describe('a second site with the packed plugin', () => {
  const site = useSite(async () => {
    // Its Docusaurus is the checkout's, one folder up. It builds with webpack, where the tutorial builds with Rspack.
    symlinkSync(resolve('node_modules'), join(scratch, 'node_modules'), 'junction');
    const env = {
      ...process.env,
      NODE_ENV: 'production',
      NO_UPDATE_NOTIFIER: '1',
      DOCUSAURUS_NO_PERSISTENT_CACHE: 'true',
    };
    const docusaurus = join(scratch, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
    await run(process.execPath, [docusaurus, 'build', '--no-minify'], { cwd: garden, env });
    return staticHost(join(garden, 'build'));
  });
  const open = (path) => site.open(path, { mayComplain: /favicon|status of 404/ });
  const shownCode = (page) => copyFrom(page.locator('.theme-code-block'));

  it('fills its code from its own form, in its own languages', async () => {
    const page = await open('de/');
    await page.getByLabel('Beet', { exact: true }).fill('"Rosen" `$`');
    await fill(page, { 'api-token': "it's" });
    await page.getByRole('checkbox').first().check();
    expect(await shownCode(page)).toContain(String.raw`("\"Rosen\" ${'`$`'}", token='it\'s'))`);
    await choose(page, 'client', 'node');
    expect(await shownCode(page)).toBe('console.log(await read(`"Rosen" \\`\\$\\``));');
    expect(await page.innerText('.lockstep-checklist [aria-live]')).toMatch(/^1 von 2/);
  });

  it('edits a value on a page that has no field for it', async () => {
    const page = await open('settings');
    await page.click('.theme-code-block-highlighted-line .lockstep-value');
    await page.getByRole('dialog').getByRole('textbox').fill('no');
    await page.keyboard.press('Enter');
    expect(await field(page, 'bed-name').count()).toBe(0);
    expect(await shownCode(page)).toBe('bed: "no"');
  });

  it('offers its page as a notebook', async () => {
    const page = await open('');
    await fill(page, { 'bed-name': 'Tulips' });
    const { text } = await downloadBy(page.getByRole('button', { name: 'Download .ipynb' }));
    expect(text).toContain('Push the sensor into `Tulips`');
  });

  it('has a status page', async () => {
    const page = await open('status');
    expect(await page.locator('td[data-locale="de"]').allInnerTexts()).toEqual([
      'Current',
      'Broken',
      'Missing',
      'Missing',
    ]);
  });
});
