import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { findUnsafeSlots } from '../../src/template/escape/unsafe-slots.ts';
import { renderCode } from '../../src/template/render.ts';
import { checkValue } from '../../src/template/validate.ts';
import { permissive } from './declare.ts';

const hazard = fc.constantFrom(
  ...'"\'\\`$;{}[]()<>&|*/#%!?@=:,~ -żж😀',
  '\\u0022',
  '${x}',
  '$(x)',
  '<value>',
  '"""',
  '*/',
);
const arbitrary = fc.oneof(fc.string({ unit: hazard, minLength: 1 }), fc.string({ unit: 'grapheme', minLength: 1 }));
const values = [
  String.raw`p"a\s$s;w}d`,
  '<img src=x onerror=alert(1)>',
  ...['true', 'No', 'null', '007', '1e3', '42', '$&', ' padded '],
  ...fc.sample(arbitrary, { seed: 2026, numRuns: 250 }),
].filter((value) => checkValue(permissive.placeholders[0], value).value === value);

const render = (code, language, value) => renderCode(code, language, { value }, permissive).text;

/** Follows the Scala specification for a single-line literal, and refuses anything else. */
function readScala(literal) {
  const [, prefix, body] = /^([sf]?)"((?:[^"\\]|\\["\\])*)"$/u.exec(literal);
  const special = { '': /(?!)/, s: /\$/, f: /[$%]/ }[prefix];
  return body
    .replace(/\\(.)|(.)/gu, (whole, escaped) => escaped ?? whole)
    .replace(new RegExp(`(${special.source})(\\1?)`, 'g'), (_, sign, again) =>
      again ? sign : expect.unreachable(`a lone ${sign} in ${literal}`),
    );
}

/** Follows Microsoft's driver: a value in braces is literal but for "}}", and any other ends at ";". */
function readJdbcDatabase(url) {
  const [, braced, bare] = /^jdbc:sqlserver:\/\/h;database=(?:\{((?:[^}]|\}\})*)\}|([^;{]*));encrypt=true$/u.exec(url);
  return braced?.replaceAll('}}', '}') ?? bare.trim();
}

function readJsx(code) {
  const { outputText } = ts.transpileModule(`(${code})`, { compilerOptions: { jsx: 'react' }, fileName: 'a.tsx' });
  return new Function('React', `return ${outputText}`)({ createElement: (_, props, text) => text ?? props.title });
}

const evaluate = (code) => new Function(code)();

