import { describe, expect, it } from 'vitest';
import { block, cells, ran } from './site.ts';

async function outputsOf(markdown, values) {
  const { outputs, problems } = await ran(markdown, values);
  expect(problems).toEqual([]);
  return outputs;
}

describe('Bash cells', () => {
  it('keep variables, functions, aliases, options and the folder', async () => {
    const first = 'declare -a list=(1 2)\ngreet() { echo "hi $1"; }\nalias hey=greet\nmkdir app && cd app\nset -u';
    const second = 'hey "${list[1]}"\nbasename "$PWD"\n[[ $- == *u* ]]';
    expect(await outputsOf(cells('bash', first, second))).toEqual(['', 'hi 2\napp']);
  });

  it("keep a here-document's tabs, and can write to /dev/stderr and use descriptor 3", async () => {
    const code = 'exec 3>log\ncat <<EOF\n\tindented\nEOF\necho warned >/dev/stderr\nprintf end';
    expect(await outputsOf(cells('sh', code, 'echo next'))).toEqual(['\tindented\nwarned\nend', 'next']);
  });

  it('go on after a failure where `set +e` or the code says so', async () => {
    const page = cells('bash', 'false || echo or\nif false; then :; fi', 'set +e\nfalse', 'false\necho $?');
    expect((await ran(page)).problems).toMatchObject([{ cell: 'c2', at: 'false' }]);
    expect(await outputsOf(page.replace('set +e\nfalse', 'set +e'))).toEqual(['or', '', '1']);
  });

  it('can use a job that an earlier cell left in the background', async () => {
    expect(await outputsOf(cells('bash', 'sleep 600 &', 'kill $! && echo ended'))).toEqual(['', 'ended']);
  });

  it.each([
    'leave() { exit 0; echo no; }\nif leave; then echo no; fi\necho no',
    'for n in 1 2; do true && exit 0 || echo no; done\n(echo no)',
    'echo "exit" > leave.sh\nsource leave.sh || echo no\necho no | cat',
  ])('run nothing after the exit in %j', async (code) => {
    const after = 'f() { echo "$1"; }\nf next\n(exit 3) || echo $?';
    expect(await outputsOf(cells('bash', code, after))).toEqual(['', 'next\n3']);
  });

  it('show no trace of the driver under `set -x`', async () => {
    expect(await outputsOf(cells('bash', 'set -x', 'true'))).toEqual(['', expect.stringMatching(/^\++ true$/)]);
  });

  it('still end when their output is redirected', async () => {
    expect(await outputsOf(cells('bash', 'exec >log 2>&1\necho quiet', 'true'))).toEqual(['', '']);
  });

  it('start again after a cell has replaced the shell', async () => {
    const { outputs, notes } = await ran(cells('bash', 'exec echo gone', 'echo back'));
    expect([outputs, notes]).toEqual([['gone', 'back'], [expect.stringContaining('ended its interpreter')]]);
  });

  it("run a transcript's commands and not its output", async () => {
    const transcript = [
      ...['$ echo one \\', '>   two', 'one two', '> not a command'],
      ...['(venv) me@host:~/app$ for n in 1 2; do', '>   echo $n', '> done', '1', "it's 2"],
      ...["$ cat <<'EOF' # a comment's end", '$ kept', 'EOF', 'kept'],
    ].join('\n');
    expect(await outputsOf(cells('console', transcript))).toEqual(['one two\n1\n2\n$ kept']);
  });

  it.each(['bash-5.2$', 'me@host ~ %', '[root@host /]#', 'root@host:/#', '➜'])('know the prompt %s', async (prompt) => {
    expect(await outputsOf(cells('console', `${prompt} echo a\na`))).toEqual(['a']);
  });
});

describe('Python cells', () => {
  it('are one script, with top-level await', async () => {
    const first = 'import asyncio, dataclasses, pickle\n@dataclasses.dataclass\nclass Bed:\n    name: str';
    const second = 'await asyncio.sleep(0)\nprint(__name__, pickle.loads(pickle.dumps(Bed("é"))))';
    expect(await outputsOf(cells('python', first, second))).toEqual(['', "__main__ Bed(name='é')"]);
  });

  it("keep `from __future__`, take a hidden cell's input, and run what a transcript types", async () => {
    const setup = 'from __future__ import annotations\nimport io, sys\nsys.stdin = io.StringIO("Ada")';
    const transcript = '>>> def greet(name: Unknown):\n...     print(name)\n...\n>>> greet(input())\nAda\n... no code';
    expect(await outputsOf(cells('python', setup, transcript))).toEqual(['', 'Ada']);
  });

  it("print in order with standard error and with a child's output", async () => {
    const code = 'import os, sys\nprint(1)\nprint(2, file=sys.stderr)\nos.system("echo 3")\nprint(4, end="")';
    expect(await outputsOf(cells('py', code))).toEqual(['1\n2\n3\n4']);
  });
});

