import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { block, cells, DECLARATION, lockstep, PAGE, siteWith, start, textOf, translated } from '../runner/page/site.ts';
import { isRunning } from '../spark/processes.ts';

const CHOICES = `${DECLARATION}choices:
  size: { label: Size, options: { small: { label: Small }, large: { label: Large } } }
presets:
  big: { label: Big, choices: { size: large } }
`;
const whenLarge = (content) => `:::when{size=large}\n\n${content}:::\n`;
const shows = (partial) => `import Part from '${partial}';\n\n<Part />\n\n`;

describe('finding a page', () => {
  it('works from any folder, with any default locale, the named declaration, and every way to give values', async () => {
    const page = (word) => cells('bash', `echo ${word} "<bed>"; cat data.txt`) + whenLarge(block('js cell=l', '1'));
    const dir = siteWith({
      'docusaurus.config.js': "module.exports = { i18n: { defaultLocale: 'pl' } };",
      'lockstep.config.json': '{"declaration": "settings/values.yaml"}',
      'settings/values.yaml': CHOICES,
      'settings/mine.json': '{"bed": "Tulips"}',
      'settings/data.txt': 'given',
      [PAGE]: page('cześć'),
      [translated('en')]: page('hello'),
    });
    const run = (...args) => lockstep(path.join(dir, 'settings'), 'run', ...args, '--data', 'data.txt');
    expect((await run(`../${PAGE}`)).stdout).toBe(
      '✓ c1  docs/page.md:2\n  cześć Roses\n  given\n\nPassed: 1 of 1 cell ran.\n',
    );
    expect((await run(`../${PAGE}`, '--locale', 'en', '--values', 'mine.json', '--preset', 'big')).stdout).toMatch(
      /hello Tulips[^]*2 of 2 cells/,
    );
    expect((await run(`../${translated('en')}`, '--set', 'bed=Ivy')).stdout).toContain('hello Ivy');
  });

  it('gives a versioned doc its frozen declaration and its own translation', async () => {
    const dir = siteWith({
      'docs/lockstep.yaml': DECLARATION,
      'versioned_docs/version-1/lockstep.yaml': DECLARATION.replace('bed:', 'plot:').replace('Roses', 'Old'),
      'versioned_docs/version-1/page.md': cells('bash', 'echo "<plot>"'),
      [translated('de', 'page.md', 'version-1')]: cells('bash', 'echo "alt <plot>"'),
    });
    expect((await lockstep(dir, 'run', 'versioned_docs/version-1/page.md', '--locale', 'de')).stdout).toContain(
      'alt Old',
    );
  });

  it('follows a configured layout of CommonMark pages with no declaration', async () => {
    const page = `Less <than, {braces and <https://example.org>.\n\n${cells('bash', 'echo "<some-name>"')}`;
    const dir = siteWith({
      'lockstep.config.json': '{"canonical": "text/en", "translations": "text/{locale}"}',
      'text/en/a.md': page,
      'text/fr/a.md': page,
    });
    expect((await lockstep(dir, 'run', 'text/en/a.md', '--all')).stdout).toContain('✓ fr  same code as en');
  });

  it.each([
    ['front matter', { [PAGE]: `---\nplaceholders: false\n---\n\n${cells('bash', 'echo "<bed>"')}` }],
    ['`pages`', { 'docs/lockstep.yaml': `${DECLARATION}pages: [other.md]\n` }],
  ])('leaves placeholders alone where %s says so', async (_, files) => {
    const dir = siteWith({ 'docs/lockstep.yaml': DECLARATION, [PAGE]: cells('bash', 'echo "<bed>"'), ...files });
    expect((await lockstep(dir, 'run', PAGE)).stdout).toContain('  <bed>\n');
    expect((await lockstep(dir, 'notebook', PAGE, '--set', 'bed=Ivy')).stdout).toContain('echo "<bed>"');
  });

  it.each([
    [['docs/absent.md'], 'docs/absent.md does not exist'],
    [['docs'], 'docs is not a Markdown file'],
    [['docs/prose.md'], 'docs/prose.md has no cell to run. Add cell=ID'],
    [[PAGE, '--locale', 'xx'], 'no locale "xx". It has: en.'],
    [[PAGE, '--data', 'absent'], 'absent is not a file'],
    [[PAGE, '--update-outputs', '--set', 'bed=Ivy'], 'takes no value for bed'],
    [['docs/lost.md'], 'docs/lost.md:1: The partial ./_lost.md does not exist.'],
    [['docs/loop.md'], 'docs/_b.md:1: These files import each other in a cycle: docs/_a.md → docs/_b.md → docs/_a.md.'],
    [['docs/orphan.md'], 'docs/_out.md:1: No cell "c2" comes before.'],
    [['docs/bare.md'], 'docs/bare.md:5: Put a language and a plain space before output=, as in ```text output=c1.'],
    [['docs/no-break.md'], 'docs/no-break.md:1: Put a language and a plain space before cell='],
    [['docs/twice.md'], 'docs/twice.md:8: The cell "c1" already has an output block.'],
  ])('exits 2 and names the cause for %j', async (args, cause) => {
    const dir = siteWith({
      'docs/lockstep.yaml': DECLARATION,
      [PAGE]: cells('bash', 'true'),
      'docs/prose.md': '# Prose',
      'docs/lost.md': shows('./_lost.md'),
      'docs/loop.md': shows('./_a.md'),
      'docs/_a.md': shows('./_b.md'),
      'docs/_b.md': shows('./_a.md'),
      'docs/orphan.md': cells('bash', 'true') + shows('./_out.md'),
      'docs/_out.md': block('text output=c2'),
      'docs/bare.md': cells('bash', 'true') + block('output=c1', 'wrong'),
      'docs/no-break.md': block('bash\u00a0cell=a', 'true'),
      'docs/twice.md': cells('bash', 'true') + block('text output=c1') + block('text output=c1', 'wrong'),
    });
    expect(await lockstep(dir, 'run', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it('runs nothing if an interpreter is missing', async () => {
    const page = block('bash cell=a', 'touch "$LOCKSTEP_SITE_DIR/ran"') + block('python cell=b', 'pass');
    const dir = siteWith({ [PAGE]: page });
    const { status, stderr } = await start(dir, ['run', PAGE], { LOCKSTEP_PYTHON: '/no/python' }).ended;
    expect([status, existsSync(path.join(dir, 'ran'))]).toEqual([2, false]);
    expect(stderr).toContain('docs/page.md:5: Python cells need Python 3.8');
  });
});

describe('--all', () => {
  const page = (comment, name = 'a') =>
    shows('./_setup.mdx') +
    block('python cell=py', `${comment('#')}a = 1\nprint(${name})`) +
    whenLarge(block('js cell=js', `${comment('//')}console.log(2)`));
  const setup = (comment) => block('bash cell=count', `${comment('#')}echo run >> "$LOCKSTEP_SITE_DIR/runs"`);
  const [english, german] = [() => '', (mark) => `${mark} Wie geht's?\n${mark} Gut.\n`];
  const files = {
    'docs/lockstep.yaml': CHOICES,
    [PAGE]: page(english),
    'docs/_setup.mdx': setup(english),
    [translated('de')]: page(german),
    [translated('de', '_setup.mdx')]: setup(german),
  };

  it('runs every locale and choice, and equal code once', async () => {
    const dir = siteWith(files);
    const { status, stdout } = await lockstep(dir, 'run', PAGE, '--all');
    expect([status, textOf(dir, 'runs')]).toEqual([0, 'run\nrun\n']);
    expect(stdout).toContain(
      '✓ de  size=large  same code as en\n\nPassed: 4 variants checked in 2 locales, with 2 runs.',
    );
  });

  it("names each locale's own line, also in a partial and where a run is shared", async () => {
    const dir = siteWith({
      ...files,
      [PAGE]: page(english, 'b'),
      [translated('de')]: page(german, 'b'),
      [translated('fr')]: page(english),
      [translated('fr', '_setup.mdx')]: shows('@site/docs/_deep.md'),
      'docs/_deep.md': block('bash cell=deep', 'true\nfalse\ntrue'),
      [translated('pl')]: '```bash komórka=a\ntrue\n```\n',
    });
    const { status, stdout } = await lockstep(dir, 'run', PAGE, '--all', '--format', 'json');
    const { problems, variants } = JSON.parse(stdout);
    expect(problems.map(({ file, line, kind }) => `${file}:${line} ${kind}`)).toEqual([
      `${PAGE}:7 cell-failed`,
      `${translated('de')}:9 cell-failed`,
      'docs/_deep.md:3 cell-failed',
      `${translated('pl')}:1 nothing-ran`,
    ]);
    expect([status, variants[1].cells.map(({ state }) => state)]).toEqual([1, ['passed', 'failed', 'not-reached']]);
  });
});

describe('--update-outputs', () => {
  it('writes every locale and partial, and keeps encodings, wildcards and placeholders', async () => {
    const code = 'echo "took $RANDOM ms for <bed>"\necho "<token> in $PWD/app"\necho \'````\'';
    const page = (output, fence = '```') =>
      `${shows('./_part.md')}~~~bash cell=c\n${code}\n~~~\n\n${fence}text output=c\n${output}${fence}\n`;
    const part = (output) => cells('bash', 'seq 3') + block('text output=c1', output);
    const windows = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const dir = siteWith({
      'docs/lockstep.yaml': DECLARATION,
      [PAGE]: page('took ... ms for <bed>\nold\n'),
      'docs/_part.md': part('1\n...'),
      [translated('de')]: windows(page('took ... for Roses\n')),
      [translated('de', '_part.md')]: part(''),
    });
    const { status, text } = await lockstep(dir, 'run', PAGE, '--update-outputs', '--set', 'token=hush-hush');
    const rest = '[REDACTED] in .../app\n````\n';
    expect(status, text).toBe(0);
    expect(textOf(dir, PAGE)).toBe(page(`took ... ms for <bed>\n${rest}`, '`````'));
    expect(readFileSync(path.join(dir, translated('de')))).toEqual(
      windows(page(`took ... for Roses\n${rest}`, '`````')),
    );
    expect([textOf(dir, 'docs/_part.md'), textOf(dir, translated('de', '_part.md'))]).toEqual([
      part('1\n...'),
      part('1\n2\n3'),
    ]);
    expect((await lockstep(dir, 'run', PAGE, '--all')).status).toBe(0);
  });

  it('keeps a line of ... between two lines that have changed', async () => {
    const page = (output) =>
      cells('bash', 'echo first; echo $RANDOM; date; echo last') + block('text output=c1', output);
    const dir = siteWith({ [PAGE]: page('old first\n...\nold last') });
    await lockstep(dir, 'run', PAGE, '--update-outputs');
    expect(textOf(dir, PAGE)).toBe(page('first\n...\nlast'));
  });

  it.each([
    ['a cell fails', block('bash cell=b', 'false'), 1],
    ['one block would have to show two outputs', '', 2],
  ])('writes nothing if %s', async (_, more, expected) => {
    const page = whenLarge(block('bash cell=a', 'n=2')) + cells('bash', 'echo "n$n"') + block('text output=c1') + more;
    const dir = siteWith({ 'docs/lockstep.yaml': CHOICES, [PAGE]: page });
    expect((await lockstep(dir, 'run', PAGE, '--all', '--update-outputs')).status).toBe(expected);
    expect(textOf(dir, PAGE)).toBe(page);
  });
});

describe.runIf(process.platform === 'linux')('what a run leaves behind', () => {
  const JOBS = `key="<token>"; echo "$key" > "$(mktemp)"; mkdir locked; touch locked/a; chmod 500 locked
trap '' TERM INT
sleep 600 & one=$!
(setsid sleep 600 & echo $! > two)
echo "ids $$ $one $(cat two)"`;

  async function started(last, ...args) {
    const page = block('bash cell=jobs', JOBS) + block('python cell=last', last);
    const dir = siteWith({ 'docs/lockstep.yaml': DECLARATION, 'values.json': '{"token": "hush-hush"}', [PAGE]: page });
    const cli = start(dir, ['run', PAGE, '--values', 'values.json', ...args]);
    const [, list] = await vi.waitUntil(() => /ids ([\d ]+)\n/.exec(cli.stdout), 50_000);
    const ids = list.split(' ');
    return { cli, ids, left: () => [...ids.filter(isRunning), ...cli.leftFiles()] };
  }

  it.each([
    ['a pass', 'pass', 0],
    ['a time-out', 'while True: pass', 1],
  ])('is nothing after %s', async (_, last, status) => {
    const { cli, left } = await started(last, '--timeout', '4');
    expect([(await cli.ended).status, left()]).toEqual([status, []]);
  });

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('is nothing after %s, and no process had the secret in its arguments', async (signal, status) => {
    const { cli, ids, left } = await started('import time; time.sleep(600)');
    expect(left()).toHaveLength(4);
    expect(ids.map((id) => readFileSync(`/proc/${id}/cmdline`, 'utf8')).join()).not.toContain('hush');
    cli.child.kill(signal);
    expect([(await cli.ended).status, left()]).toEqual([status, []]);
  });

  it('is nothing when Lockstep is killed outright', async () => {
    const { cli, left } = await started('import time; time.sleep(600)');
    cli.child.kill('SIGKILL');
    await expect.poll(left, { timeout: 20_000 }).toEqual([]);
  });
});

it.each([
  ['hidden', '', 1],
  ['must-fail', 'no-run', 1],
  ['timeout=5', 'timeout=50', 1],
  ['no-placeholders', '', 1],
  ['hidden must-fail', 'must-fail hidden', 0],
])('check compares the flags %j with %j, and runs nothing', async (original, translation, errors) => {
  const page = (flags) => cells('bash', [flags, 'touch ran']);
  const dir = siteWith({ [PAGE]: page(original), [translated('de')]: page(translation) });
  const { findings } = JSON.parse((await lockstep(dir, 'check', '--format', 'json', '--no-history')).stdout);
  expect(findings.filter(({ rule }) => rule === 'fence-option')).toHaveLength(errors);
  expect(existsSync(path.join(dir, 'ran'))).toBe(false);
});

it.each([
  { env: { CI: 'true' }, isColoured: false },
  { env: { FORCE_COLOR: '0' }, isColoured: false },
  { env: { FORCE_COLOR: '1' }, isColoured: true },
  { env: { FORCE_COLOR: '1', NO_COLOR: '1' }, isColoured: false },
])('colours a pipe only when asked to: $env', async ({ env, isColoured }) => {
  const dir = siteWith({ [PAGE]: cells('bash', 'echo hello') });
  const { stdout } = await start(dir, ['run', PAGE], { NO_COLOR: undefined, FORCE_COLOR: undefined, ...env }).ended;
  expect(stdout).toContain('Passed');
  expect(stdout.includes('\u001b[')).toBe(isColoured);
});
