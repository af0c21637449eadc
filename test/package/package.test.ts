import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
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
const TUTORIAL = 'docs/watering.mdx';
const GERMAN_TUTORIAL = 'i18n/de/docusaurus-plugin-content-docs/current/watering.mdx';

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

describe("the second site's tutorial, from the installed tarball", () => {
  it('runs in shell and Python, and shows no secret', () => {
    const { status, stdout } = lockstep('run', TUTORIAL, '--set', 'bed-name=Ivy "$1"', '--set', 'api-token=hush-hush');
    expect(stdout).toMatch(/docs\/_readings\.mdx[^]*Ivy "\$1": 24% at \d[^]*with \[REDACTED\][^]*Passed: 5 of 5 cells/);
    expect(status).toBe(0);
  });

  it('passes in both locales with one run', () => {
    const { status, stdout } = lockstep('run', TUTORIAL, '--all');
    expect(stdout).toContain('Passed: 4 variants checked in 2 locales, with 1 run.');
    expect(status).toBe(0);
  });

  it('fails at the line that a translation has broken', () => {
    const file = join(garden, GERMAN_TUTORIAL);
    const whole = readFileSync(file, 'utf8');
    onTestFinished(() => writeFileSync(file, whole));
    writeFileSync(file, whole.replace('statistics.mean', 'statistik.mean'));
    const { status, stdout } = lockstep('run', TUTORIAL, '--all', '--format', 'json');
    expect(JSON.parse(stdout).problems).toMatchObject([
      {
        kind: 'cell-failed',
        locale: 'de',
        file: GERMAN_TUTORIAL,
        line: 19,
        message: expect.stringMatching(/^NameError/),
      },
    ]);
    expect(status).toBe(1);
  });

  it("gives a Python notebook that passes nbformat's schema", async () => {
    const [packages, file] = [join(scratch, 'python'), join(scratch, 'watering.ipynb')];
    await run('python3', ['-m', 'pip', 'install', '--quiet', '--target', packages, 'nbformat>=5.10,<6']);
    // nbformat.validate would mend what it can first.
    const validate = `import json, sys, nbformat.validator
for error in nbformat.validator.iter_validate(json.load(open(sys.argv[1], encoding="utf-8"))): print(error.message)`;
    const complaints = async () =>
      (await run('python3', ['-c', validate, file], { env: { ...process.env, PYTHONPATH: packages } })).stdout;

    expect(lockstep('notebook', TUTORIAL, '--locale', 'de', '--out', file).status).toBe(0);
    const text = readFileSync(file, 'utf8');
    expect(JSON.parse(text).metadata.kernelspec.language).toBe('python');
    expect(text).toMatch(/%%bash[^]*Drei Messwerte[^]*Mittelwert berechnen/);
    expect(await complaints()).toBe('');
    writeFileSync(file, text.replace('"execution_count": null,', ''));
    expect(await complaints()).toContain('execution_count');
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

  it("downloads the tutorial's notebook and script as the command writes them", async () => {
    const page = await open('de/watering');
    await fill(page, { 'bed-name': 'Tulpen' });
    for (const format of ['ipynb', 'py']) {
      const args = ['notebook', TUTORIAL, '--locale', 'de', '--set', 'bed-name=Tulpen', '--format', format];
      const { stdout } = await run(bin, args, { cwd: garden });
      expect(stdout).toMatch(/Drei Messwerte[^]*Tulpen/);
      expect(await downloadBy(page.locator('.lockstep-download', { hasText: `.${format}` }))).toEqual({
        name: `watering-de.${format}`,
        text: stdout,
      });
    }
  });

  it('shows the tutorial without its hidden cell, and without a word of Spark', async () => {
    const text = await (await open('watering')).innerText('article');
    expect(text).toMatch(/lockstep run docs\/watering\.mdx[^]*Three readings[^]*meant to fail[^]*garden water/);
    expect(text).not.toMatch(/mkdir|Spark|Scala|npm start/);
  });

  it('has a status page', async () => {
    const page = await open('status');
    expect(await page.innerText('tr[data-locale="de"]')).toMatch(/\b3\/5\b/);
    expect(await page.locator('.lockstep-page').first().innerText()).toContain('index.md');
  });
});
