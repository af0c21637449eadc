import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findUnsafeSlots } from '../../../src/template/escape/unsafe-slots.ts';
import { parseDeclaration } from '../../../src/template/parse-declaration.ts';
import { renderCode } from '../../../src/template/render.ts';

const free = { label: 'Any', example: 'text' };
const declaration = parseDeclaration({ version: 1, placeholders: { value: free, other: free } });

const signs = [...'"\'\\`$;{}[]()<>&|*/#%!?@=:,~ -ż😀’“a0'];
const sequences = [
  '\\u0022',
  '${x}',
  '$(x)',
  '#{x}',
  '%{x}',
  '$${',
  '{$x}',
  '"""',
  "'''",
  '"#',
  ']]>',
  '*/',
  ': ',
  ' #',
];
const mixed = fc.string({ unit: fc.constantFrom(...signs, ...sequences), minLength: 1, maxLength: 6 });

/** What a reader might type, and then seeded mixtures of all that some language gives a meaning. */
const VALUES = [
  ...['plain', 'https://a.test/b?c=d&e#f', String.raw`p"a\s$s;w}d`, "it's", 'C:\\dir\\', 'two words', ' padded '],
  ...['true', '007', '1e3', 'EOF', 'EOF;', "'@", '</script>', '<value>', '\\n', '\\\\', 'a\ufeffb', 'a\u00a0'],
  ...signs,
  ...sequences,
  ...fc.sample(mixed, { seed: 2026, numRuns: 40 }),
];

/** Pairs whose halves are harmless, and which together are syntax somewhere. */
const HALVES = [
  '${x}',
  '$${',
  '#{x}',
  '#$x',
  '%{x}',
  '{$x}',
  '"""',
  "'''",
  '"#',
  ']]>',
  'EOF',
  '\\"',
  '\\\\',
  '{{',
  '</script>',
  ': a',
  'a #b',
];
const PAIRS = HALVES.flatMap((text) =>
  Array.from(text.slice(1), (_, at) => [text.slice(0, at + 1), text.slice(at + 1)]),
);

/** A snippet that can hold any value which its placeholder accepts, and what it then stands for. */
export const any = (code, meaning = '<value>') => ({ code, meaning, refusesAtMost: 0.1, isSafe: true });

/** A snippet that refuses some values, and must be right for the rest. */
export const some = (code, meaning = '<value>') => ({ code, meaning, refusesAtMost: 0.99, isSafe: false });

/** A program ends each result with a record separator. */
export const results = (output) => output.split('\x1e').slice(0, -1);

/** Few enough statements to a function for the JVM. */
export const inChunks = (items) =>
  Array.from({ length: Math.ceil(items.length / 200) }, (_, index) => items.slice(index * 200, index * 200 + 200));

function samplesOf(language, { code, meaning, refusesAtMost, isSafe }) {
  const pairs = code.includes('<other>') ? PAIRS : VALUES.map((value) => [value]);
  const samples = pairs.flatMap(([value, other]) => {
    const { text, ranges } = renderCode(code, language, { value, other }, declaration);
    const meant = meaning.replace(/<(value|other)>/g, (_, name) => ({ value, other })[name]);
    return ranges.every(({ filled }) => filled) ? [{ text, meant }] : [];
  });
  if (pairs !== PAIRS) expect.soft(1 - samples.length / pairs.length, code).toBeLessThanOrEqual(refusesAtMost);
  expect(samples.length, code).toBeGreaterThan(0);
  expect.soft(findUnsafeSlots(code, language, declaration).length === 0, `${code} passes the build`).toBe(isSafe);
  return samples;
}

/** Fills every snippet with every value, and has `read` say in one go what each of them stands for. */
export function arrives({ language, by, needs, snippets, read }) {
  it(`a value in ${language} arrives unchanged through ${by}`, { timeout: 300_000 }, ({ skip }) => {
    if (needs && !needs.isPresent) {
      const isRequired = process.env.CI === 'true' && needs.isInstallable;
      if (isRequired) throw new Error(`${needs.name} is missing. Run .ci/run, which installs it.`);
      // The default reporter only counts the tests that are skipped.
      console.warn(`Skipped ${language}: ${needs.name} is not installed.`);
      skip();
    }
    const samples = snippets.flatMap((snippet) => samplesOf(language, snippet));
    const got = read(samples.map(({ text }) => text));
    const wrong = samples
      .map((sample, index) => ({ ...sample, got: got[index] }))
      .filter(({ meant, got }) => meant !== got);
    expect(wrong.slice(0, 8)).toEqual([]);
  });
}
