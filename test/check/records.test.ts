import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { brief, fence, GERMAN, makeSite, ORIGINAL, page, translated } from './site.ts';

const RECORD = 'i18n/de/lockstep/accepted.txt';
const original = page(
  '# Guide',
  'Welcome.',
  '## One {#one}',
  '> Run the first step now.',
  fence('js', 'go(1);'),
  '## Two {#two}',
  'Then rest.',
);
const german = page(
  '# Anleitung',
  'Hallo.',
  '## Eins {#one}',
  '> Erster Schritt.',
  fence('js', 'go(1);'),
  '## Zwei {#two}',
  'Pause.',
);

async function acceptedSite() {
  const site = makeSite({ [ORIGINAL]: original, [GERMAN]: german });
  await accept({ dir: site.dir, locales: ['de'] });
  return site;
}

describe('stale prose', () => {
  test('is not reported on a site with no record', async () => {
    expect(await makeSite({ [ORIGINAL]: original.replace('rest', 'run'), [GERMAN]: german }).findings()).toEqual([]);
  });

  test('is reported for the section that changed, until that is accepted', async () => {
    const site = (await acceptedSite()).write({ [ORIGINAL]: original.replace('rest', 'run').replace('Welcome', 'Hi') });
    expect(brief(await site.findings())).toEqual(['section-stale@1', 'section-stale@13']);
    await accept({ dir: site.dir, locales: ['de'], sections: ['two'] });
    expect(brief(await site.findings())).toEqual(['section-stale@1']);
  });

  test('does not follow from re-wrapping, or from a change to code', async () => {
    const rewrapped = original.replace('first step', 'first\n> step').replace('go(1)', 'go(2)');
    const site = (await acceptedSite()).write({ [ORIGINAL]: rewrapped });
    expect(brief(await site.findings())).toEqual(['code-changed@10']);
  });

  test('is recorded so that changes to neighbouring sections merge', async () => {
    const site = await acceptedSite();
    const base = site.read(RECORD);
    for (const [section, word] of Object.entries({ one: 'first', two: 'rest' })) {
      site.write({ [RECORD]: base, [ORIGINAL]: original.replace(word, 'other') });
      await accept({ dir: site.dir, locales: ['de'], sections: [section] });
      site.write({ [section]: site.read(RECORD), base });
    }
    const merge = spawnSync('git', ['merge-file', '-p', 'one', 'base', 'two'], { cwd: site.dir, encoding: 'utf8' });
    expect(merge.status).toBe(0);
    site.write({ [RECORD]: merge.stdout, [ORIGINAL]: original.replace('first', 'other').replace('rest', 'other') });
    expect(await site.findings()).toEqual([]);
  });

  test('a misspelt section, or a conflict left in the record, is refused', async () => {
    const site = await acceptedSite();
    await expect(accept({ dir: site.dir, locales: ['de'], sections: ['twoo'] })).rejects.toThrow('Did you mean "two"?');
    await expect(site.write({ [RECORD]: `${site.read(RECORD)}<<<<<<< HEAD\n` }).check()).rejects.toThrow(
      'merge conflict',
    );
  });
});

describe('a page that is renamed', () => {
  const renamed = async (text: string) => {
    const site = await acceptedSite();
    for (const file of [ORIGINAL, GERMAN]) rmSync(join(site.dir, file));
    return site.write({ 'docs/new.md': text, [translated('de', 'new.md')]: german });
  };

  test('keeps its record, and `accept` moves the lines', async () => {
    const site = await renamed(original.replace('rest', 'run'));
    expect(brief(await site.findings())).toEqual(['section-stale@13']);
    await accept({ dir: site.dir, locales: ['de'], sections: ['one'] });
    expect(site.read(RECORD) + site.read(RECORD.replace('.txt', '-text.txt'))).not.toContain(ORIGINAL);
    expect(brief(await site.findings())).toEqual(['section-stale@13']);
  });

  test('and rewritten is reported as lost, until `accept` drops its lines', async () => {
    const site = await renamed(page('# Other', 'Other words.', fence('js', 'go(1);')));
    expect(await site.findings()).toMatchObject([
      { rule: 'record-orphaned', message: expect.stringContaining(ORIGINAL) },
    ]);
    expect(await accept({ dir: site.dir, locales: ['de'] })).toMatchObject([{ dropped: 3 }]);
    expect(await site.findings()).toEqual([]);
  });
});

