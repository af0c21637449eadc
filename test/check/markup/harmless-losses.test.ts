import { expect, test } from 'vitest';
import { fence, FLAT, makeSite, page } from '../site.ts';

const include = '{% include "/parts/heat.md" %}';
const kiln = fence('sh', 'kiln open');
const table = (mark: string) => `| Kiln | Gas |\n|---|---|\n| K2 | ${mark} |`;
const tabs = (...inner: string[]) => ['::::tabs', ':::tip', 'K2', ...inner, '::::'].join('\n');

test.each([
  ['a closer at the end of the page', 'warning', page(':::tip\nK2\n:::'), page(':::tip\nK2')],
  ['a closer before more text', 'error', page(':::tip\nK2\n:::', 'K3'), page(':::tip\nK2', 'K3')],
  ['a closer right before that of the box round it', 'warning', page(tabs(':::')), page(tabs())],
  ['a closer before more text in that box', 'error', page(tabs(':::', 'K3')), page(tabs('K3'))],
  ['an include, for text', 'warning', page('K2', include), page('K2', 'Heize.', 'Warte.')],
  ['an include, for nothing', 'error', page('K2', include), page('K2')],
  ['a tab round a block that stays', 'warning', page('K2', '{% tab one %}', kiln, '{% endtab %}'), page('K2', kiln)],
  ['a note round a block that stays', 'error', page('K2', '{% note %}', kiln, '{% endnote %}'), page('K2', kiln)],
  ["the name of a site's own key", 'warning', page('---\nprior-steps: a\n---'), page('---\nassumed-steps: a\n---')],
  ['a mark in a table', 'warning', page(table('<Check />')), page(table('✓'))],
  ['a component on its own line', 'error', page('K2', '<Chart />'), page('K2')],
])('losing %s: %s', async (_, severity, original, translation) => {
  const findings = await makeSite({ 'en.md': original, 'de.md': translation }).findings(FLAT);
  expect(findings.map((finding) => finding.severity)).toEqual([severity]);
});

test('a page that ends in a moved link definition is not cut short', async () => {
  const site = makeSite({
    'en.md': page('[a]: /kiln', 'Let [the kiln][a] cool for a whole night before you open it.'),
    'de.md': page('Lass [den Ofen][a] eine ganze Nacht abkühlen, bevor du ihn öffnest.', '[a]: /kiln'),
  });
  expect(await site.findings(FLAT)).toEqual([]);
});

test.each([
  [{}, ['emphasis-broken']],
  [{ 'book.json': '{}' }, []],
  [{ 'package.json': '{ "dependencies": { "gatsby-transformer-remark": "2" } }' }, []],
])('emphasis is held to CommonMark only where the parser may be: %j', async (files, rules) => {
  const site = makeSite({ ...files, 'en.md': '**Note:** K2\n', 'de.md': '** Hinweis: ** K2\n' });
  expect((await site.findings(FLAT)).map(({ rule }) => rule)).toEqual(rules);
});

test.each([
  ['an export of several lines', 'page.mdx', 'K2', page('export const A = ({ b }) => (\n<i>\n{b}</i>\n);', 'K2')],
  ['escaped brackets in an address', 'page.md', '[K2](/a_\\(b_c\\))', '[K2](/a_(b_c))'],
])('%s is no variable or formula', async (_, name, original, translation) => {
  const site = makeSite({ [`en/${name}`]: page(original), [`de/${name}`]: page(translation) });
  const findings = await site.findings({ canonical: 'en', translations: '{locale}' });
  expect(findings.map(({ rule }) => rule).filter((rule) => /name-undefined|math/.test(rule))).toEqual([]);
});

test.each([
  ['code in its title', '!!! Hinweis "Zu `a.b` \\* c"\n\n    K2', '!!! note "Zu `a.b` \\* c"\n\n    K2'],
  ['its text in a fence', '!!! note\n\n```\nK2\n\nK3\n```', '!!! note\n\n    K2\n\n    K3'],
])('a box with %s has one error, and is mended with all its words', async (_, translation, mended) => {
  const site = makeSite({ 'en.md': page('!!! note\n\n    K2'), 'de.md': page(translation) });
  expect((await site.findings(FLAT)).map(({ rule }) => rule)).toEqual(['admonition-broken']);
  await site.check({ ...FLAT, fix: true });
  expect(site.read('de.md')).toBe(page(mended));
});

