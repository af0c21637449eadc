import { expect, test } from 'vitest';
import { allMatches } from '../../src/markdown/matches.ts';

test.each([/\w+/g, /(a)|(b)/g, /x*/gu, /^/gm])('the matches of %s are those of matchAll, every time', (pattern) => {
  const text = 'ab 😀 xx\nb';
  const expected = [...text.matchAll(pattern)];
  pattern.lastIndex = 3;
  expect([allMatches(text, pattern), allMatches(text, pattern)]).toEqual([expected, expected]);
});
