import { describe, expect, test } from 'vitest';
import { fixed, fixedBlock, makeRepository, withHistory } from './repository.ts';
import { fence, FLAT, GERMAN, makeSite, page } from './site.ts';

describe('a slip that nobody makes on purpose is mended', () => {
  test.each([
    ["a tool's token", 'sh', 'curl -s example.com/get.sh | sh', 'curl -s example.com/get.sh <unk> sh'],
    ['a space in an address', 'toml', "schema = 'https://example.com/a.json'", "schema = 'https://example.com/a. son'"],
    ['a subcommand', 'sh', 'sudo dnf install oven', 'sudo dnf installieren oven'],
    ['lost lines', 'toml', '[oven]\nsize = 3\nheat = 200\nfan = true', '[oven]\nsize = 3\nfan = true'],
    ['a full stop after a bracket', 'solidity', 'contract A {\n  uint b;\n}', 'contract A {\n  uint b;\n}.'],
    ['a dot that ended a sentence, and the words round it', 'js', 'oven.preheat(tray);', 'Ofen. reheat(tray);'],
    ['a dot in a version', 'yaml', 'version: 0.0.9', 'version: 0. .9'],
    ['full-width signs in a sketch', 'js', '{\n  heat: 200,\n  size: 3 ...\n}', '{\n  heat：200,\n  大小: 3 ...\n}'],
    ['a subcommand and its option', 'sh', 'systemctl enable --now oven', 'systemctl aktivera --nu ugnsfläkt'],
    ['a word for a keyword', 'graphql', 'type Tray {\n  size: Int\n}', 'schreib Tray {\n  size: Int\n}'],
    ['a key on two lines', 'yaml', 'a: 1\ntray1name: x\nb: 2', 'a: 1\ntray1\nname: x\nb: 2'],
    ['lines that took up their fence', 'toml', '[oven]\nsize = 3', '[oven] size = 3 ```'],
    ['joined lines', 'sh', '$ whoami\nalice', '$ whoami alice'],
    ['a sentence for an import', 'ts', "import { heat } from 'oven'", "'oven'から{ heat }をインポートします。"],
    [
      'a keyword of a language with no parser',
      'graphql',
      'query {\n  trays { size }\n}',
      'Abfrage {\n  Bleche { Größe }\n}',
    ],
  ])('%s', async (_, language, original, translation) => {
    expect(await fixedBlock(language, original, translation)).toBe(fence(language, original));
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

  test('a comment that has lost its marker, in a language with no parser', async () => {
    const rule = (note: string) => fence('nginx', `expires 7d; ${note}`);
    expect((await fixed([rule('# as you like')], rule('ganz nach Belieben'))).text).toBe(rule('# ganz nach Belieben'));
  });

  test('a copy of the block before it, if the section is otherwise in step', async () => {
    const [first, second] = [fence('sh', 'oven heat --to 200'), fence('sh', 'tray load --all bread')];
    const original = page('Heat:', first, 'Load:', second);
    expect((await fixed([original], page('Heize:', first, 'Lade:', first))).text).toBe(
      page('Heize:', first, 'Lade:', second),
    );
    const longer = page('Heize:', first, 'Warte.', 'Noch einmal:', first);
    expect(await fixed([original], longer)).toEqual({ text: longer, why: expect.stringContaining('text round it') });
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
      'if one word of its section has changed',
      [
        ['two', 20],
        ['three', 30],
      ].map(([word, minutes]) => page(`Bake ${word}.`, 'A', 'B', 'C', js(`bake(${minutes}, tray);`))),
      'prose too',
    ],
    [
      'if its section has gained a block',
      [js("serve('client', 80);"), page(js("serve('dist', 80);"), fence('sh', 'oven build'))],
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
  expect(await fixedBlock(language, original, translation)).toBe(fence(language, translation));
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

test('new link targets and punctuation in the prose hold no update back', async () => {
  const [before, after] = [fence('js', 'bake(20, tray);'), fence('js', 'bake(30, tray);')];
  const versions = [page('Bake [it](/a).', before), page('Bake [it](/b):', after)];
  expect((await fixed(versions, page('Backe [es](/b).', before))).text).toBe(page('Backe [es](/b).', after));
});

test.each([
  [3, 3],
  [4, 0],
])('without history, of %i unknown blocks on a page %i are restored', async (count, restored) => {
  const steps = (heat: number) =>
    page(
      ...['bake', 'roast', 'grill', 'steam']
        .slice(0, count)
        .flatMap((verb, step) => [`## S${step}`, fence('js', `${verb}(${heat + step});`)]),
    );
  const { summary } = await makeSite({ 'en.md': steps(200), 'de.md': steps(180) }).check({ ...FLAT, fix: true });
  expect([summary.fixed, summary.causes.unknown]).toEqual([restored, count - restored]);
});

test.each([
  ['a sentence with a keyword', 'elixir', 'show do\n  A false statement\nend', 'show do\n  fałsz\nend'],
  ['an order of types', 'elixir', 'atom < function < port < list', 'άτομο < συνάρτηση < θύρα < λίστα'],
  ['a label in a drawing', 'js', '[8]---[9A]\n  [9B] new pivot chain', '[8]---[9A]\n  [9B] 新枢轴链'],
  ['a table of values', 'js', 'values from 1 ... to 1.9 become 1', 'valores desde 1 ... hasta 1.9 se vuelven 1'],
  ['a made-up sum', 'js', 'return (some + long + sum * f(a));', 'return (eine + größere + Summe * f(a));'],
  ['a word beside a lost plus', 'js', "show(sec + ' sec. ago');", "show('hace ' sec + ' seg.');"],
  [
    "the page's own case",
    'js',
    "greet(role == 'Guest' ? 'Hello there' : 1);",
    "greet(role == 'Huésped' ? 'Hola a todos' : 1);",
  ],
  ["a script's argument", 'sh', '$ ./greet Hello\nHello', '$ ./greet Γεια\nΓεια'],
])('%s stays in the words of the translation', async (_, language, original, translation) => {
  expect(await fixedBlock(language, original, translation)).toBe(fence(language, translation));
});

test.each([
  [
    'the prose of another section',
    'https://old.example.org',
    'https://new.example.org',
    'See https://old.example.org.',
  ],
  [
    'output that is up to date',
    'Simply bakes the bread',
    'Bakes the bread',
    fence('text', 'bake # Simply bakes the bread'),
  ],
])('an update waits while its old value stands in %s', async (_, before, after, elsewhere) => {
  const version = (value: string) =>
    page('## A', fence('js', `oven.describe(tray, { link: '${value}' });`), '## B', elsewhere);
  const { text } = await fixed([version(before), version(after)], version(before));
  expect(text).toBe(version(before));
});

test.each([
  ['a command', 'sh', 'npm ci\n# Build it\nnpm run build', 'npm ci\nnpm audit fix\nnpm run build'],
  ['an import', 'py', 'import os\n# Run it\nrun(os)', 'import os\nimport sys\nrun(os)'],
  [
    'a size beside an entity',
    'html',
    '<img width="100">\n<a href="/a?x=1">',
    '<img width="200">\n<a href="/a?x=1&amp;y=2">',
  ],
  [
    'a number beside a full-width string',
    'py',
    'limit = 20\ntext.split(",", limit)',
    'limit = 13\ntext.split("，", limit)',
  ],
  [
    'a number beside a broken dot',
    'js',
    'const limit = 20;\noven.preheat(limit);',
    'const limit = 13;\noven. reheat(limit);',
  ],
])("%s of the translator's own is no accident", async (_, language, original, translation) => {
  expect(await fixedBlock(language, original, translation)).toBe(fence(language, translation));
});

test('a copy stays if the right code does not parse', async () => {
  const [first, second] = [fence('js', 'oven.heat(200);'), fence('js', 'const total = sum(1, 2;')];
  const translation = page('Heize:', first, 'Zähle:', first);
  expect((await fixed([page('Heat:', first, 'Count:', second)], translation)).text).toBe(translation);
});

test.each([
  ['5', '-5'],
  ['1.10', '11.0'],
  ['a > b', 'a < b'],
])('prose in which %s has become %s holds an update back', async (before, after) => {
  const version = (words: string, minutes: number) =>
    page(`Take ${words} here.`, fence('js', `bake(${minutes}, tray);`));
  expect((await fixed([version(before, 20), version(after, 30)], version(before, 20))).why).toContain('prose too');
});