describe('Node cells', () => {
  it('keep const, let, classes and imports, beside require and top-level await', async () => {
    const first = [
      "import path, {\n  basename as base,\n} from 'node:path'",
      "import * as os from 'node:os'",
      'export const a = await Promise.resolve(1)',
      'let b = 2; class C {}',
    ].join('\n');
    const second = "b++; console.log(a, b, C.name, base('x/y'), path === require('path'), typeof os.EOL)";
    const third = "const a = (await import('node:util')).format('%d', 5); console.log(a, typeof import.meta.url)";
    expect(await outputsOf(cells('js', first, second, third))).toEqual(['', '1 3 C y true string', '5 string']);
  });

  it('wait for work that they do not await, and not for a server', async () => {
    const serve = "const server = require('http').createServer((_, reply) => reply.end('ok')).listen(0, '127.0.0.1')";
    const ask = 'fetch(`http://127.0.0.1:${server.address().port}`).then((r) => r.text()).then(console.log)';
    const later = "setTimeout(() => console.log('later'), 50)";
    expect(await outputsOf(cells('js', serve, ask, later))).toEqual(['', 'ok', 'later']);
  });
});

it('gives every language the same folder, from which each imports', async () => {
  const write = [
    'echo "NAME = 1" > bed.py',
    'mkdir -p node_modules/soil && echo "exports.wet = 2" > node_modules/soil/index.js',
    'echo "export default 3" > sun.mjs',
  ];
  const page =
    block('python cell=a', 'print(0)') +
    block('js cell=b', 'console.log(0)') +
    block('bash cell=c', write.join('\n')) +
    block('python cell=d', 'import bed\nprint(bed.NAME)') +
    block('js cell=e', "import { wet } from 'soil'\nimport sun from './sun.mjs'\nconsole.log(wet, sun)");
  expect(await outputsOf(page)).toEqual(['0', '0', '', '1', '2 3']);
});

it('starts a language after a cell has removed the folder', async () => {
  expect(await outputsOf(block('bash cell=a', 'rmdir "$PWD"') + cells('python', 'print(1)'))).toEqual(['', '1']);
});

it('imports in Node from the folder to which a cell has changed', async () => {
  const page =
    block('bash cell=a', 'mkdir app && echo "exports.wet = 2" > app/soil.js') +
    cells('js', "process.chdir('app')", "import soil from './soil.js'\nconsole.log(soil.wet, require('./soil').wet)");
  expect(await outputsOf(page)).toEqual(['', '', '2 2']);
});

describe('what the shell exports', () => {
  const show = (id) =>
    block(
      `python cell=py${id}`,
      'import os\nprint([os.environ.get(name) for name in "ABC"])\nos.environ["C"] = "own"',
    ) + block(`js cell=js${id}`, 'console.log(JSON.stringify([process.env.A, process.env.B]))');

  it('reaches Python and Node, also once they have started, and leaves them their own', async () => {
    const page = [
      block('bash cell=a', 'set -Ceux; export A=1 B=2 C=3 PATH=/nothing'),
      show(1),
      block('bash cell=b', String.raw`export A=$'"é=\n😀'; unset B`),
      show(2),
    ];
    const outputs = (await outputsOf(page.join(''))).filter((output) => output.startsWith('['));
    expect(outputs).toEqual(["['1', '2', '3']", '["1","2"]', `['"é=\\n😀', None, 'own']`, '["\\"é=\\n😀",null]']);
  });

  it('gives Python cells the virtual environment that is active', async () => {
    const install = `python3 -m venv --without-pip .venv && source .venv/bin/activate
echo "WET = 2" > "$(echo .venv/lib/*/site-packages)/soil.py"`;
    const page = block('bash cell=a', install) + cells('python', 'import soil, sys\nprint(soil.WET, sys.prefix)');
    expect(await outputsOf(page)).toEqual(['', '2 .../.venv']);
  });
});

