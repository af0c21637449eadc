import { expect, test } from 'vitest';
import { fence, findingsFor } from './site.ts';

const quoted = (depth: number, code: string) => fence('js', code).replace(/^(?=.)/gm, '> '.repeat(depth));

test('a fence is read 100 quotes deep', async () => {
  expect(await findingsFor(quoted(100, 'go(1);'), quoted(100, 'go(2);'))).toMatchObject([{ rule: 'code-changed' }]);
});

test.each([
  ['quotes', quoted(200, 'go(2);'), 1],
  ['a list', Array.from({ length: 2500 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n'), 101],
])('deeper nesting of %s is refused at its line', async (_, translation, line) => {
  expect(await findingsFor('Text', translation)).toMatchObject([
    { rule: 'file-unreadable', line, message: expect.stringContaining('limit of 100') },
  ]);
});

test("a file's findings are capped, with damage kept and the rest counted", async () => {
  const findings = await findingsFor(fence('js', 'go(1);'), `${'[a](#b) '.repeat(5000)}\n\n${fence('js', 'go(1;')}`);
  expect(findings).toHaveLength(500);
  expect(findings).toContainEqual(expect.objectContaining({ omitted: 4501 }));
  expect(findings).toContainEqual(expect.objectContaining({ cause: 'damaged' }));
});
