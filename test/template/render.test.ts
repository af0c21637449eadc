import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findUndeclared } from '../../src/template/find-undeclared.ts';
import { markTokens } from '../../src/template/mark-tokens.ts';
import { renderCode } from '../../src/template/render.ts';
import { permissive } from './declare.ts';

it('gives each of two placeholders in one string its own range, and leaves generics alone', () => {
  const { text, ranges } = renderCode('List<String>("<word>@<api-token>")', 'scala', { word: 'me' }, permissive);
  expect(text).toBe('List<String>("me@<api-token>")');
  expect(ranges).toEqual([
    { name: 'word', start: 14, end: 16, filled: true, secret: false },
    { name: 'api-token', start: 17, end: 28, filled: false, secret: true },
  ]);
});

it('does not read a value as a template', () => {
  expect(renderCode('<value> <word>', 'text', { value: '<word>', word: 'a' }, permissive).text).toBe('<word> a');
});

it('changes no code of any shape while there are no values', () => {
  const code = fc.string({
    unit: fc.constantFrom(...'"\'`\\$#/*{}()[]|: \nsf', '<value>', '<<A', '"""', '$ ', '> ', '='),
    maxLength: 40,
  });
  const language = fc.constantFrom(
    'scala',
    'bash',
    'sql',
    'python',
    'tsx',
    'json',
    'yaml',
    'other',
    'console',
    'dockerfile',
    'dotenv',
    'hcl',
    'html',
    'http',
    'ini',
    'php',
    'properties',
    'pwsh',
    'ruby',
    'toml',
  );
  fc.assert(
    fc.property(code, language, (text, name) => renderCode(text, name, {}, permissive).text === text),
    { seed: 1, numRuns: 5000 },
  );
});

it('makes one token of each range, wherever the highlighter cut', () => {
  const { text, ranges } = renderCode('a <word><value> b <port>', 'text', { value: 'x y' }, permissive);
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(text.length)), (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b)];
      const tokens = edges.map((edge, index) => ({ content: text.slice(edge, edges[index + 1]) }));
      const marked = markTokens(tokens, 0, ranges);
      expect(marked.map(({ content }) => content).join('')).toBe(text);
      expect(marked.filter(({ range }) => range).map(({ content }) => content)).toEqual(['<word>', 'x y', '<port>']);
    }),
    { seed: 2 },
  );
});

it.each([
  ['"<api-tokn>"', 'scala', ['api-tokn']],
  ['"<API_TOKEN>"', 'scala', ['API_TOKEN']],
  ['"<some-name>"', 'scala', ['some-name']],
  ['List<Value>', 'java', []],
  ['<my-element>', 'html', []],
  ['<values>1</values>', 'text', []],
])('finds in %s (%s) the undeclared names %j', (code, language, names) => {
  expect(findUndeclared(code, language, permissive).map(({ name }) => name)).toEqual(names);
});
