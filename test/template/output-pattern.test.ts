import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchesOutput } from '../../src/template/output-pattern.ts';

it.each([
  ['a\n...\nb', 'a\nb', true],
  ['a\n...\nb', 'a\n1\n2\nb', true],
  ['a\n...\nb', 'ax\nb', false],
  ['a\n...\nb', 'a\nxb', false],
  ['took ... s', 'took 1.5 s', true],
  ['a...b', 'a\n\nb', true],
  ['...', '', true],
  ['', 'a', false],
  ['a  ', 'a\r\n\n', true],
  ['a.c', 'abc', false],
  ['ab...b', 'ab', false],
  ['a', 'a\nb', false],
])('the block %j and the output %j match: %s', (block, printed, expected) => {
  expect(matchesOutput(block, printed)).toBe(expected);
});

it('matches any output with itself, also with a stretch of lines left out', () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom(...'ab. *') }));
  const property = fc.property(lines, lines, lines, (before, middle, after) => {
    const printed = [...before, ...middle, ...after, 'end'].join('\n');
    expect(matchesOutput(printed, printed)).toBe(true);
    expect(matchesOutput([...before, '...', ...after, 'end'].join('\n'), printed)).toBe(true);
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});
