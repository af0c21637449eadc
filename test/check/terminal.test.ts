import { expect, test } from 'vitest';
import { formatGithub } from '../../src/check/report/github.ts';
import { formatTerminal } from '../../src/check/report/terminal/terminal.ts';
import { makeRepository } from './repository.ts';
import { fence, page, translated } from './site.ts';

const image = (host: string, name: string) =>
  fence('js', `show("https://${host}/${name}.png", { size: 10, round: true });`);
const steps = (size: number, text = 'Good day') =>
  page(
    fence('js', `bake(${size}, dough, tray);`),
    fence('py', `cool(${size}, rack, fan)`),
    fence('js', `say("${text}");`),
  );
const pages = (prefix: (name: string) => string, host: string, size: number, text?: string) => ({
  ...Object.fromEntries(['a', 'b', 'c'].map((name) => [prefix(`${name}.md`), image(host, name)])),
  [prefix('steps.md')]: steps(size, text),
  [prefix('y.md')]: fence('js', 'one(1);', 'wait();', 'two(2);'),
  [prefix('z.md')]: fence('js', 'three(3);'),
});

function driftedSite() {
  const [english, german] = [(name: string) => `docs/${name}`, (name: string) => translated('de', name)];
  return makeRepository()
    .commit({ ...pages(english, 'old.net', 1), ...pages(german, 'old.net', 1, 'Guten Tag') })
    .commit(pages(english, 'new.org', 2))
    .commit({
      [german('y.md')]: fence('js', 'one(7);', 'wait();', 'two(8);'),
      [german('z.md')]: fence('js', 'three(3;'),
    });
}

test('damage comes first and worst first, old blocks take a line a page, and a shared change is said once', async () => {
  const text = formatTerminal(await driftedSite().check(), { selection: ['my site'] });
  expect(text.match(/^\S+ {2}error/gm)?.map((line) => /\w+\.md:\d+/.exec(line)?.[0])).toEqual(['z.md:2', 'y.md:2']);
  expect(text).toContain('The block also differs at line 4.');
  expect(text).toMatch(/One change in 3 places on 3 pages.*\n {2}- new\.org\n {2}\+ old\.net\n/);
  expect(text).toMatch(/steps\.md {2}2 changed, since 2024-01-02 \(\w{7}\) {2}lines 2, 6\n/);
  expect(text).toMatch(/Not listed.*1 text-changed/);
  expect(text).toMatch(/^de +6 +0 +8 +3 +5 +0 +1$/m);
  expect(text).toContain("lockstep diff 'my site' --locale de");
});

test('--verbose lists every finding, and --strict the warnings that fail', async () => {
  const result = await driftedSite().check();
  expect(formatTerminal(result, { verbose: true }).match(/^\S+ {2}(?:error|warning)/gm)).toHaveLength(
    result.findings.length,
  );
  expect(formatTerminal(result, { strict: true })).toContain('Guten Tag');
});

test('only the causes in failOn fail, and the others are annotated as warnings', async () => {
  const site = driftedSite();
  expect((await site.check()).summary).toMatchObject({ errors: 8, failing: 8 });
  const result = await site.write({ 'lockstep.config.json': '{"failOn":["damaged"]}' }).check();
  expect(result.summary).toMatchObject({ errors: 8, failing: 3, causes: { damaged: 3, outdated: 5 } });
  expect(formatGithub(result, '').match(/^::error/gm)).toHaveLength(3);
});
