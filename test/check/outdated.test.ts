import { describe, expect, test } from 'vitest';
import { causes, makeRepository, withHistory } from './repository.ts';
import { fence, GERMAN, ORIGINAL, page, translated } from './site.ts';

const cache = (option: string, comment = 'Start it') =>
  fence(
    'js',
    `// ${comment}`,
    'const cache = open("/tmp/cache");',
    `cache.start({ size: 10, ${option} });`,
    'cache.warm();',
  );
const [OLD, NEWER, NEW] = ['maxAge: 60000', 'ttl: 60', 'ttl: 60, lazy: true'];
const prose = Array.from({ length: 8 }, (_, index) => `Sentence number ${index} of this page.`);

describe('a changed block', () => {
  test('is outdated since the commit that took its code out, whatever was done to comments and prose', async () => {
    const site = withHistory(
      [cache(OLD), cache(OLD, 'Go'), cache(NEWER, 'Go'), page('Text', cache(NEW))],
      cache(OLD, 'Los'),
    );
    expect(await site.findings()).toMatchObject([{ cause: 'outdated', outdatedSince: site.commits[2] }]);
  });

  test('is outdated by a change that is not committed yet', async () => {
    const site = withHistory([cache(OLD)], cache(OLD, 'Los')).write({ [ORIGINAL]: cache(NEW) });
    expect(await site.findings()).toMatchObject([{ cause: 'outdated', outdatedSince: { commit: '0'.repeat(40) } }]);
  });

  test('is damaged if no version had its code', async () => {
    expect(causes(await withHistory([cache(OLD), cache(NEW)], cache('ttl: 6')).findings())).toEqual(['damaged@4']);
  });

  test('that is old and broken is judged against the version that it follows', async () => {
    const site = withHistory([cache(OLD), cache(NEW)], cache(OLD).replace('warm', 'wärmen'));
    expect(await site.findings()).toMatchObject([
      { cause: 'damaged', line: 5, expected: 'cache.warm();', message: expect.stringContaining('until 2024-01-02') },
    ]);
  });

  test('that shares a fault of the version that it follows is outdated', async () => {
    const site = withHistory([cache('ttl 60'), cache(NEWER)], cache('ttl 60'));
    expect(await site.findings()).toMatchObject([{ cause: 'outdated' }]);
  });

  test('that took one update and not another is outdated, unless that leaves a name undefined', async () => {
    const code = (first: string, last: string, name = 'db') =>
      fence('js', `const ${name} = open(${first});`, 'wait(100);', 'log(level);', `${last}.close();`);
    const versions = [code('1', 'db'), code('2', 'db'), code('2', 'pool', 'pool').replace('level', 'level, 3')];
    expect(causes(await withHistory(versions, code('1', 'db').replace('level', 'level, 3')).findings())).not.toContain(
      'damaged@4',
    );
    expect(causes(await withHistory(versions, code('2', 'db', 'pool')).findings()).join()).toMatch(/^damaged/);
  });

  test('that is old and localised is outdated', async () => {
    const site = withHistory([cache(OLD), cache(NEW)], cache(OLD).replace(/\bcache(?!")/g, 'speicher'));
    expect(new Set((await site.findings()).map(({ cause }) => cause))).toEqual(new Set(['outdated']));
  });

  test('with an old fence line is outdated, and with one that the original never had damaged', async () => {
    const versions = [fence('js cell=one', 'go();'), fence('js cell=two', 'go();')];
    expect(causes(await withHistory(versions, versions[0]!).findings())).toEqual(['outdated@1']);
    expect(causes(await withHistory(versions, fence('js cell=zwei', 'go();')).findings())).toEqual(['damaged@1']);
  });
});

describe('an old block in the wrong place is damage', () => {
  const install = (version: number) => fence('sh', `npm install oven@${version} --save-exact`);
  const start = (version: number) => fence('sh', `bakery serve --port 800${version} --watch`);
  const sections = (first: string, second: string) => page('## A {#a}', first, '## B {#b}', second);
  const versions = [sections(install(1), start(1)), sections(install(2), start(2))];

  test.each([
    ['in place of another', sections(start(1), start(2))],
    ['swapped with another', sections(start(1), install(1))],
    ['beside its new form', sections(install(2), page(start(1), start(2)))],
  ])('%s', async (_, translation) => {
    expect(causes(await withHistory(versions, translation).findings()).join()).toContain('damaged');
  });

  test('and in its own place it is not', async () => {
    expect(causes(await withHistory(versions, versions[0]!).findings())).toEqual(['outdated@4', 'outdated@10']);
  });
});

describe('a missing or extra block', () => {
  const base = page('## Start {#start}', 'Call `open`.', cache(OLD));
  const addition = page('## Stop {#stop}', 'Call `shutdown`.');
  const grown = page(base, addition, fence('py', 'shutdown(now=True)'));

  test('is outdated if the original gained or dropped it', async () => {
    const gained = withHistory([base, grown], base);
    expect(await gained.findings()).toContainEqual(
      expect.objectContaining({ rule: 'block-missing', cause: 'outdated', outdatedSince: gained.commits[1] }),
    );
    const dropped = withHistory([grown, base], grown);
    expect(await dropped.findings()).toMatchObject([
      { rule: 'block-extra', cause: 'outdated', outdatedSince: dropped.commits[1] },
    ]);
  });

  test('is damaged if the translation has the prose that came with it', async () => {
    expect(await withHistory([base, grown], page(base, addition)).findings()).toMatchObject([
      { rule: 'block-missing', cause: 'damaged' },
    ]);
  });

  test('is damaged if the original always had it, or never', async () => {
    expect(await withHistory([grown], page(base, addition)).findings()).toMatchObject([{ cause: 'damaged' }]);
    expect(await withHistory([base], grown).findings()).toMatchObject([{ rule: 'block-extra', cause: 'damaged' }]);
  });

  test('a stub gives one finding for all its blocks', async () => {
    expect(await withHistory([grown], '---\ntitle: Bald\n---\n').findings()).toContainEqual(
      expect.objectContaining({ rule: 'block-missing', message: expect.stringContaining('all 2 code blocks') }),
    );
  });

  test('a page that a complete locale lacks is outdated since it was written', async () => {
    const site = withHistory([base], base).commit({
      'docs/new.md': 'New',
      'lockstep.config.json': '{"complete":["de"]}',
    });
    expect(await site.findings()).toMatchObject([
      { rule: 'page-missing', cause: 'outdated', outdatedSince: site.commits[2] },
    ]);
  });
});

describe('history is followed', () => {
  const MORE_PROSE = Array.from({ length: 30 }, (_, step) => `Step ${step}`);
  const text = (option: string) => page(...prose, cache(option));

  test.each<[string, Record<string, string | null>[]]>([
    [
      'through a rename',
      [{ 'docs/old.md': text(OLD) }, { 'docs/old.md': text(NEWER) }, { 'docs/old.md': null, [ORIGINAL]: text(NEWER) }],
    ],
    [
      'through a move with an edit',
      [{ 'guide/start.mdx': text(OLD) }, { 'guide/start.mdx': null, [ORIGINAL]: text(NEWER) }],
    ],
    [
      'through a gap, after which the page has a number',
      [
        { 'guide/3.page.md': text(OLD) },
        { 'guide/3.page.md': text(NEWER) },
        { 'guide/3.page.md': null },
        { [ORIGINAL]: text(NEW) },
      ],
    ],
    [
      'through a split',
      [
        { 'docs/all.md': page(...MORE_PROSE, text(OLD)) },
        { 'docs/all.md': page(...MORE_PROSE, text(NEW)) },
        { 'docs/all.md': page(...MORE_PROSE), [ORIGINAL]: text(NEW) },
      ],
    ],
    ['through a copy', [{ 'next/page.md': text(OLD) }, { 'next/page.md': text(NEWER) }, { [ORIGINAL]: text(NEW) }]],
    [
      'through a name with spaces and accents',
      [{ 'docs/é "a".md': text(OLD) }, { 'docs/é "a".md': null, [ORIGINAL]: text(NEW) }],
    ],
  ])('%s', async (_, commits) => {
    const site = makeRepository();
    for (const files of commits) site.commit(files);
    const findings = await site.commit({ [GERMAN]: text(OLD) }).findings();
    expect(findings.flatMap(({ cause }) => cause ?? [])).toEqual(['outdated']);
  });

  test('into another repository', async () => {
    const site = makeRepository('en')
      .commit({ 'en/src/a.md': cache(OLD) })
      .commit({ 'en/src/a.md': cache(NEW) });
    site.write({ 'de/src/a.md': cache(OLD) });
    expect(await site.findings({ canonical: 'en/src', translations: '{locale}/src' })).toMatchObject([
      { cause: 'outdated', outdatedSince: site.commits[1] },
    ]);
  });

  test('by content, so that a typo mended in the translation changes nothing', async () => {
    const site = makeRepository().commit({ [ORIGINAL]: cache(OLD), [GERMAN]: page('Txet', cache(OLD)) });
    site
      .commit({ [ORIGINAL]: cache(NEW) })
      .commit({ [GERMAN]: page('Text', cache(OLD)), [translated('pl')]: cache(NEW) });
    expect(await site.findings()).toMatchObject([{ locale: 'de', cause: 'outdated' }]);
  });
});

describe('an old block that was edited since', () => {
  const code = (model: string, call: string) =>
    fence('py', `pipe = load("${model}", size, device)`, `pipe.${call}(prompt, steps)`);
  const others = (text: string) => Object.fromEntries(['a', 'b', 'c'].map((name) => [`docs/${name}.md`, text]));
  const causeAfter = async (alongside: Record<string, string>) => {
    const site = makeRepository()
      .commit({ [ORIGINAL]: code('org/one', 'run'), [GERMAN]: code('org/one', 'run'), ...others('One') })
      .commit({ [ORIGINAL]: code('org/two', 'draw') })
      .commit({ [GERMAN]: code('team/one', 'run'), ...alongside });
    return [...new Set((await site.findings()).map(({ cause }) => cause))];
  };

  test('along with many originals is outdated, and alone damaged', async () => {
    expect([await causeAfter(others('Two')), await causeAfter({})]).toEqual([['outdated'], ['damaged']]);
  });

  test("is damaged if such an edit took it to today's code and beyond", async () => {
    const ahead = fence('py', 'pipe = load("org/two", size, device)', 'pipe.draw(prompt, steps)', 'del cache');
    const site = makeRepository()
      .commit({ [ORIGINAL]: code('org/one', 'run'), [GERMAN]: code('org/one', 'run'), ...others('One') })
      .commit({ [ORIGINAL]: code('org/two', 'draw'), [GERMAN]: ahead, ...others('Two') });
    expect(causes(await site.findings())).toEqual(['damaged@4']);
  });

  test('is followed through a move of the translation', async () => {
    const [old, swept] = [code('org/one', 'run'), code('team/one', 'run')];
    const before = translated('de', 'before.md');
    const site = makeRepository()
      .commit({ [ORIGINAL]: old, [before]: page('Text', old), ...others('One') })
      .commit({ [ORIGINAL]: code('org/two', 'draw') })
      .commit({ [before]: page('Text', swept), ...others('Two') })
      .commit({ [before]: null, [GERMAN]: page('Text', swept) });
    expect(new Set((await site.findings()).map(({ cause }) => cause))).toEqual(new Set(['outdated']));
  });

  test("is outdated if it is older than the original's first version, unless it has a slip", async () => {
    const causesOf = async (translation: string) => {
      const site = makeRepository()
        .commit({ [GERMAN]: translation })
        .commit({ [ORIGINAL]: code('org/two', 'draw') });
      return [...new Set((await site.findings()).map(({ cause }) => cause))];
    };
    expect(await causesOf(code('org/one', 'run'))).toEqual(['outdated']);
    expect(await causesOf(code('org/one', 'run').replace('steps)', 'steps'))).toEqual(['damaged']);
  });
});

test('a line that a comment has swallowed is damage, though an old version lacked it', async () => {
  const versions = [fence('js', 'open(door);', '// Start'), fence('js', 'open(door);', '// Start', 'engine.start();')];
  const findings = await withHistory(versions, fence('js', 'open(door);', '// Los engine.start();')).findings();
  expect(findings).toMatchObject([{ cause: 'damaged' }]);
});

test('a dropped block that is all text is known by its signs', async () => {
  const kept = fence('js', 'oven.heat(200);');
  const versions = [page(kept, fence('js', '"Good morning, baker"')), page(kept)];
  const findings = await withHistory(versions, page(kept, fence('js', '"Guten Tag, Bäcker"'))).findings();
  expect(findings).toMatchObject([{ rule: 'block-extra', cause: 'outdated' }]);
});

test('a component that the original gained later is outdated, and one that the translator dropped is damage', async () => {
  const [plain, withMap] = [page('# A', '- `rye`'), page('# A', '<Map />', '## B', '`oats` `spelt` `corn`')];
  const german = page('# A', '## B', '`oats` `spelt` `corn`');
  const older = makeRepository()
    .commit({ [ORIGINAL]: plain, [GERMAN]: plain })
    .commit({ [ORIGINAL]: withMap, [GERMAN]: german });
  expect(causes(await older.findings())).toEqual(['outdated@1']);
  expect(causes(await withHistory([plain, withMap], german).findings())).toEqual(['damaged@1']);
});

test('an extra block need not parse on a page whose original has sketches in its language', async () => {
  const sketch = fence('ts', 'bake(tray: Tray) -> Loaf');
  const translation = page(sketch, fence('ts', 'cool(rack: Rack, minutes) -> Result'));
  const rules = (await withHistory([sketch], translation).findings()).map(({ rule }) => rule);
  expect(rules).toEqual(['block-extra']);
});
