import { describe, expect, test } from 'vitest';
import { brief, fence, findingsFor, FLAT, GERMAN, makeSite, ORIGINAL, page } from './site.ts';

const compare = (language: string, original: string, translation: string) =>
  findingsFor(fence(language, original), fence(language, translation));
const errors = async (...pair: Parameters<typeof compare>) =>
  (await compare(...pair)).filter(({ severity }) => severity === 'error');

test.each([
  ['js', "import a from 'a'\n\na.heat(200)", "import a from 'a';\n\na.heat(200);"],
  ['kotlin', 'val a = 1\nval b = 2', 'val a = 1;\nval b = 2;'],
  ['css', 'a { top: 0; }', 'a { top: 0 }'],
  ['vue', '<script>\nlet a = [1]\n</script>', '<script>\nlet a = [1,];\n</script>'],
  ['ts', 'f({\n  a: [1, 2]\n})', 'f({\n  a: [1, 2,],\n},)'],
  ['py', 'f(a, (1, 2))', 'f(a, (1, 2,),)'],
  ['rust', 'let a = S { b: 1 };', 'let a = S { b: 1, };'],
  ['js', 'a = { "/b": 1, "c": "it\'s" };', "a = { '/b': 1, c: 'it\\'s' };"],
  ['py', 'a = f"{b}"', "a = f'{b}'"],
  ['jsx', 'a = <B.C size={3}></B.C>;', 'a = <B.C size={3} />;'],
  ['html', '<br><img src="a.png">', "<br/><img src='a.png' />"],
  ['jsx', 'a.map(b => <i>{b}</i>);', 'a.map((b) => (\n  <i>{b}</i>\n));'],
  ['vue-html', '<a :ref="(b) => { /* keep it */ }"></a>', '<a :ref="(b) => { /* merken */ }"></a>'],
  ['kotlin', '/* heat /* slowly */ first */\nval t = 1', '/* erst /* langsam */ heizen */\nval t = 1'],
  ['swift', '/* a /* b */ c */\nlet t = 1', '/* d /* e */ f g */\nlet t = 1'],
  ['html', '{* A note *}\n<b>{$a}</b>', '{* Eine Notiz,\n lang *}\n<b>{$a}</b>'],
  ['html', '@* A note *@\n<b></b>', '@* Eine Notiz *@\n<b></b>'],
])('style is no finding in %s: %j', async (language, original, translation) => {
  expect(await compare(language, original, translation)).toEqual([]);
});

