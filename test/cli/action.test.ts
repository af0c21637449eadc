import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { BUILD_PACKAGES } from '../../scripts/action/build-packages.mjs';
import { git, makeRepository } from '../check/repository.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page, translated } from '../check/site.ts';

type Values = Record<string, string>;
interface Action {
  inputs: Record<string, { default?: string }>;
  outputs: Record<string, { value: string }>;
  runs: { steps: { id: string; run: string; env?: Values }[] };
}

const action: Action = parse(readFileSync('action.yml', 'utf8'));
const runnerTemp = mkdtempSync(join(tmpdir(), 'lockstep-runner-'));
afterAll(() => rmSync(runnerTemp, { recursive: true }));

/** Runs the steps of action.yml as GitHub's runner does. */
function runAction(workspace: string, event: object, inputs: Values = {}, more: Values = {}) {
  const files = makeSite({ event: JSON.stringify(event), summary: '' });
  const context = new Map(
    Object.entries(action.inputs).map(([name, input]) => [`inputs.${name}`, inputs[name] ?? input.default]),
  );
  const evaluate = (text: string) => text.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => context.get(name) ?? '');
  let [status, log] = [0 as number | null, ''];
  for (const step of action.runs.steps) {
    if (status !== 0) break;
    files.write({ output: '' });
    const env = {
      PATH: process.env.PATH,
      GITHUB_ACTION_PATH: resolve('.'),
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_PATH: join(files.dir, 'event'),
      GITHUB_OUTPUT: join(files.dir, 'output'),
      GITHUB_STEP_SUMMARY: join(files.dir, 'summary'),
      RUNNER_TEMP: runnerTemp,
      ...Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, evaluate(value)])),
      ...more,
    };
    const shell = ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run];
    const outcome = spawnSync('bash', shell, { cwd: workspace, env, encoding: 'utf8' });
    [status, log] = [outcome.status, log + outcome.stdout + outcome.stderr];
    for (const [, name, value] of files.read('output').matchAll(/^(.+?)=(.*)$/gm))
      context.set(`steps.${step.id}.outputs.${name}`, value);
  }
  const outputs = Object.fromEntries(
    Object.entries(action.outputs).map(([name, { value }]) => [name, evaluate(value)]),
  );
  return { status, log, outputs, summary: files.read('summary') };
}

const english = page(fence('js', 'heat(180);'), fence('js', 'wait(20);'), fence('js', 'say("Good day");'));
const oldSlip = english.replace('180', '200');
const [DE, FR] = [`web site/${GERMAN}`, `web site/${translated('fr')}`];
const SITE = { dir: 'web site' };

/** A pull request with a new slip in German. Since it was opened, `main` has gained one in French. */
function pullRequest(change = oldSlip.replace('wait(20)', 'wait(20')) {
  const origin = makeRepository().commit({ [`web site/${ORIGINAL}`]: english, [DE]: oldSlip, [FR]: english });
  git(origin.dir, ['checkout', '-b', 'work']);
  origin.commit({ [DE]: change });
  git(origin.dir, ['checkout', 'main']);
  const [start, head, tip] = origin.commit({ [FR]: oldSlip }).commits.map(({ commit }) => commit);
  git(origin.dir, ['checkout', '-b', 'merge']);
  git(origin.dir, ['merge', '--no-edit', 'work']);
  function checkout(branch = 'merge', flags: string[] = [], path = '.') {
    const { dir } = makeSite();
    git(dir, ['clone', '--branch', branch, ...flags, `file://${origin.dir}`, path]);
    return dir;
  }
  return { checkout, start, tip, event: { pull_request: { base: { ref: 'main', sha: start }, head: { sha: head } } } };
}

test('a pull request fails on its own slip alone, with an annotation, a summary and outputs', () => {
  const { checkout, event, tip } = pullRequest();
  const workspace = checkout();
  const { status, log, outputs, summary } = runAction(workspace, event, SITE);
  expect(log.match(/^::.*?,line=\d+/gm)).toEqual([`::error file=${DE},line=6`]);
  expect(status).toBe(1);
  expect(outputs).toMatchObject({
    passed: 'false',
    errors: '1',
    damaged: '1',
    outdated: '0',
    warnings: '0',
    base: tip,
  });
  expect(summary).toContain('page.md');
  expect(readFileSync(outputs['markdown-file']!, 'utf8')).toBe(summary);
  expect(JSON.parse(readFileSync(outputs['json-file']!, 'utf8')).findings).toHaveLength(1);
  expect(git(workspace, ['status', '--porcelain', '--ignored'])).toBe('');
});

test('an advisory run passes, and SARIF has the old findings too', () => {
  const { checkout, event } = pullRequest();
  const workspace = checkout();
  const run = runAction(workspace, event, { ...SITE, advisory: 'true', 'sarif-file': 'out/a.sarif' });
  expect(run).toMatchObject({ status: 0, outputs: { passed: 'false' }, summary: expect.stringContaining('advisory') });
  expect(run.log.match(/^::\w+/gm)).toEqual(['::warning']);
  expect(JSON.parse(readFileSync(join(workspace, 'out/a.sarif'), 'utf8')).runs[0].results).toHaveLength(3);
});

