import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { packageRoot } from '../../src/tutorial/package-root.ts';

const SCRIPT = `
  const { tuneForShortRun } = require('./src/cli/short-run.ts');
  const patterns = Array.from({ length: 50 }, (_, number) => new RegExp('(a+)(b)' + number));
  patterns.forEach((pattern) => pattern.exec('aab1'));
  tuneForShortRun();
  const matches = (text) => patterns.filter((pattern) => text.replace(pattern, () => '') !== text).length;
  console.log(matches('aab1'), matches('ąaab1'));
`;

test('V8 knows every flag, and patterns that it compiled before them still work', () => {
  const run = spawnSync(process.execPath, ['--import', 'tsx', '-e', SCRIPT], { cwd: packageRoot(), encoding: 'utf8' });
  expect(run).toMatchObject({ signal: null, stdout: '1 1\n', stderr: '' });
});