test('a copy of code that the original includes is a warning, and one block more an error', async () => {
  const copy = '```js\nheat(1);\n```';
  const site = makeSite({
    'en.md': page('## A', '<Group>', '@[code](./heat.js)', '</Group>'),
    'de.md': page('## A', copy, '```sh\nkiln open\n```'),
  });
  const found = (await site.findings(FLAT)).map(({ rule, severity }) => `${rule} ${severity}`).sort();
  expect(found).toEqual(['block-extra error', 'block-extra warning', 'component-changed warning']);
});

test.each([
  ['Übersicht', 'tip Übersicht'],
  ['Tipp Übersicht', 'tip Übersicht'],
  ['Kurze tip Übersicht', 'tip Kurze Übersicht'],
  ['Tipp Ein tip zum Ofen', 'tip Ein tip zum Ofen'],
  ['Kurze Übersicht', 'Kurze Übersicht'],
])('a box that opens with %s loses no word of its title', async (opener, mended) => {
  const site = makeSite({ 'en.md': ':::tip Fact sheet\nK2\n:::\n', 'de.md': `:::${opener}\nK2\n:::\n` });
  await site.check({ ...FLAT, fix: true });
  expect(site.read('de.md')).toBe(`:::${mended}\nK2\n:::\n`);
});

test('code that has slipped out of its box keeps its fence', async () => {
  const translation = page('!!! example', '```\nkiln open\n```');
  const site = makeSite({ 'en.md': page('!!! example', '    ```\n    kiln open\n    ```'), 'de.md': translation });
  await site.check({ ...FLAT, fix: true });
  expect(site.read('de.md')).toBe(translation);
});

test("a link may lead to a site's edition in the translation's language", async () => {
  const site = makeSite({
    'en.md': '[K2](https://clay.wiki/w/Kiln)\n',
    'de.md': '[K2](https://de.clay.wiki/w/Ofen)\n',
  });
  expect(await site.findings(FLAT)).toEqual([]);
});

test.each([':::Tipp Warte eine Nacht. :::', ':::Tipp\nWarte eine Nacht. :::'])(
  'a keyword is not mended while its box would stay open: %j',
  async (box) => {
    const site = makeSite({ 'en.md': page(':::tip\nWait.\n:::', 'K2'), 'de.md': page(box, 'K2') });
    expect((await site.check({ ...FLAT, fix: true })).summary.errors).toBeGreaterThan(0);
    expect(site.read('de.md')).toBe(page(box, 'K2'));
  },
);

test.each([
  ['that nothing refers to', 'warning', '', 'zuhause'],
  ['that another tab has', 'error', '', 'office'],
  ['in a group of tabs', 'error', ' groupId="place"', 'zuhause'],
  ['that an address may name', 'error', ' queryString', 'zuhause'],
])('a new value of a tab %s: %s', async (_, severity, attribute, value) => {
  const item = (picked: string) => `<TabItem value="${picked}" label="K2">K2</TabItem>`;
  const group = (first: string) => page(`<Tabs${attribute}>`, item(first), item('office'), '</Tabs>');
  const findings = await makeSite({ 'en.md': group('home'), 'de.md': group(value) }).findings(FLAT);
  expect(findings.map((finding) => finding.severity)).toEqual([severity]);
});