test.each([
  [{ 'fail-on': 'damgaed' }, 'damgaed'],
  [{ since: '--fix' }, 'is none'],
  [{ strict: 'yes' }, 'true or false'],
  [{ dir: '$(exit 7) "nowhere"' }, '$(exit 7) "nowhere" is not a folder'],
])('bad usage fails even when advisory: %j', (inputs, message) => {
  const { checkout, event } = pullRequest();
  const { status, log } = runAction(checkout(), event, { ...SITE, advisory: 'true', ...inputs });
  expect([status, log]).toEqual([2, expect.stringMatching(/^::error title=Lockstep::.*\n$/)]);
  expect(log).toContain(message);
});

test('the inputs choose the pages and what fails', () => {
  const { checkout, event } = pullRequest(oldSlip.replace('Good day', 'Guten Tag'));
  const workspace = checkout();
  const run = (inputs: Values) => runAction(workspace, event, { ...SITE, ...inputs });
  expect(run({ strict: 'true', locale: 'de, fr' })).toMatchObject({
    status: 1,
    outputs: { errors: '0', warnings: '1' },
  });
  const pages = { canonical: 'docs', translations: dirname(translated('{locale}')), locale: 'fr' };
  expect(run({ ...pages, all: 'true', 'fail-on': 'outdated' })).toMatchObject({
    status: 0,
    outputs: { errors: '1', base: '' },
  });
});

test("a checkout of the request's own head, below the workspace, is compared with the merge base", () => {
  const { checkout, event, start } = pullRequest();
  const { log, outputs } = runAction(checkout('work', [], 'code'), event, { dir: 'code/web site' });
  expect(outputs).toMatchObject({ errors: '1', base: start });
  expect(log).toContain(`::error file=${DE},`);
});

test('a checkout that lacks the base, or the request, reports everything and says why', () => {
  const { checkout, event } = pullRequest();
  const shallow = runAction(checkout('merge', ['--depth=1']), event, SITE);
  expect(shallow.outputs).toMatchObject({ errors: '3', base: '' });
  expect(shallow.log).toMatch(/^::warning title=Lockstep::.*fetch-depth: 0/m);
  expect(shallow.summary).toContain('old findings are reported too');
  expect(runAction(checkout('main'), event, SITE).log).toContain("none of the pull request's commits");
});

test('a push is compared with the commit before it, a new branch with the default one, and a schedule with nothing', () => {
  const { checkout, start } = pullRequest();
  const push = (branch: string, before?: string) =>
    runAction(checkout(branch), { ref: `refs/heads/${branch}`, before, repository: { default_branch: 'main' } }, SITE);
  expect(push('main', start).outputs).toMatchObject({ errors: '1', base: start });
  expect(push('work', '0'.repeat(40)).outputs).toMatchObject({ errors: '1', base: start });
  expect(runAction(checkout('main'), { schedule: '0 0 * * *' }, SITE).outputs).toMatchObject({ errors: '2', base: '' });
});

test("where the job's Node is too old, one from the tool cache is used", () => {
  const { checkout, event } = pullRequest();
  const tools = makeSite({ 'old/node': '#!/bin/sh\nexit 1\n' });
  chmodSync(join(tools.dir, 'old/node'), 0o755);
  const env = { PATH: join(tools.dir, 'old') + delimiter + process.env.PATH, RUNNER_TOOL_CACHE: tools.dir };
  expect(runAction(checkout(), event, SITE, env)).toMatchObject({
    status: 2,
    log: expect.stringContaining('setup-node'),
  });
  mkdirSync(join(tools.dir, 'node/24.0.0/x64/bin'), { recursive: true });
  symlinkSync(process.execPath, join(tools.dir, 'node/24.0.0/x64/bin/node'));
  expect(runAction(checkout(), event, SITE, env).outputs.errors).toBe('1');
});

test('no script holds an expression, and every input reaches the check', () => {
  const { steps } = action.runs;
  expect(steps.filter(({ run }) => run.includes('${{'))).toEqual([]);
  for (const name of Object.keys(action.inputs))
    expect(steps.at(-1)!.env![`INPUT_${name.toUpperCase().replaceAll('-', '_')}`]).toBe(`\${{ inputs.${name} }}`);
});

test('the action installs every package that the command line imports', () => {
  const IMPORT = /(?:^(?:import|export) (?!type )[^;]*?from |^import |\bawait import\()'((?:@[\w-]+\/)?\w[\w:-]*)/gm;
  const sources = ['check', 'cli', 'markdown', 'runner', 'server', 'template', 'tutorial'].flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true, encoding: 'utf8' })
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .map((name) => readFileSync(`src/${folder}/${name}`, 'utf8')),
  );
  const imported = new Set([...sources.join('\n').matchAll(IMPORT)].map(([, name]) => name!));
  const installed = [...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies), ...BUILD_PACKAGES];
  expect(imported).toContain('unified');
  expect([...imported].filter((name) => !isBuiltin(name) && !installed.includes(name))).toEqual([]);
});
