import { chmodSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { formatTerminal } from '../../src/check/report/terminal/terminal.ts';
import { causes, git, withHistory } from './repository.ts';
import { fence, GERMAN, makeSite, ORIGINAL } from './site.ts';

const version = (port: number) => fence('js', `const server = listen(${port});`, 'server.unref();');
const drifted = () => withHistory([version(80), version(8080)], `Text\n${version(80)}`);

function cloneOf(source: ReturnType<typeof drifted>, ...options: string[]) {
  const clone = makeSite();
  git(source.dir, ['config', 'uploadpack.allowFilter', 'true']);
  git(clone.dir, ['clone', '--quiet', ...options, pathToFileURL(source.dir).href, '.']);
  return clone;
}

const filesIn = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((name) => `${name} ${statSync(join(dir, name)).mtimeMs}`);

describe('with no history, the check works and says what is lost', () => {
  test.each([
    ['turned-off', () => drifted().check({ history: false }), '--no-history'],
    ['turned-off', () => drifted().write({ 'lockstep.config.json': '{"history":false}' }).check(), 'config file'],
    [
      'no-repository',
      () => makeSite({ [ORIGINAL]: version(8080), [GERMAN]: `Text\n${version(80)}` }).check(),
      'not in a Git repository',
    ],
    ['shallow', () => cloneOf(drifted(), '--depth=1').check(), 'fetch-depth: 0'],
    ['partial', () => cloneOf(drifted(), '--filter=blob:none').check(), '--filter'],
  ])('%s', async (gap, run, advice) => {
    const result = await run();
    expect([causes(result.findings), result.summary.historyGaps]).toEqual([['unknown@3'], [gap]]);
    expect(formatTerminal(result)).toContain(advice);
  });

  test('no-git', async () => {
    const site = drifted();
    vi.stubEnv('PATH', site.dir);
    const { findings, summary } = await site.check().finally(() => vi.unstubAllEnvs());
    expect([causes(findings), summary.historyGaps]).toEqual([['unknown@3'], ['no-git']]);
  });

  test('a shallow clone still explains what it has', async () => {
    expect(causes(await cloneOf(drifted(), '--depth=3').findings())).toEqual(['outdated@3']);
  });
});

test.each([
  ['a block that stops parsing', 'js', 'go(1);', 'go(1;'],
  ['a typographic quote', 'ruby', 'puts "a b"', 'puts „a b“'],
  ['a comment that swallows a line', 'go', '// Start\nserver.Run()\nwait()', '// Los server.Run()\nwait()'],
  ['a doubled tail', 'ruby', 'a = 1\nserve a, 2', 'a = 1\nserve a, 2\nserve a, 2'],
  ['lost indentation', 'yaml', 'a:\n  b: 1', 'a:\nb: 1'],
  ['a translated flag', 'sh', 'serve --verbose', 'serve --ausführlich'],
  ['a name changed in one place', 'py', 'total = 1\nshow(total)', 'summe = 1\nshow(total)'],
  [
    'a compared value changed in one place',
    'js',
    "set('Sent');\nif (a === 'Sent') go();",
    "set('Gesendet');\nif (a === 'Sent') go();",
  ],
  ['a lost bracket in a language with no parser', 'rust', 'run(a(1));', 'run(a(1);'],
])('%s is damage even with no history', async (_, language, original, translation) => {
  const site = makeSite({ [ORIGINAL]: fence(language, original), [GERMAN]: fence(language, translation) });
  expect(await site.findings()).toMatchObject([{ cause: 'damaged' }]);
});

test("reading history changes nothing, and runs nothing that the repository's config names", async () => {
  const site = drifted();
  const [program, trace] = [join(site.dir, '.git', 'program'), join(site.dir, 'ran')];
  site.write({ '.git/program': `#!/bin/sh\ntouch '${trace}'\n`, '.git/info/attributes': '* diff=own filter=own' });
  chmodSync(program, 0o755);
  const keys = [
    'core.fsmonitor',
    'core.pager',
    'diff.external',
    'diff.own.textconv',
    'filter.own.smudge',
    'gpg.program',
  ];
  for (const key of keys) git(site.dir, ['config', key, program]);
  for (const key of ['log.showSignature', 'log.follow', 'diff.relative']) git(site.dir, ['config', key, 'true']);
  git(site.dir, ['config', 'log.showRoot', 'false']);
  const before = filesIn(site.dir);
  expect(causes(await site.findings())).toEqual(['outdated@3']);
  expect([existsSync(trace), filesIn(site.dir)]).toEqual([false, before]);
});

test('a partial clone fetches nothing, though its config allows that', async () => {
  const clone = cloneOf(drifted(), '--filter=blob:none');
  git(clone.dir, ['config', 'protocol.file.allow', 'always']);
  const before = filesIn(clone.dir);
  await clone.check();
  expect(filesIn(clone.dir)).toEqual(before);
});

test("a hook's variables do not lead to another repository", async () => {
  const site = drifted();
  vi.stubEnv('GIT_DIR', join(site.dir, 'elsewhere'));
  expect(causes(await site.findings().finally(() => vi.unstubAllEnvs()))).toEqual(['outdated@3']);
});
