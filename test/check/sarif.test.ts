import { expect, test } from 'vitest';
import type { CheckResult } from '../../src/check/index.ts';
import { reportContext } from '../../src/check/report/context.ts';
import { MAX_RESULTS, toSarif } from '../../src/check/report/sarif.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page } from './site.ts';

const english = page(
  '# Oven',
  fence('js', 'heat(180);'),
  'Then wait.',
  fence('js', 'wait(20);', 'open(door);', 'end();'),
);

function runOf(dir: string, result: CheckResult, base = '') {
  return toSarif(result, reportContext(dir, { base, version: '1.0.0', selection: [] })).runs[0]!;
}

async function sarifFor(translation: string, original = english, base = '') {
  const site = makeSite({ [ORIGINAL]: original, [GERMAN]: translation });
  return runOf(site.dir, await site.check(), base);
}

const fingerprints = async (translation: string, original?: string) =>
  (await sarifFor(translation, original)).results!.map((result) => result.partialFingerprints!.primaryLocationLineHash);

test('every rule has the texts that GitHub requires, within its limit', async () => {
  const { tool, results } = await sarifFor(english.replace('180', '200'));
  for (const { shortDescription, fullDescription, help } of tool.driver.rules!)
    for (const message of [shortDescription, fullDescription, help]) expect(message?.text).toMatch(/^.{10,1024}$/);
  expect(tool.driver.rules![results![0]!.ruleIndex!]!.id).toBe('code-changed');
});

test('a region runs from the first difference to the end of the last line that differs', async () => {
  const { results } = await sarifFor(english.replace('180', '"😀"').replace('end();', 'one();\ntwo(2);\nend();'));
  expect(results!.map(({ locations }) => locations![0]!.physicalLocation!.region)).toEqual([
    { startLine: 4, startColumn: 6, endLine: 4, endColumn: 12 },
    { startLine: 12, startColumn: 1, endLine: 13, endColumn: 8 },
  ]);
});

test('a file that cannot be read still has a whole region', async () => {
  const site = makeSite({ [ORIGINAL]: english, [GERMAN]: Buffer.from([0xff, 0x41]) });
  const [result] = runOf(site.dir, await site.check()).results!;
  expect(result!.locations![0]!.physicalLocation!.region).toEqual({
    startLine: 1,
    startColumn: 1,
    endLine: 1,
    endColumn: 1,
  });
});

test("the message links to the original, and a page's own brackets make no link", async () => {
  const [result] = (await sarifFor(english.replace('heat(180)', 'heat[a](1)'), english, 'site')).results!;
  expect(result!.message.text).toContain('See the original at [site/docs/page.md:4](1).');
  expect(result!.message.text).toContain('+ heat\\[a\\](1);');
  expect(result!.relatedLocations).toMatchObject([
    {
      id: 1,
      physicalLocation: { artifactLocation: { uri: 'site/docs/page.md' }, region: { startLine: 4, endColumn: 11 } },
    },
  ]);
});

test('an original in another repository is named and not linked', async () => {
  const site = makeSite({ 'en/a.md': english, 'de/a.md': english.replace('180', '200') });
  const options = { dir: `${site.dir}/de`, canonical: '../en', translations: '.', locales: ['de'] };
  const [result] = runOf(options.dir, await site.check(options)).results!;
  expect(result!.message.text).toContain('(../en/a.md:4)');
  expect(result!.message.text).not.toContain('](1)');
});

test('fingerprints survive moved lines and the mending of another finding', async () => {
  const german = english.replace('180', '200').replace('(20)', '(2)');
  const before = await fingerprints(german);
  expect(before).toHaveLength(2);
  expect(await fingerprints(`Hallo.\n\n${german}`, `Hello.\n\nWelcome.\n\n${english}`)).toEqual(before);
  expect(await fingerprints(english.replace('(20)', '(2)'))).toEqual(before.slice(1));
});

test('the same slip made twice has two fingerprints', async () => {
  const twice = (line: string) => page(fence('js', line), 'And again.', fence('js', line));
  expect(new Set(await fingerprints(twice('go(2);'), twice('go(1);'))).size).toBe(2);
});

test('past the limit, damage is kept and a notification counts the rest', async () => {
  const site = makeSite({ [ORIGINAL]: english, [GERMAN]: english.replace('heat(180)', 'heat(180') });
  const result = await site.check();
  const damage = result.findings[0]!;
  const notices = (run: ReturnType<typeof runOf>) =>
    run.invocations![0]!.toolExecutionNotifications!.map(({ message }) => message.text).join();
  expect(notices(runOf(site.dir, result))).not.toContain('Left out');

  const outdated = Array.from({ length: MAX_RESULTS + 6 }, () => ({ ...damage, cause: 'outdated' as const }));
  const run = runOf(site.dir, { ...result, findings: [...outdated, damage] });
  expect(run.results).toHaveLength(5000);
  expect(run.results![0]!.properties!.cause).toBe('damaged');
  expect(notices(run)).toContain('Left out: 7 findings');
});
