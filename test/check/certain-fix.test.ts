import { describe, expect, test } from 'vitest';
import { fixed, makeRepository, withHistory } from './repository.ts';
import { fence, FLAT, GERMAN, page } from './site.ts';

describe('a slip that nobody makes on purpose is mended', () => {
  test.each([
    ["a tool's token", 'sh', 'curl -s example.com/get.sh | sh', 'curl -s example.com/get.sh <unk> sh'],
    ['a space in an address', 'toml', "schema = 'https://example.com/a.json'", "schema = 'https://example.com/a. son'"],
    ['a subcommand', 'sh', 'sudo dnf install oven', 'sudo dnf installieren oven'],
    ['lost lines', 'toml', '[oven]\nsize = 3\nheat = 200\nfan = true', '[oven]\nsize = 3\nfan = true'],
    ['a full stop after a bracket', 'solidity', 'contract A {\n  uint b;\n}', 'contract A {\n  uint b;\n}.'],
    ['joined lines', 'sh', '$ whoami\nalice', '$ whoami alice'],
    ['a sentence for an import', 'ts', "import { heat } from 'oven'", "'oven'から{ heat }をインポートします。"],
    [
      'a keyword of a language with no parser',
      'graphql',
      'query {\n  trays { size }\n}',
      'Abfrage {\n  Bleche { Größe }\n}',
    ],
  ])('%s', async (_, language, original, translation) => {
    expect((await fixed([fence(language, original)], fence(language, translation))).text).toBe(
      fence(language, original),
    );
  });

  test('a misspelling, if the page bears the original out', async () => {
    const example = (word: string) => page(fence('js', `oven.${word}(3);`), '`preheat`');
    expect((await fixed([example('preheat')], example('prehet'))).text).toBe(example('preheat'));
    expect((await fixed([example('prehet')], example('preheat'))).text).toBe(example('preheat'));
  });

  test('settings that were translated keep their comments', async () => {
    const settings = (key: string, other: string, note: string) =>
      fence('yaml', `${key}: 3 # ${note}`, `${other}: oven`);
    const { text } = await fixed([settings('size', 'kind', 'in litres')], settings('Größe', 'Art', 'in Litern'));
    expect(text).toBe(settings('size', 'kind', 'in Litern'));
  });

  test('a fence inside the fence', async () => {
    const { text } = await fixed(
      [fence('sh', 'oven bake --all')],
      `\`\`\`\`sh\n${fence('sh', 'oven bake --all')}\`\`\`\`\n`,
    );
    expect(text).toBe('````sh\noven bake --all\n````\n');
  });

  test('in an indented block too', async () => {
    const site = makeRepository().commit({
      'en.md': page('Run:', '    sudo dnf install oven', 'Done.'),
      'de.md': page('Starte:', '    sudo dnf installieren oven', 'Fertig.'),
    });
    await site.check({ ...FLAT, fix: true });
    expect(site.read('de.md')).toBe(page('Starte:', '    sudo dnf install oven', 'Fertig.'));
  });
});

