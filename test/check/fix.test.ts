import { chmodSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { withHistory } from './repository.ts';
import { brief, fence, GERMAN, makeSite, ORIGINAL, page } from './site.ts';

const original = page(
  '# Title',
  '> 1. Step\n>\n>    ```python\n>    # Open it\n>    if ready:\n>        go(1)  # now\n>    done()\n>    ```',
);
const sound = original.replace('Title', 'Übersicht').replace('Open it', 'Öffnen').replace('now', 'sofort, für immer');
const broken = sound.replace('go(1)', 'geh(2)').replace('>    done()\n', '');

const SAVED: [string, (text: string) => Buffer][] = [
  ['UTF-8', (text) => Buffer.from(text)],
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['decomposed accents', (text) => Buffer.from(text.normalize('NFD'))],
  ['no final newline', (text) => Buffer.from(text.trimEnd())],
];

test.each(SAVED)('a page saved with %s gives the same findings, and is fixed in that form', async (_, save) => {
  const site = makeSite({ [ORIGINAL]: original, [GERMAN]: broken });
  const expected = await site.findings();
  expect(expected).not.toEqual([]);
  expect(await site.write({ [GERMAN]: save(broken) }).findings()).toEqual(expected);

  expect((await site.check({ fix: true })).summary).toMatchObject({ errors: 0, fixed: expected.length });
  expect(site.bytes(GERMAN)).toEqual(save(sound));
  expect((await site.check({ fix: true })).summary.fixed).toBe(0);
});

test('a fix keeps translated strings, layout, the title and the mode, and leaves no other file', async () => {
  const site = makeSite({
    [ORIGINAL]: fence('js title="Start" cell=a', 'say("Good day");', 'wait(1);'),
    [GERMAN]: fence('js title="Anfang" cell=b', 'say( "Guten Tag" );  ', '', 'warte(1);'),
  });
  chmodSync(join(site.dir, GERMAN), 0o640);
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(fence('js title="Anfang" cell=a', 'say( "Guten Tag" );  ', '', 'wait(1);'));
  expect(statSync(join(site.dir, GERMAN)).mode & 0o777).toBe(0o640);
  expect(readdirSync(dirname(join(site.dir, GERMAN)))).toEqual(['page.md']);
});

test.each([
  ['a comment that wrapped onto a code line', fence('sh', '# Erst das ganze', 'Projekt bauen make all')],
  ['a broken fence', '```sh\n# Bauen\nmake alle\n'],
  ['another example altogether', fence('sh', 'docker run --rm -it -p 80:80 image')],
  ['a waived block', `<!-- lockstep-ignore code-changed -->\n${fence('sh', '# Bauen', 'make alle')}`],
])('a fix leaves alone %s', async (_, translation) => {
  const site = makeSite({ [ORIGINAL]: fence('sh', '# Build first', 'make all'), [GERMAN]: translation });
  const { summary } = await site.check({ fix: true });
  expect(summary.errors + summary.waived).toBeGreaterThan(0);
  expect(site.read(GERMAN)).toBe(translation);
});

test('a legacy code page is named, and the other pages are still checked', async () => {
  const site = makeSite({
    [ORIGINAL]: original,
    [GERMAN]: Buffer.from(sound, 'latin1'),
    [GERMAN.replace('/de/', '/fr/')]: sound.replace('go(1)', 'va(1)'),
  });
  const findings = await site.findings();
  expect(brief(findings)).toEqual(['file-unreadable@1', 'code-changed@8']);
  expect(findings[0]?.message).toMatch(/de\/.*page\.md is not UTF-8.*legacy code page/);
});

test.each([
  ['10 MB', 'x'.repeat(10_000_001)],
  ['50000 code blocks', '```\n```\n'.repeat(50_001)],
])('a page past the limit of %s is refused', async (limit, translation) => {
  const findings = await makeSite({ [ORIGINAL]: original, [GERMAN]: translation }).findings();
  expect(findings).toMatchObject([{ rule: 'file-unreadable', message: expect.stringContaining(limit) }]);
});

test("a block that the original has restructured takes the original's layout", async () => {
  const code = (comment: string) =>
    fence(
      'js',
      'menu({',
      '  items: [',
      '    {',
      `      // ${comment}`,
      '      auto: { from: docs },',
      '    },',
      '  ],',
      '});',
    );
  const site = makeSite({
    [ORIGINAL]: code('All pages'),
    [GERMAN]: fence('js', 'menu({', '  // Alle Seiten', '  auto: { from: docs },', '});'),
  });
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(code('Alle Seiten'));
});

test('a fix leaves alone a read-only file, and a link that leads out of the site', async () => {
  const elsewhere = makeSite({ 'page.md': broken });
  const site = makeSite({ [ORIGINAL]: original, 'docs/linked.md': original, [GERMAN]: broken });
  chmodSync(join(site.dir, GERMAN), 0o444);
  symlinkSync(join(elsewhere.dir, 'page.md'), join(site.dir, dirname(GERMAN), 'linked.md'));
  expect((await site.check({ fix: true })).summary).toMatchObject({ errors: 2, fixable: 0, fixed: 0 });
  expect([site.read(GERMAN), elsewhere.read('page.md')]).toEqual([broken, broken]);
});

test("a fix gives a recipe its tab back, and keeps a translator's prompt", async () => {
  const site = makeSite({
    [ORIGINAL]: page(fence('make', 'all:', '\tgo build'), fence('sh', 'cd app', 'make all')),
    [GERMAN]: page(fence('make', 'all:', '    go build'), fence('sh', '$ cd app', 'make alle')),
  });
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(page(fence('make', 'all:', '\tgo build'), fence('sh', '$ cd app', 'make all')));
});

test('a fix leaves alone a here-document whose comments are translated', async () => {
  const script = (comment: string, size: number) => fence('sh', 'cat <<EOF', `# ${comment}`, `size: ${size}`, 'EOF');
  const site = makeSite({ [ORIGINAL]: script('How many', 1), [GERMAN]: script('Wie viele', 2) });
  expect((await site.check({ fix: true })).summary).toMatchObject({ errors: 1, fixed: 0 });
  expect(site.read(GERMAN)).toBe(script('Wie viele', 2));
});

test('a comment gets its lost marker back, with no history too', async () => {
  const site = makeSite({
    [ORIGINAL]: fence('sh', '# Build first', 'make all'),
    [GERMAN]: fence('sh', 'Erst bauen', 'make all'),
  });
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(fence('sh', '# Erst bauen', 'make all'));
});

test.each([
  [
    'is closed, though a value in its block differs',
    '```js\nheat(1);\nwait(tray, 3);\nopen();\n\nWeiter.',
    'wait(tray, 3);',
  ],
  ['that opens nothing is removed', '```js\nheat(1);\nwait(tray, 2);\nopen();\n```\n\nWeiter.\n```', 'wait(tray, 2);'],
])('a fence %s', async (_, start, second) => {
  const [first, last] = [(line: string) => fence('js', 'heat(1);', line, 'open();'), fence('sh', 'kiln cool')];
  const site = withHistory([`${first('wait(tray, 2);')}\nGo on.\n\nK2\n\n${last}`], `${start}\n\nK2\n\n${last}`);
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(`${first(second)}\nWeiter.\n\nK2\n\n${last}`);
});

test('a stray fence stays while it ends the block of a broken one', async () => {
  const translation = '```sh\nkiln öffnen\nkiln cool```und warte.\n```\n\nK2\n';
  const site = withHistory([`${fence('sh', 'kiln open', 'kiln heat --to 200', 'kiln wait')}\nK2\n`], translation);
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(translation);
});

test("a fence that is left open above a translator's own code stays", async () => {
  const translation = 'K2\n\nK3\n\n```\n\nSELECT name FROM kunden\n';
  const site = withHistory(['K2\n'], translation);
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(translation);
});
