import { describe, expect, test } from 'vitest';
import { brief, fence, findingsFor, FLAT, makeSite, page } from './site.ts';

describe('one bad fence gives one finding', () => {
  const lines = [
    'Intro',
    '',
    '```js',
    'first(1);',
    'second(2);',
    '```',
    '',
    'Between',
    '',
    '```',
    'npm start',
    '```',
    '',
    '```sh',
    'ls -l',
    '```',
  ];
  const original = lines.join('\n');
  const damaged = (line: number, count: number, ...replacement: string[]) =>
    lines.toSpliced(line - 1, count, ...replacement).join('\n');

  test.each([
    ['left open before an untagged block', damaged(6, 1), 3, 'never closed'],
    ['left open before a tagged block', damaged(12, 1), 10, 'never closed'],
    ['left open at the end', damaged(16, 1), 14, 'never closed'],
    ['never opened', damaged(3, 1), 3, 'no opening'],
    ['opened with two backticks', damaged(3, 1, '``js'), 3, 'too few'],
    ['opened with escaped backticks', damaged(3, 1, '\\`\\`\\`js'), 3, 'too few'],
    ['closed with two backticks', damaged(6, 1, '``'), 6, 'too few'],
    ['opened with more backticks than close it', damaged(3, 1, '````js'), 6, 'too few'],
    [
      'opened with more, and a later fence was lengthened to match',
      `${damaged(3, 1, '````js').replace('```\nnpm', '```text\nnpm')}\``,
      6,
      'too few',
    ],
    [
      'left open, and a formatter lengthened it',
      damaged(10, 7, '````sh', 'npm start', '', '```sh', 'ls -l', '````'),
      10,
      'never closed',
    ],
    ['fused with the code', damaged(5, 2, 'second(2);```'), 5, 'shares its line'],
    ['fused with the prose after it', damaged(6, 3, '``` Between'), 6, 'shares its line'],
    ['fused with the prose before it', damaged(1, 3, 'Intro ```js'), 1, 'shares its line'],
    ['fused with the next fence', damaged(12, 3, '``````sh'), 12, 'shares its line'],
    ['followed by its first line of code', damaged(3, 2, '```js first(1);'), 3, 'shares its line'],
  ])('when it is %s', async (_, translation, line, words) => {
    expect(await findingsFor(original, translation)).toMatchObject([
      { rule: 'fence-broken', severity: 'error', line, message: expect.stringContaining(words) },
    ]);
  });

  test('and later blocks are still compared', async () => {
    expect(brief(await findingsFor(original, damaged(6, 1).replace('ls -l', 'ls -L')))).toEqual([
      'fence-broken@3',
      'code-changed@14',
    ]);
  });

  test('when a line falls out of its list item', async () => {
    const item = (margin: string) =>
      `- Step\n\n  \`\`\`sh\n  cd app\n${margin}make\n  \`\`\`\n\nText\n\n${fence('js', 'go();')}`;
    expect(brief(await findingsFor(item('  '), item('')))).toEqual(['fence-broken@5']);
  });

  test('when it is indented into literal text, which MDX has not', async () => {
    const item = (margin: string) => `1. Step\n\n${fence('js', 'go();').replace(/^(?=.)/gm, margin)}`;
    const site = makeSite({ 'en.md': item('   '), 'de.md': item('        ') });
    expect(brief(await site.findings(FLAT))).toEqual(['fence-broken@3']);
    expect(await findingsFor(item('   '), item('        '))).toEqual([]);
  });

  test('and damage inherited from the original is not held against the translation', async () => {
    const steps = (word: string) =>
      page(
        `- ${word}\n\n  \`\`\`# Install\n  1. opkg update`,
        `- ${word}\n\n  \`\`\`# Start\n  1. service start`,
        word,
      );
    expect((await findingsFor(steps('Step'), steps('Schritt'))).map(({ locale }) => locale)).toEqual(['en', 'en']);
  });

  test("and a fault of the original is the original's warning", async () => {
    expect(await findingsFor(damaged(6, 1), damaged(6, 1))).toMatchObject([{ locale: 'en', severity: 'warning' }]);
  });
});