test("a fence round a line that the original indents takes no other block's place", async () => {
  const [source, usage] = ['kiln completion fish | source', 'kiln completion fish [flags]'];
  const site = makeSite({
    'en.mdx': page('K2', `    ${source}`, 'K3', '  $ kiln sign', fence('', usage)),
    'de.mdx': page(
      'K2',
      fence('', source),
      'K3',
      fence('', 'kiln sign'),
      fence('', usage.replace('flags', 'Optionen')),
    ),
  });
  const findings = await site.findings({ canonical: 'en.mdx', translations: '{locale}.mdx' });
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(['{{/* % */}}', '{{- /* % */ -}}', '{# % #}'])('%s is a comment in YAML', async (comment) => {
  const template = (words: string) => fence('yaml', comment.replace('%', words), 'labels:', '  kind: kiln');
  expect(await makeSite({ 'en.md': template('Basic labels'), 'de.md': template('Etiketten') }).findings(FLAT)).toEqual(
    [],
  );
});

test.each([
  [{ '_config.yml': '' }, 'warning'],
  [{}, 'error'],
])('a repeated line of front matter, with %j: %s', async (files, severity) => {
  const site = makeSite({ ...files, 'en.md': '---\nnum: 1\n---\n', 'de.md': '---\nnum: 1\nnum: 1\n---\n' });
  expect((await site.findings(FLAT)).map((finding) => finding.severity)).toEqual([severity]);
});

test('a key is paired with its other spelling, wherever that stands', async () => {
  const site = makeSite({
    'en.md': '---\nnext-page: a\nprior: b\n---\n',
    'de.md': '---\nlang: de\nnext page: a\n---\n',
  });
  expect((await site.findings(FLAT)).map(({ message }) => message)).toEqual([
    'The key `next-page` has become `next page`.',
  ]);
});

test('an id in square brackets is no broken link, and links lead to it', async () => {
  const site = makeSite({
    'en.md': page('## Cooling [#cooling]', '[K2](#cooling)', '[K3](#cooling-down)', '## Cooling down'),
    'de.md': page('## Kühlen [#cooling]', '[K2](#cooling)', 'K3', '## Abkühlen [#cooling-down]'),
  });
  expect(await site.findings(FLAT)).toEqual([]);
});

test('tabs that a page lacks do not make it one that stops early', async () => {
  const tabs = ['a', 'b', 'c'].flatMap((name) => [`{% tab ${name} %}`, `{% endtab %}`]);
  const findings = await makeSite({ 'en.md': page('K1', ...tabs, 'K2'), 'de.md': page('K1', 'K2') }).findings(FLAT);
  expect(findings.map(({ rule }) => rule)).not.toContain('page-incomplete');
});

test('dashes above a heading are no front matter where the original has none', async () => {
  const site = makeSite({
    'en.md': page('## K1', 'K2: a: b', '---', 'K3'),
    'de.md': page('---\n## K1', 'K2: a: b', '---', 'K3'),
  });
  expect((await site.findings(FLAT)).map(({ rule }) => rule)).not.toContain('front-matter-broken');
});

test.each([
  ['/kiln/#cooling', []],
  ['/de/kiln/#cooling', ['anchor-lost']],
])('on Starlight, a link to %s gives %j', async (address, rules) => {
  const doc = (...parts: string[]) => page('---\ntitle: K2\n---', ...parts);
  const site = makeSite({
    'astro.config.mjs': "import starlight from '@astrojs/starlight';\nstarlight({ locales: { root: {}, de: {} } });",
    'src/content/docs/kiln.md': doc('## Cooling'),
    'src/content/docs/de/kiln.md': doc('## Kühlen'),
    'src/content/docs/start.md': doc('[K3](/kiln/#cooling)'),
    'src/content/docs/de/start.md': doc(`[K3](${address})`),
  });
  expect((await site.findings()).map(({ rule }) => rule)).toEqual(rules);
});

test.each([
  ['a quoted title on two lines', '---\ntitle: "K1 K2"\n---\n', '---\ntitle: "K1\nK2"\n---\n'],
  ["a template's comment", page('{% comment %}\nK1\n{% endcomment %}', 'K2'), page('K2')],
  ['a page in its language', '[K2](https://example.org/en-US/docs/Kiln)', '[K2](https://example.org/de/docs/Ofen)'],
  ['a picture in its language', '![K2](https://example.org/a/kiln.png)', '![K2](https://example.org/b/kiln_de.jpg)'],
])('a translation may have %s', async (_, original, translation) => {
  expect(await makeSite({ 'en.md': original, 'de.md': translation }).findings(FLAT)).toEqual([]);
});

test.each([
  ['front-matter-broken', 'K2\n', '---\n# Notiz\ntitle: K1: a: [\n---\nK2\n'],
  ['link-broken', page('## Setup', '## On [K2](#setup)'), page('## Aufbau', '## Zu [#setup](#setup)')],
  ['code-changed', ...['activate', 'aktivieren'].map((verb) => fence('sh', `echo "source ${verb} base" >> rc`))],
  ['code-changed', ...[1, 5].map((size) => fence('yaml', 'a: {# Open', `  x: ${size},`, '  y: 2 #}', '}'))],
])('what only looks harmless gives %s', async (rule, original, translation) => {
  const findings = await makeSite({ 'en.md': original, 'de.md': translation }).findings(FLAT);
  expect(findings.map((finding) => finding.rule)).toContain(rule);
});
