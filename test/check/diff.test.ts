import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { diff } from '../../src/check/commands/diff.ts';
import { formatSectionChanges } from '../../src/check/report/section-changes.ts';
import { makeRepository } from './repository.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page } from './site.ts';

const english = (minutes = 'five', call = 'bake(1)') =>
  page(
    '# Bread',
    '## Rest {#rest}',
    `Wait ${minutes} minutes,\nthen look.`,
    '## Bake {#bake}',
    'Heat it.',
    fence('js', `${call};`),
  );
const german = (word = 'Warte') =>
  page('# Brot', '## Ruhen {#rest}', `${word} fünf Minuten.`, '## Backen {#bake}', 'Heize.', fence('js', 'bake(1);'));

async function shown({ dir }: { dir: string }, sections?: string[]) {
  const { changes, gaps } = await diff({ dir, locales: ['de'], sections });
  return formatSectionChanges(changes, gaps, false);
}

test('the record gives the change with no Git, and wrapping is none', async () => {
  const site = makeSite({ [ORIGINAL]: english(), [GERMAN]: german() });
  await accept({ dir: site.dir, locales: ['de'] });
  expect(await shown(site)).toBe('Nothing has changed in the original.\n');
  site.write({ [ORIGINAL]: english('ten').replace(',\n', ', ') });
  const text = await shown(site);
  expect(text).toContain('Wait [-five-]{+ten+} minutes, then look.');
  expect(text).toContain('lockstep accept --locale de --section rest');
  expect(text).not.toContain('Heat');
  expect((await site.findings())[0]?.advice).toContain('lockstep diff --locale de');
});

test('a record with no text leads to the version in history that has its digest', async () => {
  const site = makeRepository()
    .commit({ [ORIGINAL]: english('two') })
    .commit({ [ORIGINAL]: english(), [GERMAN]: german() });
  await accept({ dir: site.dir, locales: ['de'] });
  rmSync(join(site.dir, 'i18n/de/lockstep/accepted-text.txt'));
  expect(await shown(site.commit({ [ORIGINAL]: english('ten') }))).toContain('[-five-]{+ten+}');
  rmSync(join(site.dir, '.git'), { recursive: true });
  expect(await shown(site)).toMatch(/earlier text is not known[^]*Wait ten minutes[^]*not in a Git repository/);
});

test('with no record, history gives old code and old prose, whatever typo was mended since', async () => {
  const site = makeRepository()
    .commit({ [ORIGINAL]: english('two') })
    .commit({ [ORIGINAL]: english(), [GERMAN]: german('Watre') });
  site.commit({ [ORIGINAL]: english('ten', 'bake(2)') }).commit({ [GERMAN]: german() });
  expect(await shown(site)).toMatch(/since 2024-01-03[^]*\[-five-\]\{\+ten\+\}[^]*bake\(\[-1-\]\{\+2\+\}\)/);
  expect(await shown(site, ['bake'])).not.toContain('minutes');
  expect(await shown(site.commit({ [GERMAN]: german().replace('fünf', 'zehn') }))).not.toContain('minutes');
  await expect(shown(site, ['bak'])).rejects.toThrow('Did you mean "bake"?');
});

test('new and dropped sections are shown whole, and page text stays text', async () => {
  const site = makeRepository().commit({ [ORIGINAL]: english(), [GERMAN]: german() });
  site.commit({
    [ORIGINAL]: english()
      .replace(/## Rest[^]*?look\./, '')
      .concat('\n## Eat {#eat}\n\n::error::\u001B[2J'),
  });
  const text = await shown(site);
  expect(text).toMatch(/New in the original[^]*\{\+## Eat[^]*Dropped from the original[^]*\[-Wait five minutes,-\]/);
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});