test.each([
  ['html', '<html lang="en"></html>', '<html lang="de-AT"></html>'],
  ['js', "log('Baking ' + a + ' in oven ' + b.c + ' now');", "log('Ofen ' + b.c + ' backt ' + a);"],
  ['js', "log('Baking ' + a + ' now');", 'log(`Jetzt wird ${a} gebacken`);'],
  ['py', 'print("Baked", a, "in", b)', 'print("In", b, "wurde", a, "gebacken")'],
  ['php', "echo 'Hello ' . $a . ', see ' . $b;", "echo $b . ' ist für ' . $a . ' da';"],
  ['jsx', 'a = <p>{user} bought <b>{item}</b> today.</p>;', 'a = <p><b>{item}</b> wurde von {user} gekauft.</p>;'],
  ['vue', '<p>{{ user }} bought {{ item }}</p>', '<p>{{ item }} kaufte {{ user }}</p>'],
  [
    'jsx',
    'a = <Person job="baker" motto="early to rise" />;',
    'a = <Person job="Bäcker" motto="früh auf den Beinen" />;',
  ],
  ['js', "a = b ? 'liked' : 'did not like';", "a = b ? 'mag' : 'mag nicht';"],
  ['js', `a = '<b onclick="alert(\\'thanks\\')">';`, `a = '<b onclick="alert(\\'danke\\')">';`],
  ['astro', '---\n---\n<title>Our bakery</title>', '---\n---\n<title>Unsere Backstube</title>'],
  ['py', 'agent.run("What is the capital of Peru?")', 'agent.run("Was ist die Hauptstadt von Peru?")'],
  ['js', "add('make bed');", "add('Bett machen');"],
  ['js', 'a = html`<${B} on=${() => go(1)}>More<//>`;', 'a = html`<${B} on=${() => go(1)}>Mehr<//>`;'],
  ['text', 'Tool call: divide(a=6, b=2)', 'Aufruf des Werkzeugs: divide(a=6, b=2)'],
  ['js', `test('it works", go);`, "test('it works', go);"],
  ['json', '{\n  "a": 1,\n}', '{\n  "a": 1\n}'],
  ['sh', '--port <port>   Set the port to listen on', '--port <port>   Der Port, auf dem er lauscht'],
  ['yaml', 'command: Plugin command to execute', 'command: Der Befehl des Plugins'],
  ['yaml', '{{/* Generate basic labels */}}', '{{/* Einfache Etiketten erzeugen */}}'],
  ['elixir', 'IO.puts("Got: #{"This is a message"}")', 'IO.puts("Erhalten: #{"Das ist eine Nachricht"}")'],
  ['elixir', 'iex> h Oven\n\nParameters', 'iex> h Oven\n\nParameter'],
  ['js', 'if (some condition) go();', 'if (eine Bedingung) go();'],
  ['elixir', 'iex> Oven.heat()\nThe oven is hot', 'iex> Oven.heat()\nDer Ofen ist heiß'],
  ['js', "if (!a) return 'loading...';", "if (!a) return 'lädt...';"],
  ['js', 'a = [1];', '// prettier-ignore\na = [1];'],
  ['json', '{\n\u00A0 "a": 1\n}', '{\n  "a": 1\n}'],
  ['js', 'go();\n-  // Old note\n+  // New note\nstop();', 'go();\n  // Notiz\nstop();'],
  ['js', 'get(1, 2);\n=> SELECT * FROM trays;', 'get(1, 2);\n// SELECT * FROM trays;'],
  ['sql', 'select id from trays;', 'SELECT id FROM trays;'],
  ['text', 'app\n├── a\n|   └── b.js', 'app\n├── a\n│   └── b.js'],
  ['php', 'echo tag(1);\n\ngenerates\n\n<b>1</b>', 'echo tag(1);\n\nerzeugt das\n\n<b>1</b>'],
  ['swift', 'load(path: <#path to file#>)', 'load(path: <#Pfad zur Datei#>)'],
  ['js', 'if (a) {\n  // Note\n  go();\n}', 'if (a) {\n\u3000// 注\n  go();\n}'],
  ['note', 'This is a note about the oven, see [the list](/a).', 'Das ist eine Notiz zum Ofen, siehe [Liste](/de/b).'],
])('what a translator is meant to write is no error in %s: %j', async (language, original, translation) => {
  expect(await errors(language, original, translation)).toEqual([]);
});

test.each([
  ['js', 'a = b;\n[c] = d;', 'a = b\n[c] = d;'],
  ['js', 'for (a; b; c) go();', 'for (a; b c) go();'],
  ['js', 'a = 1;\nb = 2;', 'a = 1 b = 2'],
  ['java', 'int a = 1;', 'int a = 1'],
  ['sql', 'select id from trays;', 'select id from Trays;'],
  ['js', '// prettier-ignore\na = [1];', 'a = [1];'],
  ['py', 'total = 1\n\ntotal\n\ngo()', 'total = 1\n\nsumme\n\ngo()'],
  ['css', 'a {\n  top: 0;\n  left: 0;\n}', 'a {\n  top: 0\n  left: 0;\n}'],
  ['py', 'a = (1,)', 'a = (1)'],
  ['go', 'f(\n  a,\n)', 'f(\n  a\n)'],
  ['json', '{ "a": 1 }', '{ "a": 1, }'],
  ['json', '{\n  "a": 1\n}', '{\n  "a": 1 // eins\n}'],
  ['js', 'run("git commit");', 'run("git übernehmen");'],
  ['yaml', 'a: "Hello World"', 'a: Hallo Welt"'],
  ['ruby', 'say "It is hot now"', 'say „Er ist jetzt heiß“'],
  ['ruby', 'for each in all do', 'für jedes aus allen tun'],
  ['html', '<a class="main page">', '<a class="haupt seite">'],
  ['text', 'Tool call: divide(a=6, b=2)', 'Aufruf: teile(a=6, b=2)'],
  ['sh', 'echo "$HOME"', "echo '$HOME'"],
  ['astro', "---\nimport A from './A.astro';\n---", '---\nimport A from `./A.astro`;\n---'],
  ['html', '<script src="a.js"></script>', '<script src="a.js" />'],
  ['html', '<html lang="en"></html>', '<html lang="fr"></html>'],
  ['jsx', 'a = <p>{user} bought {item}.</p>;', 'a = <p>{item} bought {user}.</p>;'],
  ['jsx', 'a = <p>{user} bought {item}.</p>;', 'a = <p>{item} kaufte {item}.</p>;'],
  ['js', "a = '/api/' + b + '/' + c;", "a = '/api/' + c + '/' + b;"],
  [
    'jsx',
    'a = <Button variant="primary" label="Buy it now" />;',
    'a = <Button variant="primär" label="Jetzt kaufen" />;',
  ],
  ['jsx', 'return (\n  <A />\n);', 'return (\n  <A />\n;'],
])('what only looks like style is an error in %s: %j', async (language, original, translation) => {
  expect(await errors(language, original, translation)).not.toEqual([]);
});

