import { existsSync } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PAGE, pageOf, tutorialCopy, variant } from '../runner/tutorial-copy.ts';
import { cellsRun, post, run, serveTutorial, startRun } from '../server/run-client.ts';
import { isRunning, PRINT_PIDS } from './processes.ts';
import { describeWithSpark } from './with-spark.ts';

const PROBE = pageOf({
  define: 'var runs = 0; print(s"${ProcessHandle.current.pid} ${sys.props("java.io.tmpdir")}")',
  count: 'runs += 1; print(s"$runs <user-name> <password>")',
  hang: 'while (true) {}',
});

const PYTHON_PROBE = pageOf({ pids: PRINT_PIDS, hang: 'while True: pass' }, 'python');

describeWithSpark('the endpoint on Spark', () => {
  it('runs Scala and Python routes, keeps tabs apart, ends Python on Restart, and stops a cell that hangs', async () => {
    const root = tutorialCopy({ en: PAGE, pl: PROBE, de: PYTHON_PROBE });
    const server = await serveTutorial(root);
    onTestFinished(server.close);

    const { cells } = variant(root);
    const selected = await run(server, { cells: ['select-columns'] });
    const { expected } = cells.find(({ id }) => id === 'select-columns');
    expect(selected.at(-1)).toEqual({ type: 'done', cell: 'select-columns', output: expected.text });
    const loaded = await run(server, { cells: ['load-connector'] });
    expect([...cellsRun(selected), ...cellsRun(loaded)]).toEqual(cells.map(({ id }) => id));
    expect(loaded.at(-1)).toMatchObject({ type: 'loaded', table: 'SampleTable', rows: 25 });

    const quick = variant(root, { preset: 'quick' });
    const counted = await run(server, { cells: ['count-rows'], choices: quick.choices });
    expect(counted.find(({ type }) => type === 'loaded')).toMatchObject({
      cell: 'load-delta',
      rows: 25,
      format: 'delta',
    });
    expect(counted.at(-1)).toEqual({ type: 'done', cell: 'count-rows', output: quick.cells.at(-1).expected.text });

    const startPython = async (session) => {
      const events = await run(server, { session, locale: 'de', cells: ['pids'], choices: { language: 'python' } });
      return events.at(-1).output.split(' ').slice(1);
    };
    const [jvm, ...restarted] = await startPython('cy');
    const bystander = await startPython('di');
    await post(server, 'reset', { session: 'cy' });
    await expect.poll(() => restarted.filter(isRunning)).toEqual([]);
    expect([jvm, ...bystander].every(isRunning)).toBe(true);

    const count = (session) =>
      run(server, { session, locale: 'pl', cells: ['count'], values: { 'user-name': session } });
    const first = await count('ada');
    expect((await count('ada')).at(-1).output).toBe('2 ada [REDACTED]');
    expect((await count('bob')).at(-1).output).toBe('1 bob [REDACTED]');

    const [, pid, scratch] = /^(\d+) (.+)$/.exec(first.find(({ type }) => type === 'done').output);
    const hanging = startRun(server, { session: 'bob', locale: 'pl', cells: ['hang'], values: { 'user-name': 'bob' } });
    await vi.waitUntil(() => cellsRun(hanging.events).includes('hang'), 60_000);
    expect(existsSync(scratch)).toBe(true);
    await post(server, 'reset', { session: 'bob' });
    expect((await hanging.finished).at(-1)).toMatchObject({ type: 'error', reason: 'stopped' });
    await vi.waitUntil(() => !existsSync(scratch), 60_000);
    expect(() => process.kill(Number(pid), 0)).toThrow(/ESRCH/);
    expect(bystander.filter(isRunning)).toEqual([]);
  });
});
