import { describe, expect, test } from 'vitest';
import { withHistory } from './repository.ts';
import { fence, page } from './site.ts';

async function causesOf(original: string, translation: string, files = {}) {
  const findings = await withHistory([original], translation).write(files).findings();
  return [...new Set(findings.flatMap(({ cause }) => cause ?? []))];
}

test.each([
  ['a variable', 'js', 'const total = sum(rows);\nshow(total);', 'const summe = sum(rows);\nshow(summe);'],
  [
    'a function and its parameter',
    'py',
    'def greet(name):\n    send(name)\ngreet(1)',
    'def gruss(wer):\n    send(wer)\ngruss(1)',
  ],
  ['a variable after its type', 'glsl', 'vec3 yellow = mix(a);\nuse(yellow);', 'vec3 gelb = mix(a);\nuse(gelb);'],
  ['a class', 'java', 'class Oven {}\nOven a = new Oven();', 'class Ofen {}\nOfen a = new Ofen();'],
  ['a name inside a string', 'js', 'let n = 1;\nlog(`Got ${n} rows`);', 'let zahl = 1;\nlog(`${zahl} Zeilen da`);'],
  ["an object's own property", 'js', 'let a = { age: 3 };\nuse(a.age);', 'let a = { alter: 3 };\nuse(a.alter);'],
  ['a list of sample words', 'py', 'fruit = ["apple", "pear"]', 'fruit = ["Apfel", "Birne"]'],
  ['a list of records', 'js', "const all = [{ job: 'baker' }];", "const all = [{ job: 'Bäcker' }];"],
  [
    "an option's value and label",
    'html',
    '<option value="apple">Apple</option>',
    '<option value="apfel">Apfel</option>',
  ],
  ['an example address', 'js', 'get("https://example.com/a");', 'get("https://beispiel.de/a");'],
  ['an e-mail address', 'js', 'to("ada@mail.com");', 'to("anna@post.de");'],
  ['a language code', 'js', 'format(date, "en-US");', 'format(date, "de-DE");'],
  ["the reader's own folder", 'sh', 'mkdir my-app\ncd my-app', 'mkdir meine-app\ncd meine-app'],
  [
    'bare values, among other changes',
    'elixir',
    'a = %{first: "Ann"}\nfetch(a, :first, :odd)',
    'a = %{erste: "Eva"}\nfetch(a, :erste, :ungerade)',
  ],
  ["a field of the page's own type", 'ts', 'interface A {\n  size?: number;\n}', 'interface A {\n  mass?: number;\n}'],
  ['a constant of its own type', 'ts', 'enum A {\n  Ready,\n  Done\n}', 'enum A {\n  Bereit,\n  Done\n}'],
  ['a type parameter', 'ts', 'class Box<Item> {\n  a: Item;\n}', 'class Box<Ding> {\n  a: Ding;\n}'],
  ['a key of stored data, beside a renamed variable', 'js', 'let box = { width: 3 };', 'let kiste = { breite: 3 };'],
  [
    'a symbol, beside a renamed variable',
    'ruby',
    'size = make(:amount)\nsize.amount',
    'mass = make(:menge)\nmass.menge',
  ],
  ['a numbered stand-in', 'ruby', 'go if condition1', 'go if bedingung1'],
  ['a script of the reader', 'sh', 'ruby test.rb', 'ruby probe.rb'],
  ["a command's sketch", 'sh', 'oven get TRAY_NAME [flags]', 'oven get BLECH_NAME [optionen]'],
  ['a folder that the page makes', 'sh', 'mkdir orchard\ncd orchard', 'mkdir garten\ncd garten'],
  ['a route', 'js', "app.get('/trees', list);", "app.get('/baeume', list);"],
  ['a key of a record', 'py', "tree = {'age': 3}\nshow(tree['age'])", "tree = {'alter': 3}\nshow(tree['alter'])"],
  ["an object's name", 'yaml', 'metadata:\n  name: web-front', 'metadata:\n  name: schaufenster'],
  ['a time zone', 'py', "TIME_ZONE = 'Europe/London'", "TIME_ZONE = 'Europe/Berlin'"],
  ['a gap in capitals', 'sh', 'echo -n "\\033]0; YOUR_TITLE_HERE \\007"', 'echo -n "\\033]0; DEIN_TITEL \\007"'],
  ['a home folder', 'sh', 'cp a.txt /home/alice/bin', 'cp a.txt /home/anna/bin'],
  ['a placeholder', 'sh', 'git push origin <your-branch>', 'git push origin <dein-zweig>'],
])('%s is localised', async (_, language, original, translation) => {
  expect(await causesOf(fence(language, original), fence(language, translation))).toEqual(['localised']);
});

