import { expect, onTestFinished, test } from 'vitest';
import { openSharedGit } from '../../src/check/history/shared-git.ts';
import { makeRepository } from './repository.ts';

const COUNT = ['rev-list', '--count', 'HEAD'];

function open() {
  const git = openSharedGit();
  onTestFinished(() => git.close());
  return async (dir: string) => (await git.run(dir, COUNT)).toString().trim();
}

test('a command that another thread has run is not run again, but one from an earlier check is', async () => {
  const site = makeRepository().commit({});
  const [one, other] = [open(), open()];
  expect(await one(site.dir)).toBe('1');
  site.commit({});
  expect([await other(site.dir), await open()(site.dir)]).toEqual(['1', '2']);
});

test('a thread waits for a command that is under way, and hears of its failure', async () => {
  const { dir } = makeRepository();
  const [one, other] = [open(), open()];
  expect(await Promise.all([one(dir), other(dir)])).toEqual(['unreadable', 'unreadable']);
});
