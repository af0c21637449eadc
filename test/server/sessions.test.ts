import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { RunnerError } from '../../src/runner/runner-error.ts';
import { startSpark } from '../../src/runner/spark.ts';
import { MAX_RUNS } from '../../src/server/endpoint.ts';
import { GRACE_MS, IDLE_MS, MAX_SESSIONS } from '../../src/server/sessions.ts';
import { pageOf, tutorialCopy } from '../runner/tutorial-copy.ts';
import { cellsRun, post, run, serveTutorial, startRun } from './run-client.ts';

// These tests are about turns and timers. test/spark/endpoint.test.ts has the real Spark.
vi.mock('../../src/runner/spark.ts');

let server, jvms;

/** Echoes code, fails on `fail`, and stays in `wait` until `finish` is called. */
function scriptedSpark() {
  const jvm = { ended: false, open: 0 };
  jvms.push(jvm);
  const runCode = async ({ code }) => {
    if (code === 'wait') await new Promise((finish, reject) => Object.assign(jvm, { finish, reject }));
    return code === 'fail' ? { output: '', failure: { message: 'No.', line: 1 } } : { output: code };
  };
  return {
    async open() {
      jvm.open++;
      return { run: runCode, close: async () => void jvm.open-- };
    },
    hasEnded: () => jvm.ended,
    async close() {
      jvm.ended = true;
      jvm.reject?.(new RunnerError('stopped', 'Stopped.'));
    },
  };
}

beforeEach(async () => {
  jvms = [];
  vi.mocked(startSpark).mockImplementation(async () => scriptedSpark());
  server = await serveTutorial(
    tutorialCopy({
      en: pageOf({ a: 'one', b: 'two', wait: 'wait', fail: 'fail', c: 'x' }),
      pl: pageOf({ a: 'one' }, 'python'),
    }),
  );
});
afterEach(async () => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  await server.close();
});

async function startWaiting(session, signal) {
  const started = startRun(server, { session, cells: ['wait'] }, signal);
  await vi.waitUntil(() => cellsRun(started.events).includes('wait'), 20_000);
  return started;
}

describe('sessions', () => {
  it('start Spark only on the first run', async () => {
    await fetch(server.url);
    expect(jvms).toHaveLength(0);
    expect((await run(server, { cells: ['a'] })).map(({ type }) => type)).toEqual(['starting', 'running', 'done']);
  });

  it('run earlier cells only when they have not run with these values', async () => {
    expect(cellsRun(await run(server, { cells: ['b'] }))).toEqual(['a', 'b']);
    expect(cellsRun(await run(server, { cells: ['b'] }))).toEqual(['b']);
    expect(cellsRun(await run(server, { cells: ['b'], values: { password: 'Other-1234' } }))).toEqual(['a', 'b']);
    expect(cellsRun(await run(server, { cells: ['b'], session: 'second' }))).toEqual(['a', 'b']);
    await post(server, 'reset', { session: 'second' });
    expect(cellsRun(await run(server, { cells: ['b'], session: 'second' }))).toEqual(['a', 'b']);
    expect(jvms).toMatchObject([{ open: 2 }]);
  });

  it('stop at a failed cell, and try it again next time', async () => {
    const { finished } = await startWaiting('tab');
    jvms[0].finish();
    await finished;
    await run(server, { cells: ['c'] });
    expect(await run(server, { cells: ['c'] })).toEqual([
      { type: 'running', cell: 'fail' },
      { type: 'failed', cell: 'fail', output: '', message: 'docs/index.mdx:16: No.' },
    ]);
  });

  it('take turns, with one run for a tab and a limit for all', async () => {
    await startWaiting('tab');
    expect(await run(server, { cells: ['a'] })).toMatchObject([{ type: 'error', reason: 'busy' }]);
    const queued = Array.from({ length: MAX_RUNS - 1 }, (_, tab) =>
      startRun(server, { session: `${tab}`, cells: ['a'] }),
    );
    await vi.waitUntil(() => queued.every(({ events }) => events.length > 0), 20_000);
    expect(await run(server, { session: 'late', cells: ['a'] })).toMatchObject([{ type: 'error', reason: 'busy' }]);
    expect(queued.flatMap(({ events }) => cellsRun(events))).toEqual([]);
    jvms[0].finish();
    for (const { finished } of queued) expect((await finished).at(-1)).toMatchObject({ type: 'done', cell: 'a' });
  });

  it('say at once that a run is stopped, and keep Spark if the cell then ends', async () => {
    const { finished } = await startWaiting('tab');
    await post(server, 'reset', { session: 'tab' });
    expect((await finished).at(-1)).toMatchObject({ type: 'error', reason: 'stopped' });
    jvms[0].finish();
    expect(cellsRun(await run(server, { cells: ['b'] }))).toEqual(['a', 'b']);
    expect(jvms).toMatchObject([{ ended: false, open: 1 }]);
  });

  it('end Spark if the cell of a closed tab goes on, and start it anew', async () => {
    const tab = new AbortController();
    const { finished } = await startWaiting('tab', tab.signal);
    tab.abort();
    await finished.catch(() => undefined);
    await vi.waitUntil(() => jvms[0].ended, GRACE_MS * 4);
    expect(cellsRun(await run(server, { cells: ['b'] }))).toEqual(['a', 'b']);
    expect(jvms).toHaveLength(2);
  });

  it('forget the tab that was used longest ago', async () => {
    for (let tab = 0; tab <= MAX_SESSIONS; tab++) await run(server, { session: `${tab}`, cells: ['a'] });
    expect(jvms[0].open).toBe(MAX_SESSIONS);
    expect(cellsRun(await run(server, { session: '1', cells: ['b'] }))).toEqual(['b']);
    expect(cellsRun(await run(server, { session: '0', cells: ['b'] }))).toEqual(['a', 'b']);
  });

  it('forget idle tabs, and end an idle Spark', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    await run(server, { cells: ['a'] });
    await vi.advanceTimersByTimeAsync(IDLE_MS);
    expect(jvms).toMatchObject([{ ended: true, open: 0 }]);
  });

  it('start a notebook anew when one of its processes has died', async () => {
    const { finished } = await startWaiting('tab');
    jvms[0].reject(new RunnerError('crashed', 'Python ended with code 3.'));
    expect((await finished).at(-1)).toMatchObject({ type: 'error', reason: 'crashed' });
    expect(cellsRun(await run(server, { cells: ['b'] }))).toEqual(['a', 'b']);
    expect(jvms).toMatchObject([{ ended: false, open: 1 }]);
  });

  it('say that Python is missing before they start Spark, and run Scala without it', async () => {
    vi.stubEnv('LOCKSTEP_PYTHON', '/no/such/python');
    expect((await run(server, { locale: 'pl', cells: ['a'], choices: { language: 'python' } })).at(-1)).toMatchObject({
      type: 'error',
      reason: 'python-missing',
    });
    expect(jvms).toHaveLength(0);
    expect((await run(server, { cells: ['a'] })).at(-1)).toMatchObject({ type: 'done' });
  });

  it('pass on which tool is missing', async () => {
    vi.mocked(startSpark).mockRejectedValueOnce(new RunnerError('maven-missing', 'No Maven.'));
    expect((await run(server, { cells: ['a'] })).at(-1)).toEqual({
      type: 'error',
      reason: 'maven-missing',
      message: 'No Maven.',
    });
    expect((await run(server, { cells: ['a'] })).at(-1)).toMatchObject({ type: 'done' });
  });
});
