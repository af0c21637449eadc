import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { extract } from '../../src/check/commands/extract.ts';
import { brief, FLAT, makeSite, translated } from './site.ts';

// The release at commit 98f6304 wrote the baseline, the record and the JSON in this folder. Never edit them.
const FIXTURES = join(import.meta.dirname, 'fixtures/first-release');
const [RECORD, PAGE] = ['i18n/de/lockstep/accepted.txt', translated('de', 'oven.md')];

function oldSite() {
  const site = makeSite();
  cpSync(FIXTURES, site.dir, { recursive: true });
  return site;
}

test('its baseline keeps an unchanged site passing, and what only newer rules find is a warning', async () => {
  const { summary, findings } = await oldSite().check();
  expect(summary).toMatchObject({ errors: 0, failing: 0 });
  expect(findings).toMatchObject([{ rule: 'syntax-error', severity: 'warning', newerThanBaseline: true }]);
});

test.each([
  ['oven.heat(180)', 'oven.heat(170)'],
  ['oven.wait(30)', 'oven.wait(3)'],
  ['loaf.weight', 'loaf.gewicht'],
  ['val t = 160', 'val t = 150'],
])('its baseline does not hide a new change to %s', async (from, to) => {
  const site = oldSite();
  expect((await site.write({ [PAGE]: site.read(PAGE).replace(from, to) }).check()).summary.errors).toBeGreaterThan(0);
});

test('an update brings its baseline to the current rules', async () => {
  const site = oldSite();
  await site.check({ updateBaseline: true });
  expect(JSON.parse(site.read('lockstep-baseline.json'))).toMatchObject({ version: 1, ruleset: expect.any(Number) });
  expect(await site.findings()).toEqual([]);
});

test('its record still knows what is stale, and is written again byte for byte', async () => {
  const site = oldSite();
  const stored = site.read(RECORD);
  await accept({ dir: site.dir, locales: ['de'] });
  expect(site.read(RECORD)).toBe(stored);
  site.write({ 'docs/oven.md': site.read('docs/oven.md').replace('Heat it first', 'Clean it first') });
  expect(brief(await site.findings())).toContain('section-stale@1');
});

test('the JSON of check has each field that it had, and that of extract is the same', async () => {
  const site = oldSite();
  rmSync(join(site.dir, 'lockstep-baseline.json'));
  const [then, now] = [JSON.parse(site.read('check.json')), await site.check()];
  const shape = (value: object): object =>
    Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, typeof field === 'object' ? shape(field) : typeof field]),
    );
  expect(shape(now.summary)).toMatchObject(shape(then.summary));
  const isMissing = ({ rule }: { rule: string }) => rule === 'block-missing';
  expect([now.version, now.findings.find(isMissing)]).toMatchObject([1, then.findings.find(isMissing)]);
  expect(JSON.parse(JSON.stringify(await extract({ dir: site.dir })))).toEqual(JSON.parse(site.read('extract.json')));
});

test('its baseline holds where indented blocks are now paired by their place', async () => {
  const site = makeSite();
  cpSync(`${FIXTURES}-indented`, site.dir, { recursive: true });
  expect(await site.findings(FLAT)).toMatchObject([{ rule: 'code-changed', line: 3, newerThanBaseline: true }]);
});

test('a string that it took for code, and that is now text, stays in its baseline', async () => {
  const shown = (word: string) => `\`\`\`js\nshow(ready ? total : "${word}...");\n\`\`\`\n`;
  const baseline = JSON.stringify({
    version: 1,
    findings: [{ locale: 'de', file: 'de.md', rule: 'code-changed', fingerprint: 'd4b664d0523a7db7' }],
  });
  const site = makeSite({ 'en.md': shown('loading'), 'de.md': shown('lädt'), 'lockstep-baseline.json': baseline });
  expect(await site.findings({ canonical: 'en.md', translations: '{locale}.md' })).toEqual([]);
});