describe('any accepted value arrives unchanged', () => {
  it.each([
    ['scala', '"<value>"', readScala],
    ['scala', 's"<value>"', readScala],
    ['scala', 'f"<value>"', readScala],
    ['scala', '"jdbc:sqlserver://h;database=<value>;encrypt=true"', (code) => readJdbcDatabase(readScala(code))],
    ['scala', 's"jdbc:sqlserver://h;database={<value>};encrypt=true"', (code) => readJdbcDatabase(readScala(code))],
    [
      'js',
      'return "jdbc:sqlserver://h;" + "database=<value>;encrypt=true"',
      (code) => readJdbcDatabase(evaluate(code)),
    ],
    ['text', 'jdbc:sqlserver://h;database=<value>;encrypt=true', readJdbcDatabase],
    ['sql', "N'<value>'", (code) => /^N'((?:[^']|'')*)'$/u.exec(code)[1].replaceAll("''", "'")],
    ['sql', "/* it's */ [<value>]", (code) => /\/ \[((?:[^\]]|\]\])*)\]$/u.exec(code)[1].replaceAll(']]', ']')],
    ['mysql', "'<value>'", (code) => /^'((?:[^'\\]|\\['\\])*)'$/u.exec(code)[1].replace(/\\(.)/g, '$1')],
    ['mysql', '`<value>`', (code) => /^`((?:[^`]|``)*)`$/u.exec(code)[1].replaceAll('``', '`')],
    ['jsx', '<a>x<value>x</a>', (code) => readJsx(code).slice(1, -1)],
    ['js', '// it\'s\nreturn "<value>"', evaluate],
    ['js', "const quote = /['\"]/; return '<value>'", evaluate],
    ['ts', 'return `<value>`', evaluate],
    ['js', 'return `${{ a: "<value>" }.a}`', evaluate],
    ['js', 'return decodeURIComponent(new URL("https://me:<value>@host/").password)', evaluate],
    ['js', 'return new URL("https://host/?a=1&q=<value>").searchParams.get("q")', evaluate],
    ['jsx', '<a title="<value>" />', readJsx],
    ['JSON', '{"key": "<value>"}', (code) => JSON.parse(code).key],
    ['yaml', 'key: <value> # note', (code) => parseYaml(code, { version: '1.1' }).key],
    ['yaml', 'other: it\'s\nkey: "<value>"', (code) => parseYaml(code).key],
    ['yaml', "- '<value>'", (code) => parseYaml(code)[0]],
    ['yml', 'script: |\n  echo "\nkey: [a, <value>]', (code) => parseYaml(code).key[1]],
  ])('in %s at %j', (language, code, read) => {
    expect(values.map((value) => read(render(code, language, value)))).toEqual(values);
    expect(findUnsafeSlots(code, language, permissive)).toEqual([]);
  });

  it.each(['<value>', '"<value>"', "'<value>'", "$'<value>'", '"$(printf %s "<value>")"'])('in bash at %s', (word) => {
    const script = values.map((value) => render(`printf '%s\\n' ${word} # it's`, 'bash', value)).join('\n');
    // History expansion is on, as in the terminal into which a reader pastes.
    const printed = execFileSync('bash', [], { input: `set -o history -H\n${script}`, encoding: 'utf8' });
    expect(printed.split('\n').slice(0, -1)).toEqual(values);
  });

  const hasPython = spawnSync('python3', ['--version']).status === 0;
  it.runIf(hasPython).each(['"<value>"', "'<value>'", '"""<value>"""', 'f"<value>"'])('in Python at %s', (literal) => {
    const literals = values.map((value) => render(literal, 'python', value));
    const input = `import json\nprint(json.dumps([${literals.join(',\n')}]))`;
    expect(JSON.parse(execFileSync('python3', ['-'], { input, encoding: 'utf8' }))).toEqual(values);
  });
});

describe('a place that cannot hold every value', () => {
  it.each([
    ['scala', 'val x = <value>'],
    ['scala', '"""<value>"""'],
    ['scala', 'raw"<value>"'],
    ['scala', 's"$name<value>"'],
    ['scala', '"\\<value>"'],
    ['scala', '"jdbc:sqlserver://<value>:1433"'],
    ['bash', 'echo "$HOME<value>"'],
    ['python', 'r"<value>"'],
    ['js', '/* <value> */'],
    ['json', '{"port": <value>}'],
    ['yaml', 'notes: |\n  echo "<value>"'],
    ['sql', 'SELECT * FROM <value>'],
    ['lua', 'x = "<value>"'],
  ])('is reported, and keeps the placeholder, in %s at %j', (language, code) => {
    expect(findUnsafeSlots(code, language, permissive)).toMatchObject([{ name: 'value' }]);
    expect(render(code, language, '"; */ \\ $x')).toBe(code);
  });

  it('is fine for a placeholder whose rules keep the hazards out', () => {
    expect(findUnsafeSlots('SELECT * FROM <word>', 'sql', permissive)).toEqual([]);
    expect(renderCode('x := "<word>"', 'go', { word: 'abc' }, permissive).text).toBe('x := "abc"');
  });
});

it('keeps a number a number in YAML when the example is one', () => {
  expect(renderCode('port: <port>', 'yaml', { port: '8080' }, permissive).text).toBe('port: 8080');
});
