import { describe, expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { findUnsafeSlots } from '../../src/template/escape/unsafe-slots.ts';
import { parseDeclaration } from '../../src/template/parse-declaration.ts';
import { renderCode } from '../../src/template/render.ts';
import { authoringProblems } from '../../src/tutorial/authoring-problems.ts';
import { parsePage } from '../../src/tutorial/parse-page.ts';

const declare = (example, rule = '', entry = '') =>
  parseDeclaration(
    parseYaml(`
version: 1
placeholders:
  value: { label: Value, example: '${example}', rules: [${rule}] }
rules:
  ${entry || '{}'}`),
  );

const adviceOn = (language, code, example = 'text') => findUnsafeSlots(code, language, declare(example))[0]?.message;

it.each([
  ['go', 'x := <value>', 'Put it in an ordinary string, "<value>"', 'x := "<value>"'],
  ['rust', 'let x = r"<value>";', 'ordinary string, "<value>"', 'let x = "<value>";'],
  ['scala', '"""<value>"""', 'ordinary string, "<value>"', '"<value>"'],
  ['python', 'r"<value>"', 'ordinary string, "<value>"', '"<value>"'],
  ['ruby', '%w[<value>]', 'ordinary string, "<value>"', '["<value>"]'],
  ['toml', "a = '<value>'", 'ordinary string, "<value>"', 'a = "<value>"'],
  ['sql', 'DROP TABLE <value>', 'a quoted name, "<value>"', 'DROP TABLE "<value>"'],
  ['mysql', 'DROP TABLE <value>', 'a quoted name, `<value>`', 'DROP TABLE `<value>`'],
  ['java', '/* <value> */', 'Take it out of the comment', '"<value>" /* */'],
  ['bash', 'echo "$HOME<value>"', 'Write ${HOME} for the $HOME', 'echo "${HOME}<value>"'],
  ['bash', 'echo "$<value>"', 'Write \\$ for the $', 'echo "\\$<value>"'],
  ['bash', 'echo `cat <value>`', 'as in name="<value>"', 'name="<value>"\necho `cat "$name"`'],
  ['bash', `curl -d '{"a": <value>}'`, 'Make it a JSON string, "<value>"', `curl -d '{"a": "<value>"}'`],
  ['kotlin', '"$name<value>"', 'Write ${name}', '"${name}<value>"'],
  ['kotlin', '"""$<value>"""', "Write ${'$'}", '"""${\'$\'}<value>"""'],
  ['php', '"$name<value>"', 'Write {$name}', '"{$name}<value>"'],
  ['ruby', '"#@name<value>"', 'Write #{@name}', '"#{@name}<value>"'],
  ['powershell', '"$env:HOME<value>"', 'Write ${env:HOME}', '"${env:HOME}<value>"'],
  ['powershell', `"$(Get-Item '<value>')"`, "as in $name = '<value>'", `$name = '<value>'\n"$(Get-Item $name)"`],
  ['dockerfile', 'ENV A=$HOME<value>', 'Write ${HOME}', 'ENV A=${HOME}<value>'],
  ['csharp', '"C:\\<value>"', 'Write \\\\ for the \\', '"C:\\\\<value>"'],
  ['xml', '<a>b&<value></a>', 'Write &amp; for the &', '<a>b&amp;<value></a>'],
  ['yaml', 'notes: |\n  <value>', 'key: "<value>"', 'notes: "<value>"'],
])('in %s, %j is safe once it is rewritten as advised', (language, code, advice, rewritten) => {
  expect(adviceOn(language, code)).toContain(advice);
  expect(adviceOn(language, rewritten)).toBeUndefined();
  expect(renderCode(rewritten, language, { value: 'a b' }, declare('text')).ranges).toMatchObject([{ filled: true }]);
});

it.each([
  ['go', 'port := <value>', '8080', 'whole-number'],
  ['json', '{"ratio": <value>}', '0.5', 'plain-number'],
  ['toml', 'debug = <value>', 'true', 'true-or-false'],
  ['toml', '<value> = 1', 'text', 'plain-key'],
  ['dockerfile', 'FROM <value>', 'node:20', 'plain-path'],
  ['nginx', 'proxy_pass <value>;', 'https://a.test/b', 'plain-path'],
  ['sql', 'DROP TABLE <value>', 'plants', 'plain-name'],
  ['bash', 'echo "${<value>}"', 'HOME', 'plain-name'],
  ['scala', '"jdbc:sqlserver://<value>:1433"', 'a.test', 'plain-word'],
  ['dotenv', 'A=${HOME}/<value>', 'text', 'value-characters'],
  ['ini', 'key = <value>', 'a+b/c=', 'value-characters'],
  ['toml', "a = '<value>'", 'two words', 'value-characters'],
  ['python', 'r"<value>"', 'two words', 'value-characters'],
])('in %s, %j with the example %j is safe once the advised rule is pasted in', (language, code, example, expected) => {
  const advice = /add (\S+) to the rules of value, and this line under the top-level rules: (.*? \})\./;
  const [, rule, entry] = advice.exec(adviceOn(language, code, example));
  const mended = declare(example, rule, entry);
  expect(rule).toBe(expected);
  expect(findUnsafeSlots(code, language, mended)).toEqual([]);
  expect(renderCode(code, language, { value: example }, mended).text).toBe(code.replace('<value>', example));
});

it('does not advise quotes around a number', () => {
  expect(adviceOn('go', 'port := <value>', '8080')).not.toContain('"<value>"');
});

describe('a block in a language that has no escaping', () => {
  const problems = (fence) => authoringProblems(parsePage(`~~~${fence}\nname <value>\n~~~`, 'a.mdx'), declare('a b'));

  it.each([
    ['make its language text', 'text'],
    ["add no-placeholders to the block's opening line", 'nginx no-placeholders'],
  ])('builds after the advice to %s', (advice, fence) => {
    expect(problems('nginx')[0].message).toContain(advice);
    expect(problems(fence)).toEqual([]);
  });
});