it.each([
  ['bash', 'echo a', 'false', 'exit status 1'],
  ['bash', 'set -e', 'no-such-command', 'bash: no-such-command: command not found'],
  ['bash', 'f() { false; echo no; }', 'f', 'exit status 1'],
  ['bash', 'echo a', 'exit 3', 'exit status 3'],
  ['bash', 'f() { exit 3; }', 'f || true', 'exit status 3'],
  ['bash', 'echo a', 'exit badly', 'exit status 2'],
  ['bash', 'echo a', 'if then', 'syntax error'],
  ['bash', 'set -u', 'echo $nothing', 'unbound variable'],
  ['bash', 'echo a', 'read answer', 'exit status 1'],
  ['console', '$ echo a\na', '$ ls nothing', 'nothing'],
  ['python', 'a = 1', 'print(b)', "NameError: name 'b' is not defined"],
  ['python', 'a = 1', 'für b in a:', 'SyntaxError'],
  ['python', 'import sys', 'sys.exit(4)', 'exit status 4'],
  ['python', 'a = 1', 'input()', 'EOFError'],
  ['js', "import {\n  join,\n} from 'node:path'", 'b()', 'ReferenceError: b is not defined'],
  ['js', 'let a', 'const = 1', 'SyntaxError'],
  ['js', 'let a', "await Promise.reject(new RangeError('far'))", 'RangeError: far'],
  ['js', 'let a', 'process.exit(5)', 'exit status 5'],
  ['js', 'let a', "import { nothing } from 'node:fs'", "no export named 'nothing'"],
  ['js', 'let a', "require('nothing')", "Cannot find module 'nothing'"],
  ['js', 'let a', "setTimeout(() => { throw new Error('late') })", 'Error: late'],
  ['js', 'let a', "fs.readFileSync('a')", 'fs is not defined'],
])('finds the line of a failure in the middle of a %s cell: %j, %j', async (language, before, failing, message) => {
  const last = { bash: 'echo last', console: '$ echo last', python: 'pass', js: 'void 0' }[language];
  const { problems, outputs } = await ran(cells(language, [before, failing, last].join('\n'), last));
  expect(problems).toMatchObject([{ kind: 'cell-failed', at: failing, message: expect.stringContaining(message) }]);
  expect(outputs).toEqual([expect.not.stringContaining('last')]);
});

it.each([
  ['bash', 'set -e; a=1', 'exit 0; echo no', 'exit 2', 'echo $a'],
  ['python', 'a = 1', 'exit(); print("no")', 'exit(2)', 'print(a)'],
  ['js', 'const a = 1', "process.exit(0); console.log('no')", 'process.exit(2)', 'console.log(a)'],
])('keeps the variables of %s after cells that exit', async (language, set, leave, fail, show) => {
  expect(await outputsOf(cells(language, set, leave, ['must-fail', fail], show))).toEqual(['', '', '', '1']);
});

describe('flags', () => {
  it('run hidden cells, skip no-run ones in any language, and compare the error of one that must fail', async () => {
    const page =
      cells('python', ['hidden', 'a = "x"'], ['must-fail', 'print(1)\nint(a)']) +
      block('text output=c2', '1\nValueError: invalid literal...') +
      block('go cell=later no-run', 'panic()') +
      block('text output=later', 'not compared');
    expect(await outputsOf(page)).toHaveLength(2);
  });

  it.each([
    ['must-fail', 'true', 'marked must-fail, but it succeeded'],
    ['timeout=0.2', 'sleep 600', 'timed out after 0.2 s'],
    ['must-fail timeout=0.2', 'sleep 600', 'timed out'],
  ])('fail a cell with %s that runs %j', async (flags, code, message) => {
    expect((await ran(cells('bash', [flags, code]))).problems[0].message).toContain(message);
  });

  it.each([
    ['bash cell=b hiden', 'no flag "hiden". Did you mean "hidden"?'],
    ['bash cell=b must_fail', 'Did you mean "must-fail"?'],
    ['bash cell=b skip', 'Did you mean "no-run"?'],
    ['bash cell=b timout=5', 'Did you mean "timeout"?'],
    ['bash cell=b timeout=soon', 'needs a number of seconds'],
    ['bash cell=b hidden=false', 'Write "hidden" alone'],
    ['bash cell=b no-run must-fail', 'cannot be both'],
    ['bash hidden', 'Add cell=ID'],
    ['bash cel=b', 'Did you mean "cell"?'],
    ['ruby cell=b', 'Cells in "ruby" cannot be run'],
  ])('refuse ```%s before anything runs', async (info, message) => {
    const refusal = await ran(cells('bash', 'sleep 600') + block(info, 'true')).catch((error) => error.message);
    expect(refusal).toMatch(/^docs\/page\.md:5: /);
    expect(refusal).toContain(message);
  });

  it("leave other tools' words alone, also in a title", async () => {
    const flags = 'showLineNumbers {1} title="a hidden no-run file" no-placeholders';
    expect(await outputsOf(cells('bash', [flags, 'echo "<bed>"']))).toEqual(['<bed>']);
  });
});

