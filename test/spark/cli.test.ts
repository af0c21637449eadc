import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { allVariants } from '../../src/runner/variants.ts';
import { tutorialFile } from '../../src/tutorial/load.ts';
import { edited, PAGE, pageOf, ROOT, testFolder, tutorialCopy } from '../runner/tutorial-copy.ts';
import { isRunning, PRINT_PIDS } from './processes.ts';
import { describeWithSpark } from './with-spark.ts';

function lockstepRun(root, ...args) {
  const temporary = testFolder();
  const child = spawn(process.execPath, ['--import', 'tsx', 'scripts/lockstep.ts', 'run', ...args], {
    cwd: ROOT,
    env: { ...process.env, LOCKSTEP_ROOT: root, TMPDIR: temporary, TSX_DISABLE_CACHE: '1' },
  });
  onTestFinished(() => void child.kill());
  const cli = {
    child,
    text: '',
    exit: once(child, 'close').then(([code]) => code),
    scratch: () => readdirSync(temporary).filter((name) => name.startsWith('lockstep')),
  };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (cli.text += text));
  return cli;
}

const HANGS = pageOf({ pids: PRINT_PIDS, hang: 'while True: pass' }, 'python');

/** The JVM, Python, and a program that the cell started. */
async function processesOf(cli) {
  const [, pids] = await vi.waitUntil(() => /pids ([\d ]+)\n/.exec(cli.text), 600_000);
  return pids.split(' ');
}

const leftOf = (cli, pids) => [...pids.filter(isRunning), ...cli.scratch()];

describeWithSpark('lockstep run', () => {
  it('passes in every locale with every combination of choices', async () => {
    const cli = lockstepRun(ROOT, '--all');
    expect(await cli.exit, cli.text).toBe(0);
    const total = allVariants(ROOT, {}).length;
    expect(cli.text).toContain(`Passed: ${total} of ${total} notebooks`);
    expect(cli.text).toContain('nothing ran on Azure');
    expect(cli.scratch()).toEqual([]);
  });

  it('says that Python is missing', async () => {
    vi.stubEnv('LOCKSTEP_PYTHON', '/no/such/python');
    onTestFinished(() => void vi.unstubAllEnvs());
    const cli = lockstepRun(ROOT, '--preset', 'quick');
    expect(await cli.exit).toBe(2);
    expect(cli.text).toMatch(/^lockstep: Python cells need Python 3\.10 or later/);
  });

  it('restores edited output tables in every locale', async () => {
    const damaged = edited(/^\|.* free\|.*\n/gm, '');
    const root = tutorialCopy({ en: damaged, pl: damaged });
    const cli = lockstepRun(root, '--update-outputs');
    expect(await cli.exit, cli.text).toBe(0);
    for (const locale of ['en', 'pl']) expect(readFileSync(path.join(root, tutorialFile(locale)), 'utf8')).toBe(PAGE);
  });

  it('reports a time-out at its cell, and leaves no process and no scratch folder', async () => {
    const cli = lockstepRun(tutorialCopy({ en: HANGS }), '--preset', 'warehouse', '--timeout', '5');
    const pids = await processesOf(cli);
    expect(await cli.exit).toBe(1);
    expect(cli.text).toContain('docs/index.mdx:8  error  cell-failed  hang\n  Spark gave no answer within 5 s');
    expect(leftOf(cli, pids)).toEqual([]);
  });

  it('leaves no process and no scratch folder after Ctrl-C', async () => {
    const cli = lockstepRun(tutorialCopy({ en: HANGS }), '--preset', 'warehouse');
    const pids = await processesOf(cli);
    expect(leftOf(cli, pids)).toHaveLength(4);
    cli.child.kill('SIGINT');
    expect(await cli.exit).toBe(130);
    expect(leftOf(cli, pids)).toEqual([]);
  });

  it('is outlived by neither when it is killed outright', async () => {
    const cli = lockstepRun(tutorialCopy({ en: HANGS }), '--preset', 'warehouse');
    const pids = await processesOf(cli);
    cli.child.kill('SIGKILL');
    await expect.poll(() => leftOf(cli, pids)).toEqual([]);
  });
});