test('on a tutorial page, style counts', async () => {
  const site = makeSite({
    'docs/lockstep.yaml': 'version: 1\nplaceholders:\n  word: { label: Word, example: a }\n',
    [ORIGINAL]: fence('python cell=a', 'go(["<word>"])'),
    [GERMAN]: fence('python cell=a', 'go(["<word>",])'),
  });
  expect(brief(await site.findings())).toEqual(['code-changed@2']);
});

test('a fence round code that the original only indents is no extra block', async () => {
  expect(
    await findingsFor(page('Run:', '    $ oven heat --fast'), page('Los:', fence('sh', '$ oven heat --fast'))),
  ).toEqual([]);
});

test('other colours for a template are a warning, which is not fixed', async () => {
  const findings = await findingsFor(fence('yaml', 'a: {{ .b }}'), fence('go', 'a: {{ .b }}'));
  expect(findings).toMatchObject([{ rule: 'fence-language', severity: 'warning', fixable: false }]);
});

test('two unrelated blocks are one replacement', async () => {
  const [original, other] = [
    'const a = open(path);\na.read(10);\na.close();',
    'for (const row of rows) {\n  show(row.title);\n}',
  ];
  expect(await compare('js', original, other)).toMatchObject([{ line: 2, expected: original, actual: other }]);
});

describe('no syntax error is reported', () => {
  test('for a fragment of an earlier example', async () => {
    const findings = await compare(
      'js',
      "export default bake({\n  ovens: 2,\n  opens: 'early'\n});",
      "{\n  ovens: 2,\n  opens: 'early'\n}",
    );
    expect(findings.map(({ rule, message }) => `${rule} ${message}`).join()).not.toMatch(/syntax|valid/);
  });

  test('for a block that is marked as output', async () => {
    expect(brief(await findingsFor('Text', fence('python out', '<Tray: rows=2,', '  [[1 2 3]]>')))).toEqual([
      'block-extra@1',
    ]);
  });
});

describe('warnings', () => {
  test.each([
    ['link-broken', 'See [it](#proofing).'],
    ['missing-interpolator', fence('scala', 'val a = 1', 'println("It is $a")')],
    ['placeholder-unused', page('Replace `<user-id>`.', fence('sh', 'login <user-name>'))],
  ])('a %s that the original has too is reported once, there', async (rule, text) => {
    expect(await findingsFor(text, `Hallo.\n\n${text}`)).toMatchObject([{ rule, locale: 'en' }]);
  });

  test("a component's property may give an anchor", async () => {
    const text = page('See [it](#rye).', '<Gallery titleId="rye">');
    expect(await findingsFor(text, text)).toEqual([]);
  });

  test('inline code in one paragraph has not become that in another', async () => {
    expect(
      await findingsFor(
        page('## A', 'The `X` marks it.', 'It has a weight.'),
        page('## A', 'Das X zeigt es.', 'Es hat ein `Gewicht`.'),
      ),
    ).toEqual([]);
  });
});

test.each([
  ['ts', 'type A = { a: 1; b: 2 };', 'type A = { a: 1, b: 2 };'],
  ['ts', 'const a = (await b()) as C;', 'const a = await b() as C;'],
  ['ruby', 'puts("Hi")', 'puts "Hi"'],
  ['js', 'render(html`<${App} />`);', 'render(html`\n  <${App} />\n`);'],
  ['js', '/** @type {import("a").B} */\nlet b;', '/** @type { import("a").B } */\nlet b;'],
])('what a formatter changes is no error in %s: %j', async (language, original, translation) => {
  expect(await errors(language, original, translation)).toEqual([]);
});

test.each([
  ['js', 'a = (b + c) * d;', 'a = b + c * d;'],
  ['js', 'a = (await b).c;', 'a = await b.c;'],
  ['ruby', 'size(a) + 1', 'size a + 1'],
])('brackets that change the meaning count in %s: %j', async (language, original, translation) => {
  expect(await errors(language, original, translation)).not.toEqual([]);
});

test('output after an unusual prompt is no code', async () => {
  expect(await errors('sh', '>>> oven list\ntray-1  3.4G', '➜ oven list\ntray-2  1.0G')).toEqual([]);
  expect(await errors('sh', '>>> oven list\ntray-1', '>>> ofen list\ntray-1')).not.toEqual([]);
});