test.each([
  ['js', 'JavaScript', []],
  ['sh', 'bash', []],
  ['', 'text', []],
  ['js', 'python', ['fence-language']],
  ['none', 'geen', ['fence-language']],
  ['bash', 'console', ['fence-display']],
  ['js title="Example"', 'js title="Beispiel"', ['fence-display']],
  ['note header="Why it works"', 'note header="Warum das geht"', ['fence-display']],
  ['js cell=one', 'js cell=eins', ['fence-option']],
])('the fence line %j translated as %j gives %j', async (original, translation, rules) => {
  const findings = await findingsFor(fence(original, 'go'), fence(translation, 'go'));
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});

describe('alignment', () => {
  const block = (name: string, comment = 'Note') =>
    fence('js', `// ${comment}`, `${name}(${name}Input, ${name}Output);`);
  const blocks = (names: string, comment?: string) => page(...[...names].map((name) => block(name, comment)));

  test.each([
    ['abxcd', 'block-extra@11'],
    ['abd', 'block-missing@10'],
    ['bcda', 'block-moved@16'],
    ['abbcd', 'block-extra@11'],
  ])('the order %s for abcd gives one finding', async (order, finding) => {
    expect(brief(await findingsFor(blocks('abcd'), blocks(order, 'Notiz')))).toEqual([finding]);
  });

  test('a changed block among equal ones is found at its place', async () => {
    const translation = page(block('a').replace('Output', 'Ausgabe'), block('b'), block('a'));
    expect(brief(await findingsFor(blocks('aba'), translation))).toEqual(['code-changed@3']);
  });

  test('unrelated blocks in different sections are not taken for each other', async () => {
    const findings = await findingsFor(page('## A', block('a'), '## B'), page('## A', '## B', block('x')));
    expect(findings.map(({ rule }) => rule)).toEqual(['block-missing', 'block-extra']);
  });
});

test.each([
  [
    'two steps',
    [fence('go', 'tray := load()'), fence('go', 'oven.Bake(tray)')],
    fence('go', 'tray := load()', '', 'oven.Bake(tray)'),
  ],
  ['a command and its output', [fence('sh', 'kiln list'), fence('text', 'rye 2')], fence('sh', '$ kiln list', 'rye 2')],
])('%s may be joined into one block, or split from one', async (_, parts, whole) => {
  expect(await findingsFor(page(...parts), whole)).toEqual([]);
  expect(await findingsFor(whole, page(...parts))).toEqual([]);
});

test.each([
  ['code and its output', [fence('py', 'print(size)'), fence('text', 'large')], fence('py', 'print(size)', 'large')],
  [
    'two files',
    [fence('js title="a.js"', 'a(1);'), fence('js title="b.js"', 'b(2);')],
    fence('js title="a.js"', 'a(1);', 'b(2);'),
  ],
  [
    'steps with a slip',
    [fence('go', 'tray := load()'), fence('go', 'oven.Bake(tray)')],
    fence('go', 'tray := load()', 'oven.Backe(tray)'),
  ],
])('%s joined into one block are an error', async (_, parts, whole) => {
  expect((await findingsFor(page(...parts), whole)).map(({ rule }) => rule)).toContain('block-missing');
});

test('another highlighter for a template is only a warning', async () => {
  const findings = await findingsFor(fence('erb', '<p><%= size %></p>'), fence('html', '<p><%= size %></p>'));
  expect(findings).toMatchObject([{ rule: 'fence-language', severity: 'warning' }]);
});

test('a no-break space that glues an option to the language is an error', async () => {
  const findings = await findingsFor(fence('sh cell=a', 'ls'), fence('sh\u00a0cell=a', 'ls'));
  expect(findings).toMatchObject([{ rule: 'fence-option', severity: 'error', fixable: true }]);
});