test('`accept` drops the line of a section that is gone', async () => {
  const site = (await acceptedSite()).write({ [ORIGINAL]: original.replace(/## Two[^]*/, '') });
  await accept({ dir: site.dir, locales: ['de'], sections: ['one'] });
  expect(site.read(RECORD)).not.toContain('#two');
});

describe('a baseline', () => {
  const drifted = german.replace('go(1)', 'go(0)');

  test('hides old drift when lines move, and shows new drift', async () => {
    const site = makeSite({ [ORIGINAL]: original, [GERMAN]: drifted });
    await site.check({ updateBaseline: true });
    site.write({ [GERMAN]: `Neu.\n\n${drifted}`, [ORIGINAL]: `New.\n\nMore.\n\n${original}` });
    expect((await site.check()).summary).toMatchObject({ errors: 0, baselined: 1 });
    expect(brief(await site.write({ [GERMAN]: german.replace('go(1)', 'go(9)') }).findings())).toEqual([
      'code-changed@10',
    ]);
  });

  test("keeps the other locales' entries when one is updated", async () => {
    const site = makeSite({ [ORIGINAL]: original, [GERMAN]: drifted, [translated('pl')]: drifted });
    await site.check({ updateBaseline: true });
    await site.write({ [GERMAN]: german }).check({ updateBaseline: true, locales: ['de'] });
    expect(JSON.parse(site.read('lockstep-baseline.json'))).toMatchObject({ version: 1, findings: [{ locale: 'pl' }] });
  });
});

describe('a waiver', () => {
  const blocks = (name: string, waiver = '') =>
    page(`${waiver}\n\n${fence('js', `${name}(1);`)}`, fence('py', `${name}(2)`));

  test.each(['<!-- lockstep-ignore code-changed: localised on purpose -->', '{/* lockstep-ignore */}'])(
    '%s covers one block',
    async (waiver) => {
      const { findings, summary } = await makeSite({
        [ORIGINAL]: blocks('go'),
        [GERMAN]: blocks('los', waiver),
      }).check();
      expect([brief(findings), summary.waived]).toEqual([['code-changed@8'], 1]);
    },
  );

  test('in the original holds for its translations', async () => {
    const site = makeSite({
      [ORIGINAL]: blocks('go', '<!-- lockstep-ignore code-changed -->'),
      [GERMAN]: blocks('los'),
    });
    expect(brief(await site.findings())).toEqual(['code-changed@8']);
  });

  test('of one rule leaves the others in force', async () => {
    const site = makeSite({
      [ORIGINAL]: blocks('go'),
      [GERMAN]: blocks('go', '<!-- lockstep-ignore code-changed -->').replace('(1)', '(1'),
    });
    expect(brief(await site.findings())).toEqual(['syntax-error@4']);
  });

  test('may stand in place of a block', async () => {
    const site = makeSite({
      [ORIGINAL]: blocks('go'),
      [GERMAN]: page('<!-- lockstep-ignore block-missing -->', 'Text', fence('py', 'go(2)')),
    });
    expect(await site.findings()).toEqual([]);
  });
});

test('a string of the interface is stale from when its original is reworded until it is accepted again', async () => {
  const strings = (message: string) => JSON.stringify({ other: { message: 'Same' }, 'Step #1': { message } }, null, 2);
  const site = makeSite({
    [ORIGINAL]: 'Text',
    [GERMAN]: 'Text',
    'i18n/en/code.json': strings('Save'),
    'i18n/de/code.json': strings('Speichern'),
  });
  await accept({ dir: site.dir, locales: ['de'] });
  expect(await site.findings()).toEqual([]);

  const findings = await site.write({ 'i18n/en/code.json': strings('Discard') }).findings();
  expect(findings).toMatchObject([{ rule: 'section-stale', file: 'i18n/de/code.json', line: 5, expected: 'Discard' }]);
  const section = /--section '(.+)'/.exec(findings[0]?.advice ?? '')?.[1] ?? '';
  await accept({ dir: site.dir, locales: ['de'], sections: [section] });
  expect(await site.findings()).toEqual([]);
});
