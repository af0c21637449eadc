import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { formatGithub } from '../../src/check/report/github.ts';
import { formatTerminal } from '../../src/check/report/terminal/terminal.ts';
import { printableJson } from '../../src/check/report/printable.ts';
import { toSarif } from '../../src/check/report/sarif.ts';
import { withHistory } from '../check/repository.ts';
import { fence, FLAT, GERMAN, makeSite, ORIGINAL, page } from '../check/site.ts';

function lockstep(args: string[], env = {}) {
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/lockstep.ts', ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}

const original = page('## One {#one}', fence('js', '// Go', 'go(1);', 'say("Good day");'));
const siteWith = (from: string, to: string) => makeSite({ [ORIGINAL]: original, [GERMAN]: original.replace(from, to) });

test('an error is exit 1, with both lines, the advice and a summary, and NO_COLOR is respected', () => {
  const { status, stdout } = lockstep(['check', siteWith('go(1)', 'go(2)').dir], { NO_COLOR: '1', FORCE_COLOR: '1' });
  expect(status).toBe(1);
  expect(stdout).toContain(
    `${GERMAN}:5:4  error  code-changed\n  This line differs from the original code (docs/page.md:5).\n  - go(1);\n  + go(2);\n`,
  );
  expect(stdout).toContain('`lockstep check --fix`');
  expect(stdout).toMatch(/^de +1 +0 +1 +0 +0 +0 +1 +0$/m);
  expect(stdout).not.toContain('\u001B');
});

test('a warning fails only under --strict, and JSON is what the library returns', async () => {
  const site = siteWith('Good day', 'Guten Tag');
  expect(lockstep(['check', site.dir]).status).toBe(0);
  const { status, stdout } = lockstep(['check', site.dir, '--strict', '--format', 'json']);
  expect([status, JSON.parse(stdout)]).toEqual([1, await site.check()]);
});

test('--fail-on lets old drift pass, --no-history leaves it unknown, and diff shows it', () => {
  const { dir } = withHistory([original, original.replace('go(1)', 'go(1, 2)')], original);
  expect(lockstep(['check', dir]).status).toBe(1);
  expect(lockstep(['check', dir, '--fail-on', 'damaged,localised']).status).toBe(0);
  expect(lockstep(['check', dir, '--fail-on', 'unknown', '--no-history']).status).toBe(1);
  expect(lockstep(['check', dir, '--fix', '--dry-run']).stdout).toContain('-go(1);\n+go(1, 2);\n');
  expect(lockstep(['diff', dir, '--locale', 'de'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('go(1{+, 2+});'),
  });
});

test('finding no pages is exit 2', () => {
  expect(lockstep(['check', makeSite().dir])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No pages found'),
  });
});

test('extract numbers a translated block as its original, and accept writes the record', () => {
  const site = makeSite({ [ORIGINAL]: original, [GERMAN]: page(fence('sh', 'ls'), original.replace('Go', 'Los')) });
  const { pages } = JSON.parse(lockstep(['extract', site.dir, '--format', 'json']).stdout);
  expect(pages[1].blocks).toMatchObject([
    { line: 1, code: 'ls' },
    { line: 7, canonicalBlock: 1 },
  ]);
  lockstep(['extract', site.dir, '--out', join(site.dir, 'out')]);
  expect(site.read('out/de/docs/page.md/001.js')).toBe('// Los\ngo(1);\nsay("Good day");\n');
  expect(lockstep(['accept', site.dir, '--locale', 'de']).stdout).toBe(
    'Accepted 2 sections for de in i18n/de/lockstep/accepted.txt.\n',
  );
});

const hostile = () =>
  makeSite({
    'en.md': fence('js', 'go();'),
    'de.md': page(fence('js', 'go(\u001B[2J\u009B\u202E);', '::error::100%0A ##[group]x'), '[a](#\u001B]0;x)'),
  }).check(FLAT);

test('page text cannot inject terminal escapes or workflow commands', async () => {
  const result = await hostile();
  result.findings[0]!.file = '::stop-commands::a,b\n.md';
  const [pretty, github, json] = [
    formatTerminal(result, { verbose: true }),
    formatGithub(result, ''),
    printableJson(result),
  ];
  for (const output of [pretty, github, json]) expect(output.replaceAll('\n', '')).not.toMatch(/\p{Cc}|\u202E|##\[/u);
  expect(pretty).not.toMatch(/^\s*::/m);
  expect(github.match(/^\s*::/gm)).toHaveLength(result.findings.length);
  expect(github).toContain('100%250A');
  expect(JSON.parse(json)).toEqual(result);
});

test("GitHub annotations give paths from the repository's root", async () => {
  const result = await siteWith('go(1)', 'go(2)').check();
  expect(formatGithub(result, 'website')).toContain(`::error file=website/${GERMAN},line=5,col=4,title=code-changed::`);
});

test('SARIF validates against its schema', async () => {
  const schemaFile = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const { $schema, id, ...schema } = JSON.parse(readFileSync(schemaFile, 'utf8'));
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const context = { base: 'my docs/ü', version: '1.0.0', selection: [], linesOf: () => undefined };
  const log = JSON.parse(printableJson(toSarif(await hostile(), context)));
  expect([validate(log), validate.errors]).toEqual([true, null]);
  expect(`${$schema} ${id ?? schema.$id}`).toContain('sarif');
  expect(log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('my%20docs/%C3%BC/de.md');
  expect(validate({ ...log, version: '1' })).toBe(false);
});
