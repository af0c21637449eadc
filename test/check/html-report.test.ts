import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { reportContext } from '../../src/check/report/context.ts';
import { entryDiff } from '../../src/check/report/html/entry-diff.ts';
import { formatHtml } from '../../src/check/report/html/html.ts';
import { toOverview } from '../../src/check/report/overview.ts';
import { contextOf, finding, HOSTILE, hostileFinding, largeSite, resultOf, warning } from './report-samples.ts';
import { fence, FLAT, makeSite, page } from './site.ts';

const SIGNS = { original: '-', translation: '+', context: ' ', gap: '⋯' };
const draw = ({ side, number = '', pieces }) =>
  `${SIGNS[side]}${number} ${pieces.map((piece, index) => (index % 2 ? `«${piece}»` : piece)).join('')}`.trimEnd();

async function diffOf(original, translation) {
  const site = makeSite({ 'en.md': original, 'de.md': translation });
  const { pages } = toOverview(await site.check({ ...FLAT, history: false }));
  return entryDiff(pages[0].entries[0], reportContext(site.dir, contextOf()).linesOf).map(draw);
}

test("a block's differences are one diff, with its words marked and context up to its fences", async () => {
  const original = page('Intro.', fence('js', ...Array.from({ length: 10 }, (_, index) => `step(${index});`)), 'End.');
  expect(await diffOf(original, original.replace('(0)', '(70)').replace('(9)', '(79)'))).toEqual([
    ' 3 ```js',
    '-4 step(«0»);',
    '+4 step(«70»);',
    ' 5 step(1);',
    ' 6 step(2);',
    ' 7 step(3);',
    '⋯',
    ' 10 step(6);',
    ' 11 step(7);',
    ' 12 step(8);',
    '-13 step(«9»);',
    '+13 step(«79»);',
    ' 14 ```',
  ]);
});

test('a lost line stands where it belongs, without the indentation of its list', async () => {
  const original = '- Step\n\n  ```js\n  one();\n  two();\n  three();\n  ```\n';
  expect(await diffOf(original, original.replace('  two();\n', ''))).toEqual([
    ' 3 ```js',
    ' 4 one();',
    '-5 two();',
    ' 5 three();',
    ' 6 ```',
  ]);
});

test('in prose, the whole lines are shown and only what the finding is about is marked', async () => {
  expect(await diffOf('Call `useState` here.\n', 'Rufe `nutzeState` auf.\n')).toEqual([
    '-1 Call «`useState`» here.',
    '+1 Rufe «`nutzeState`» auf.',
  ]);
});

test('a long line keeps the place of the finding, and a long block says what was cut', () => {
  const linesOf = () => [`${'a '.repeat(5000)}[b] (c)${' d'.repeat(5000)}`];
  const [row] = entryDiff({ findings: [warning({ column: 10_001 })] }, linesOf).map(draw);
  expect(row).toMatch(/^\+1 ….{399}«\[b\]» \(c\).{395}…$/);
  const rows = entryDiff({ findings: [finding({ expected: 'a\n'.repeat(99) + 'a' })] }, () => undefined).map(draw);
  expect(rows.slice(39)).toEqual(['- a', '⋯ 60 more lines']);
});

test('a clean run has its verdict and locales, and no script', () => {
  const $ = load(formatHtml(resultOf([], { since: { ref: 'main', commit: 'a', earlier: 0 } }), contextOf()));
  expect($('h1').text()).toBe('The translation check passes');
  expect($('header').text()).toContain('new since main');
  expect($('tbody').text()).toContain('200 of 223');
  expect($('script')).toHaveLength(0);
});

test('7,000 findings take under 2 MB, and the same bytes each time', () => {
  const write = ({ findings, linesOf }) => formatHtml(resultOf(findings), contextOf({ linesOf }));
  const html = write(largeSite());
  expect(Buffer.byteLength(html)).toBeLessThan(2e6);
  expect(html === write(largeSite())).toBe(true);
});

test.each(HOSTILE)('%j adds no element or attribute, and gives a log no command', (text) => {
  const write = (own) =>
    formatHtml(
      resultOf([hostileFinding(own, { fixable: true })]),
      contextOf({ selection: [own], linesOf: () => [own] }),
    );
  const shapeOf = (html) =>
    load(html, { scriptingEnabled: false })('*:not(code)')
      .toArray()
      .map(({ name, attribs }) => [name, ...Object.keys(attribs)].join(' '));
  expect(shapeOf(write(text))).toEqual(shapeOf(write('harmless')));
  expect(write(text)).not.toMatch(/^\s*::|##\[|(?!\n)[\p{Cc}\p{Cf}\p{Zl}]/mu);
});