test.each([
  ['a keyword', 'ruby', 'loop do\n  go\nend', 'loop tun\n  go\nend'],
  ["a library's function", 'js', "import { bake } from 'oven';\nbake(1);", "import { backe } from 'oven';\nbacke(1);"],
  ['a method', 'js', 'const a = [];\na.push(1);', 'const a = [];\na.schiebe(1);'],
  ['a named argument', 'py', 'open(path, mode=1)', 'open(path, modus=1)'],
  ["a tool's setting", 'js', 'const config = { port: 80 };', 'const config = { anschluss: 80 };'],
  ["a setting's value", 'js', "const config = { strategy: 'eager' };", "const config = { strategy: 'eifrig' };"],
  ['a flag', 'sh', 'serve --watch', 'serve --beobachten'],
  ["a library's option", 'js', 'on.addEventListener("click", go);', 'on.addEventListener("klicken", go);'],
  ['a compared value', 'js', "let a = 'idle';\nif (a === 'idle') go();", "let a = 'ruhig';\nif (a === 'ruhig') go();"],
  ['an attribute', 'html', '<input type="submit">', '<input type="senden">'],
  ['an attribute inside a string', 'py', 'a = "<p class=\'a\'>Good day</p>"', 'a = "<p klasse=\'a\'>Guten Tag</p>"'],
  [
    'a method that a framework calls',
    'js',
    'class A extends B {\n  mounted() {}\n}',
    'class A extends B {\n  montiert() {}\n}',
  ],
  [
    'a name that takes the place of another',
    'js',
    'let a = 1;\nlet b = 2;\nuse(a, b);',
    'let b = 1;\nlet b = 2;\nuse(b, b);',
  ],
  [
    'a folder, where it is made and not where it is used',
    'sh',
    'mkdir orchard\ncd orchard',
    'mkdir garten\ncd orchard',
  ],
  ['a folder that the page does not make', 'sh', 'cd /etc/orchard', 'cd /etc/garten'],
  ['a variable of the environment', 'sh', 'echo "$YOUR_TOKEN"', 'echo "$DEIN_TOKEN"'],
  ['a typographic quote in data', 'sh', `send -d '{"foo": "bar"}'`, `send -d '{„foo“: "bar"}'`],
  ['a file that a tool looks for', 'sh', 'touch Dockerfile', 'touch Dockerdatei'],
  ["a tool's folder", 'sh', 'mkdir -p .github/workflows', 'mkdir -p .github/ablaeufe'],
  [
    'a key for a library',
    'py',
    "head = {'Accept': a}\nget(url, headers=head)",
    "head = {'Annahme': a}\nget(url, headers=head)",
  ],
  ['a time zone that does not exist', 'py', "zone('Europe/Vienna')", "zone('Europe/Wien')"],
  [
    'a file in a folder named home',
    'js',
    "import a from './pages/home/index.js';",
    "import a from './pages/home/liste.js';",
  ],
  ['a command in a subshell', 'sh', 'cd app && (npm install)', 'cd app && (npm installieren)'],
  ['a command after an emoji', 'sh', '🚀 npm run build --prod', '🚀 npm run bauen --prod'],
  ['a real address', 'js', 'get("https://api.github.com/users");', 'get("https://api.github.com/benutzer");'],
])('%s never is', async (_, language, original, translation) => {
  expect(await causesOf(fence(language, original), fence(language, translation))).toEqual(['damaged']);
});

describe('a name is changed consistently or not at all', () => {
  const example = (title: string, prose: string, imported: string) =>
    page(
      fence(`js title="${title}.js"`, 'export default 1;'),
      `Import \`${prose}.js\`.`,
      fence('js', `import a from './${imported}.js';`),
    );
  const steps = (defined: string, prose: string, used: string) =>
    page(fence('js', `const ${defined} = count();`), `See \`${prose}\`.`, fence('js', `show(${used}.size);`));

  test.each([
    ['a file, everywhere', example('greet', 'greet', 'greet'), example('gruss', 'gruss', 'gruss'), 'localised'],
    ['a file, but for its title', example('greet', 'greet', 'greet'), example('greet', 'gruss', 'gruss'), 'damaged'],
    ['a file, but for the prose', example('greet', 'greet', 'greet'), example('gruss', 'greet', 'gruss'), 'damaged'],
    ['a variable, everywhere', steps('total', 'total', 'total'), steps('summe', 'summe', 'summe'), 'localised'],
    [
      'a variable, but for a later block',
      steps('total', 'total', 'total'),
      steps('summe', 'summe', 'total'),
      'damaged',
    ],
    [
      'a variable, but for its definition',
      steps('total', 'total', 'total'),
      steps('total', 'summe', 'summe'),
      'damaged',
    ],
    ['a variable, but for the prose', steps('total', 'total', 'total'), steps('summe', 'total', 'summe'), 'damaged'],
    ['a value of a sketch', fence('js', 'if (age >= 14) go();'), fence('js', 'if (alter >= 14) go();'), 'localised'],
  ])('%s', async (_, original, translation, cause) => {
    expect(await causesOf(original, translation)).toEqual([cause]);
  });
});

test('nothing on a tutorial page is localised', async () => {
  const declaration = { 'docs/lockstep.yaml': 'version: 1\nplaceholders:\n  word: { label: Word, example: a }\n' };
  const cell = (name: string) => fence('python cell=a', `${name} = "<word>"`, `show(${name})`);
  expect(await causesOf(cell('total'), cell('summe'), declaration)).toEqual(['damaged']);
});

test('in a block that is localised and damaged, only the damage is reported', async () => {
  const code = (name: string, method: string) =>
    fence('js', `const ${name} = [];`, 'wait();', `${name}.${method}(1);`, `use(${name});`);
  expect(await withHistory([code('rows', 'push')], code('zeilen', 'drücke')).findings()).toMatchObject([
    { cause: 'damaged', line: 4 },
  ]);
});