test.each([
  ['text', ['Each route has its own state file', 'index => entrance', 'actions => mapActions'], 'entrance', '入口'],
  ['python', ['Agent | kiln', '├── Tools:', '│   ┃ final_answer ┃ Gives it ┃', '└── Done'], 'Tools', 'Outils'],
])('a %s block that is for reading may have any word translated', async (language, lines, from, to) => {
  const original = fence(language, ...lines);
  const findings = await findingsFor(original, original.replace(from, to));
  expect(findings.map(({ rule }) => rule)).toEqual(['text-changed']);
});

test.each([
  ['vue', '<KeepAlive :max="3"><a /></KeepAlive>', '<keep-alive :max="3"><a /></keep-alive>'],
  ['bash', '/trees  trees.vue (child route)', '/trees  trees.vue (untergeordnete Route)'],
  ['sh', '🍞: Cleanup', '🍞: Aufräumen'],
  ['sh', '$ touch tray\n$ ls -a', 'touch tray\n$ ls -a'],
  ['sh', '~/oven$ ls -a', '~/ofen$ ls -a'],
  ['json', '"oven": { "size": 3 }', '{\n  "oven": { "size": 3 }\n}'],
])('what no program reads otherwise is no error in %s: %j', async (language, original, translation) => {
  expect(await errors(language, original, translation)).toEqual([]);
});

test("a block is not held to another language's grammar", async () => {
  const findings = await findingsFor(
    fence('py', 'oven = heat(tray, 200)'),
    fence('js', 'const oven = heat(tray, 200);'),
  );
  expect(findings.map(({ rule }) => rule)).not.toContain('syntax-error');
});

test('a language whose parser takes a block is a warning, if the original names one that has none', async () => {
  const code = ['cat > a.properties <<EOF', 'SIZE=3', 'EOF'];
  expect(await findingsFor(fence('properties', ...code), fence('bash', ...code))).toMatchObject([
    { rule: 'fence-language', severity: 'warning' },
  ]);
});

test("an original's last block runs to the end of the page, if its fence is never closed", async () => {
  const code = 'use Oven;\n\nbake(function () {\n\theat();\n\n\twait();\n});';
  const findings = await makeSite({ 'en.md': `\`\`\`php\n${code}`, 'de.md': fence('php', code) }).findings(FLAT);
  expect(findings.filter(({ locale }) => locale === 'de')).toEqual([]);
});

test('indented output that was translated is paired by its place', async () => {
  const site = makeSite({ 'en.md': page('It prints:', '    Hi there!'), 'de.md': page('Es zeigt:', '    Hallo du!') });
  expect((await site.check(FLAT)).summary.errors).toBe(0);
});

test('a tag that stands indented in place of a fenced one is not missing', async () => {
  const tag = '<script src="oven.js"></script>';
  const site = makeSite({ 'en.md': page('Add:', fence('', tag)), 'de.md': page('Ergänze:', `    ${tag}`) });
  expect(await site.findings(FLAT)).toEqual([]);
});

test('a comment after two semicolons is one in an unknown language', async () => {
  expect(await errors('func', 'int a = heat(); ;; Hot.', 'int a = heat(); ;; sehr heiß')).toEqual([]);
});

test.each([
  ['map().expect("map_to failed");', 'map().expect("map_to falló");'],
  ['println!("test_kiln output");', 'println!("salida de test_kiln");'],
])('a message that starts with a name is text: %s', async (original, translation) => {
  expect(await errors('rust', original, translation)).toEqual([]);
});

test.each([
  ['size = "large"', 'size = (\n    "large"  # Eine lange Notiz\n)\nheat(size)', 0],
  ['size = (a + b)', 'size = (a +\n    b)\nheat(size)', 0],
  ['size = 1, 2', 'size = (\n    1,\n)\nheat(size)', 1],
  ['size = a + b * 2', 'size = (a + b) * 2\nheat(size)', 1],
])('in Python, brackets round a whole value are style: %s', async (original, translation, count) => {
  expect(Math.min(1, (await errors('py', `${original}\nheat(size)`, translation)).length)).toBe(count);
});

test('a note in a fence of its own kind is text, whatever code it names', async () => {
  const note = (text: string) =>
    `${text} \`kiln.heat(tray, { to: 200 })\` ${text}, \nor \`kiln.cool(tray, { to: 20 })\` = ${text}.`;
  expect(await errors('smart', note('You may well call'), note('Du kannst auch rufen'))).toEqual([]);
});