describe('a block is left, with the reason,', () => {
  const js = (...lines: string[]) => fence('js', ...lines);
  const guarded = (name: string, role: string) => js(`const ${name} = who();`, `if (${name} === '${role}') go();`);
  test.each([
    ['if an update turns a setting off', [js('bake({ fan: true });'), js('bake({ fan: false });')], 'on or off'],
    ['if it only reorders lines', [js('heat(1);', 'wait(2);'), js('wait(2);', 'heat(1);')], 'order'],
    [
      'if it only adds escapes',
      [fence('sh', 'ask view{a=1} --all'), fence('sh', 'ask view\\{a=1\\} --all')],
      'escapes',
    ],
    [
      'if the next block shows the old value',
      ['rye', 'spelt'].map((flour) => page(js(`bake('${flour}', 200, tray);`), fence('text', 'baked rye'))),
      'still shows `rye`',
    ],
    [
      'if the front matter has the old code too',
      ['heat', 'warm'].map((name) => page(`---\nanswer: oven.${name}(200);\n---`, js(`oven.${name}(200, tray);`))),
      'front matter',
    ],
    [
      'if the text names the old version',
      ['21', '25'].map((version) => page(`# Java ${version}`, '## B', fence('sh', `apt install jdk-${version}-all`))),
      '`21`',
    ],
    [
      'if its section has gained a block',
      [js("serve('client', 80);"), page(js("serve('dist', 80);"), 'x', fence('sh', 'oven build'))],
      'lacks',
    ],
  ])('%s', async (_, versions, reason) => {
    expect(await fixed(versions, versions[0])).toEqual({ text: versions[0], why: expect.stringContaining(reason) });
  });

  test.each([
    [
      'if a value was translated with the names round it',
      guarded('role', 'guest'),
      guarded('rolle', 'gast'),
      'on purpose',
    ],
    [
      'if the value of a variable was translated',
      fence('sh', 'SECRET=donotcopythis'),
      fence('sh', 'SECRET=これは秘密'),
      'on purpose',
    ],
    [
      'if a translator has closed a space in output',
      fence('sh', 'Info{Go: "1.2"}'),
      fence('sh', 'Info{Go:"1.2"}'),
      'own mistake',
    ],
  ])('%s', async (_, original, translation, reason) => {
    expect(await fixed([original], translation)).toEqual({ text: translation, why: expect.stringContaining(reason) });
  });
});

test.each([
  ['a line that is joined to the next', 'sh', 'oven bake \\\n  --all\n  --hot', 'oven bake \\\n  --all \\\n  --hot'],
  ['a word between two commands', 'sh', 'oven bake\nor\noven heat', 'oven bake\nou\noven heat'],
  ['translated output', 'sh', 'sent greet (block 4)', '已发送 greet（block 4）'],
  ['a block that holds a fence', 'sh', 'oven login', 'oven login ```sh'],
  ['a block marked as output', 'js title="Result"', 'sent(1, 2)', 'sent（1，2）'],
  ['a sample in another script', 'html', '<a title="全栈" data-a=学习>', '<a title="全栈" data-a=學習>'],
  ['a command that was joined', 'sh', 'docker run -d\n  -p 80:80 nginx', 'docker run -d -p 80:80 nginx'],
  [
    'a sentence in translated code',
    'py',
    'import os\nx = 1\ny = 2\nprint(x)',
    'importieren os\nx = 1\nAchtung, hier bitte den Wert eintragen\nprint(x)',
  ],
  [
    'a note after translated code',
    'js',
    "import a from 'a';\nb = a(1);",
    "importiere a aus 'a';\nb = a(1); Dies ist mein eigener Hinweis",
  ],
  ['a line of output', 'sh', '5.10.0.0.1 0.0% 10', '5. 10.0.0.1 0.0% 10'],
])('%s stays as the translator wrote it', async (_, language, original, translation) => {
  expect((await fixed([fence(language, original)], fence(language, translation))).text).toBe(
    fence(language, translation),
  );
});

test('an import stays while another block uses it', async () => {
  const example = (names: string) =>
    page(fence('ts', `import { ${names} } from 'oven';`, 'heat(200);'), '# Next', fence('ts', 'new Tray(3);'));
  expect((await fixed([example('heat, Tray'), example('heat')], example('heat, Tray'))).why).toContain('`Tray`');
});

test('without updates, damage is mended and old blocks are left', async () => {
  const example = (size: string, call: string) => page(fence('js', `bake(${size}, tray);`), '# B', fence('js', call));
  const site = withHistory([example('1', 'go(a);'), example('2', 'go(a);')], example('1', 'go(a;'));
  await site.check({ fix: true, updates: false });
  expect(site.read(GERMAN)).toBe(example('1', 'go(a);'));
  await expect(site.check({ updates: false })).rejects.toThrow('--fix');
});

test('code that was translated as prose waits while the text quotes one of its words', async () => {
  const example = (keyword: string, name: string) =>
    page(`\`${name}\``, fence('graphql', `${keyword} {`, `  ${name} { id }`, '}'));
  const { why } = await fixed([example('query', 'trays')], example('Größe', 'Bleche'));
  expect(why).toContain('`Bleche`');
});
