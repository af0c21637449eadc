import fc from 'fast-check';
import { expect, test } from 'vitest';
import { versionReader } from '../../src/markdown/parts.ts';
import { readPage } from '../../src/markdown/read-page.ts';

const LINES = [
  ...['', '', '\n## One', '\n## Two {#two}', '\n### e\u0301', '\n##x', '# Title', '===', '---', '+++', 'key: value'],
  ...['Some `words`.', 'Ends in CR\r', '- item', '  more', '> quote', '>', '    indented', '\tcode', '!!! note'],
  ...['```js', '```', '````', '~~~', '  ```', '    ```', '> ```', '```mdx-code-block', '````mdx-code-block', '``js'],
  ...['<!--', '-->', '{/*', '*/}', '<pre>', '</pre>', '<Note>', '</Note>'],
];
const page = fc.array(fc.constantFrom(...LINES), { maxLength: 30, size: 'max' }).map((lines) => lines.join('\n'));

test.each(['mdx', 'commonmark'] as const)('a version read in parts is the page read whole, in %s', (dialect) => {
  const read = versionReader(dialect);
  let inSeveralParts = 0;
  fc.assert(
    fc.property(page, (text) => {
      const version = read(Buffer.from(text));
      if (!version) return;
      const { parts = [], frontMatter, lines, headings, blocks, paragraphs, suspect } = version.page;
      const joined = { text: version.page.text, frontMatter, lines, headings, blocks, paragraphs, suspect };
      inSeveralParts += Number(parts.length > 1);
      expect(version.text).toBe(text);
      expect(joined).toEqual(readPage(text, dialect));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(inSeveralParts).toBeGreaterThan(300);
});

test('versions share the sections that did not change', () => {
  const read = versionReader('commonmark');
  const [older, newer] = ['Old.', 'New,\nand longer.'].map(
    (words) => read(Buffer.from(`${words}\n\n## Same\n\n\`\`\`js\nrun();\n\`\`\`\n`))?.page,
  );
  expect(newer?.parts?.[1]).toBe(older?.parts?.[1]);
  expect([older?.blocks[0]?.line, newer?.blocks[0]?.line]).toEqual([5, 6]);
});

test.each([
  ['UTF-16', Buffer.from('# Title', 'utf16le')],
  ['a byte-order mark', Buffer.from('\uFEFF# Title')],
  ['a legacy code page', Buffer.from('# Größe', 'latin1')],
])('a version in %s is left to the decoder', (_, content) => {
  expect(versionReader('mdx')(content)).toBeUndefined();
});