describe('output', () => {
  it('is text as a terminal leaves it, from a page with CRLF too', async () => {
    const code = String.raw`printf '\033[31mred\033[0m\r\n10%%\r100%%\n\377\0\n'` + '\npwd';
    const page = cells('bash', code).replaceAll('\n', '\r\n');
    expect(await outputsOf(page)).toEqual(['red\n100%\n\uFFFD\uFFFD\n...']);
  });

  it.each([
    ['bash', 'yes'],
    ['js', "for (;;) console.log('y'.repeat(9999))"],
  ])('is cut off when a %s cell never stops printing', async (language, code) => {
    const { problems, outputs } = await ran(cells(language, code));
    expect(problems[0].message).toContain('printed more than 64 MB');
    expect(outputs[0].length).toBeLessThan(2 ** 20 + 10);
  });

  const token = `s3cr3t 'é"&$\\/key`;
  it('has no secret, however it is escaped or split', async () => {
    const shell = `t="<token>"\nprintf '%q\\n' "$t"\nLC_ALL=C printf '%q\\n' "$t"\necho "\${t@Q}"\nprintf %s "\${t::4}"; sleep 0.1; echo "\${t:4}"\nprintf %s "$t" | base64 | fold -w 7`;
    const python = `import base64, html, json, urllib.parse
t = "<token>"
print(repr(t), json.dumps(t), html.escape(t), urllib.parse.quote(t), base64.b64encode(f"me:{t}".encode()))
raise ValueError(t)`;
    const { outputs, problems } = await ran(block('bash cell=a', shell) + block('python cell=b', python), { token });
    expect(outputs.join().match(/\[REDACTED\]/g)).toHaveLength(10);
    expect(JSON.stringify([outputs, problems[0].message])).not.toMatch(/s3cr|key/);
    expect(problems[0].message).toMatch(/^ValueError: \[REDACTED\]/);
  });

  it('has no part of a secret at a cut', async () => {
    const long = await ran(cells('python', 'print("x" * (2 ** 20 - 5) + "<token>")'), { token });
    const stopped = await ran(cells('bash', ['timeout=1', 't="<token>"; printf %s "${t::6}"; sleep 600']), { token });
    expect(long.notes).toEqual([expect.stringContaining('first megabyte')]);
    expect([long.outputs[0].slice(-6), stopped.outputs[0]]).toEqual(['xx\n...', '']);
  });

  it.each([
    ['Hello <bed>, [REDACTED]', {}],
    ['Hello <bed>, <token>', { bed: 'Tulips', token }],
    ['Hello Roses, example-token', { bed: 'Tulips', token }],
  ])('matches the block %j with the values %j', async (shown, values) => {
    await outputsOf(cells('bash', 'echo "Hello <bed>, <token>"') + block('text output=c1', shown), values);
  });

  it('lets an example stand for its value in one line and for itself in another', async () => {
    const page = (last) =>
      cells('bash', 'echo "<bed>"; echo Roses are red') + block('text output=c1', `Roses\n${last}`);
    expect((await ran(page('Roses are red'), { bed: 'Ivy' })).problems).toEqual([]);
    expect((await ran(page('Roses are blue'), { bed: 'Ivy' })).problems).toMatchObject([{ at: 'Roses are blue' }]);
  });

  it('is reported at the first line that differs', async () => {
    const { problems } = await ran(cells('bash', 'seq 5') + block('text output=c1', '1\n...\n4\nfive'));
    expect(problems).toMatchObject([{ kind: 'output-differs', at: 'five' }]);
    expect(problems[0].message).toContain('page  five\n  cell  5');
  });
});
