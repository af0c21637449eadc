import { expect, it } from 'vitest';
import { findBash } from '../../../src/runner/page/languages/bash.ts';
import { findNode } from '../../../src/runner/page/languages/node.ts';

const LANGUAGES = { bash: findBash(), js: findNode() };

it.each([
  ['bash', 'ls # one', "# It's new.\n\nls   # eins", true],
  ['bash', 'a=$(\n  ls # one\n)', 'a=$(\n  ls # eins\n)', true],
  ['bash', 'echo "a # one"', 'echo "a # eins"', false],
  ['bash', "echo 'a\n# one'", "echo 'a\n# eins'", false],
  ['bash', 'echo "$(echo "a # one")"', 'echo "$(echo "a # eins")"', false],
  ['bash', 'echo a#one ${b:- #one}', 'echo a#one ${b:- #eins}', false],
  ['bash', 'echo a\\ #one', 'echo a\\ #eins', false],
  ['bash', 'cat <<EOF\n# one\nEOF', 'cat <<EOF\n# eins\nEOF', false],
  ['bash', 'cat <<EOF\na\nEOF', 'cat <<EOF\na\n\nEOF', false],
  ['bash', 'ls \\\n  -l', 'ls \\\n  # lang\n  -l', false],
  ['bash', 'ls \\\n  -l', 'ls \\ # lang\n  -l', false],
  ['js', 'f(1) // one', '/* eins */\nf(1)', true],
  ['js', 'f("// one")', 'f("// eins")', false],
  ['js', 'f({ start: 1 })', 'f({ end: 1 })', false],
  ['js', 'f(1n)', 'f(2n)', false],
])('in %s, %j and %j are equal code: %s', (language, one, other, expected) => {
  const [first, second] = LANGUAGES[language].fingerprints([one, other]);
  expect(first === second).toBe(expected);
});
