import { describe, expect, it } from 'vitest';
import { findUnsafeSlots } from '../../src/template/escape/unsafe-slots.ts';
import { renderCode } from '../../src/template/render.ts';
import { assertWellAuthored } from '../../src/tutorial/authoring-problems.ts';
import { parsePage } from '../../src/tutorial/parse-page.ts';
import { permissive } from './declare.ts';

const render = (code, language, values) => renderCode(code, language, values, permissive).text;

it.each([
  ['console', "$ greet <value>\nIt's <value>\n$ greet <value>", "$ greet 'a $b'\nIt's a $b\n$ greet 'a $b'"],
  ['bash', "$ greet <value>\nIt's <value>\n$ greet <value>", "$ greet 'a $b'\nIt's a $b\n$ greet 'a $b'"],
  ['console', '<word>@host:~$ greet <value>', "me@host:~$ greet 'a $b'"],
  ['console', '$ docker exec -it app sh\n/app # greet <value>', "$ docker exec -it app sh\n/app # greet 'a $b'"],
  ['console', '# greet <value>', "# greet 'a $b'"],
  ['console', 'greet <value>', "greet 'a $b'"],
  ['console', 'Hello, <value>', 'Hello, a $b'],
  ['console', 'PS C:\\> greet "<value>"\n<value>', 'PS C:\\> greet "a `$b"\na $b'],
  ['http', 'GET /<value> HTTP/1.1\nX-Name: <value>', 'GET /a%20$b HTTP/1.1\nX-Name: a $b'],
  ['dotenv', 'A=<word>\nB=<value>\nC="x <value>"', "A=me\nB='a $b'\nC='x a $b'"],
  ['yaml', 'a: <word>/health\nb: "<value>"\nc: <value>:', 'a: me/health\nb: "a $b"\nc: "a $b":'],
  ['yaml', 'a: {{ .Release.Name }}-<word>', 'a: {{ .Release.Name }}-me'],
])('%s writes %j as a person would', (language, code, written) => {
  expect(render(code, language, { value: 'a $b', word: 'me' })).toBe(written);
  expect(findUnsafeSlots(code, language, permissive)).toEqual([]);
});

it('leaves out a value that would end its here-document', () => {
  expect(render('cat <<END\n<value>\nEND', 'bash', { value: 'END' })).toBe('cat <<END\n<value>\nEND');
});

describe('a block that the first release built', () => {
  const values = { word: 'abc', port: '8080', value: '["a"]' };

  it.each([
    ['toml', 'a = <word>', 'a = abc', true],
    ['kotlin', '"$name<word>"', '"$nameabc"', true],
    ['bash', 'echo $((<port> + 1))', 'echo $((8080 + 1))', true],
    ['bash', `curl -d '{"tags": <value>}'`, `curl -d '{"tags": ["a"]}'`, true],
    ['bash', 'cat > a.json <<EOF\n{"a": <word>}\nEOF', 'cat > a.json <<EOF\n{"a": abc}\nEOF', true],
    ['console', '$ echo $<word> ${<word>}', '$ echo $abc ${abc}', false],
    ['powershell', '$env:<word> = 1', '$env:abc = 1', false],
    ['yaml', 'ports: [<port>:80]\nmemory: <port>Mi', 'ports: [8080:80]\nmemory: 8080Mi', false],
  ])('in %s, %j, still builds and reads the same', (language, code, written, warns) => {
    expect(render(code, language, values)).toBe(written);
    expect(findUnsafeSlots(code, language, permissive)).toMatchObject(warns ? [{ isWarning: true }] : []);
    const page = parsePage(`~~~${language}\n${code}\n~~~`, 'a.mdx');
    expect(() => assertWellAuthored(page, 'a.mdx', permissive)).not.toThrow();
  });
});

it.each([
  ['bash', 'echo "$HOME<word>"'],
  ['json', '{"a": <word>}'],
  ['toml', 'a = <value>'],
])('still fails the build in %s at %j', (language, code) => {
  expect(findUnsafeSlots(code, language, permissive)).toMatchObject([{ isWarning: false }]);
});
