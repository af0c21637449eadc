import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { load } from 'cheerio';
import { parse as parseYaml } from 'yaml';
import { any, arrives, results, some } from './harness.ts';
import { fromConda, fromDebian, go, pythonWith, run } from './tools.ts';

const r = String.raw;

/** Has Python work out `expression` for each `text`. */
function inPython(module, expression) {
  const python = pythonWith(module);
  const program = `import io, json, ${module}\nprint(json.dumps([${expression} for text in json.load(open("texts"))]))`;
  const read = (texts) => JSON.parse(run(`${python} main.py`, { 'main.py': program, texts: JSON.stringify(texts) }));
  return { needs: { name: `Python's ${module}`, isPresent: python !== undefined, isInstallable: true }, read };
}

const inGo = (format, input) =>
  JSON.parse(run(`go run -C '${join(import.meta.dirname, 'go-readers')}' . ${format} < input`, { input }));

arrives({
  language: 'tf',
  by: 'Terraform',
  needs: fromConda('terraform'),
  snippets: [
    any('"<value>" # <value>'),
    any('"$<value>"', '$<value>'),
    any('"%<value>{x}"', '%<value>{x}'),
    any('"<value>${1}"', '<value>1'),
    any('"<value>%{if true}1%{endif}"', '<value>1'),
    any('"<value><other>"', '<value><other>'),
    any('/* " */ "$${${"<value>"}"', '${<value>'),
    any('<<EOF\n<value>\nEOF', '<value>\n'),
    any('<<-EOF\n  <value>\n  EOF', '<value>\n'),
    some('<<EOF\n$<value>\nEOF', '$<value>\n'),
    some('<<EOF\n<value><other>\nEOF', '<value><other>\n'),
    any('jsondecode(<<EOF\n{"a": "<value>"}\nEOF\n).a'),
  ],
  read(texts) {
    const source = `locals {\n${texts.map((text, index) => `v${index} = ${text}`).join('\n')}\n}`;
    const all = `base64encode(jsonencode([${texts.map((_, index) => `local.v${index}`).join(',')}]))`;
    const printed = run('terraform console < all', { 'main.tf': source, all });
    return JSON.parse(Buffer.from(/"(.*)"\s*$/.exec(printed)[1], 'base64').toString());
  },
});

arrives({
  language: 'toml',
  by: "Python's tomllib",
  snippets: [
    any("b = 'C:\\' # it's <value>\na = \"<value>\""),
    any('a = """\n<value>"""'),
    any('a = """"<value><other>""""', '"<value><other>"'),
    some("a = '<value>'"),
    any("a = '''<value>'''"),
    some("a = '''<value><other>'''", '<value><other>'),
  ],
  ...inPython('tomllib', 'tomllib.loads(text)["a"]'),
});

const YAML_SNIPPETS = [
  any('a: <value>/health # <value>', '<value>/health'),
  any('a: https://b/<value>', 'https://b/<value>'),
  any('a: 80:<value>', '80:<value>'),
  any('a: 1<value>0', '1<value>0'),
  any('a: <value>Gi', '<value>Gi'),
  any('a: <value><other>', '<value><other>'),
  any('a: say "<value>", it\'s \\ here\nb: 1', 'say "<value>", it\'s \\ here'),
  any('a: first\n  <value>\n  last\nb: 1', 'first <value> last'),
  any('a:\n  &name x<value>\nb: *name', 'x<value>'),
  any('a: !!str "x <value>"', 'x <value>'),
  any("a: 'it''s <value>'", "it's <value>"),
  any('{b: [1, "]"], a: <value>/b}', '<value>/b'),
  any("{\n  b: 1, # it's\n  a: b-<value>\n}", 'b-<value>'),
  any("b:\n  - c: |\n      it's\n    d: &d x<value>\na: *d", 'x<value>'),
  any('a: <value>'),
  some('a: |\n  <value>\n', '<value>\n'),
];

arrives({
  language: 'yml',
  by: 'the yaml package',
  snippets: YAML_SNIPPETS,
  read: (texts) => texts.map((text) => parseYaml(text).a),
});
arrives({ language: 'yml', by: 'PyYAML', snippets: YAML_SNIPPETS, ...inPython('yaml', 'yaml.safe_load(text)["a"]') });

arrives({
  language: 'yaml',
  by: 'the language of a command or a file in it',
  snippets: [
    any('run: printf %s\\\\036 <value>'),
    any('run: |\n  printf %s\\\\036 "<value>"'),
    any('script:\n  - true\n  - printf %s\\\\036 <value>'),
    any('app.json: |\n  {"a": "<value>"}'),
    any('app.yaml: |\n  a: b/<value>', 'b/<value>'),
  ],
  read(texts) {
    const documents = texts.map((text) => parseYaml(text));
    const commands = documents.map(({ run, script }) => run ?? script?.join('\n'));
    const printed = results(run('bash script', { script: commands.join('\n') }));
    return documents.map((document, index) =>
      commands[index] ? printed.shift() : parseYaml(Object.values(document)[0]).a,
    );
  },
});

const DOTENV_SNIPPETS = [
  any("# it's <value>\nA=<value>"),
  any('A="<value>" # note'),
  any("export A='<value>'"),
  any('A=<value>/health', '<value>/health'),
  some('A=<value><other>', '<value><other>'),
].map((snippet) => ({ ...snippet, refusesAtMost: 0.25 }));

const numbered = (texts) =>
  `${texts.map((text, index) => text.replace(/^(export )?A=/m, `$1A${index}=`)).join('\n')}\n`;
const inOrder = (texts, variables) => texts.map((_, index) => variables[`A${index}`]);

for (const reader of [
  { by: 'Node', read: (texts) => texts.map((text) => parseEnv(`${text}\nB='b'\n`).A) },
  { by: 'python-dotenv', ...inPython('dotenv', r`dotenv.dotenv_values(stream=io.StringIO(text + "\nB='b'\n"))["A"]`) },
  { by: 'Docker Compose', needs: go, read: (texts) => inOrder(texts, inGo('dotenv', numbered(texts))) },
]) {
  arrives({ language: 'env', snippets: DOTENV_SNIPPETS, ...reader });
}

arrives({
  language: 'properties',
  by: 'java.util.Properties',
  needs: fromDebian('javac'),
  snippets: [any("# it's <value>\na=<value>"), any('a : b/<value>', 'b/<value>'), any('a=b\\\n  <value>', 'b<value>')],
  read: (texts) =>
    results(
      run('java Main.java', {
        texts: texts.join('\x1e'),
        'Main.java': r`class Main { public static void main(String[] none) throws Exception {
          for (String text : java.nio.file.Files.readString(java.nio.file.Path.of("texts")).split("\036")) {
            var properties = new java.util.Properties();
            properties.load(new java.io.ByteArrayInputStream(text.getBytes("UTF-8")));
            System.out.print(properties.get("a") + "\036");
          } } }`,
      }),
    ),
});

const INI_SNIPPETS = [some("[s]\n; it's <value>\na = <value>"), some('[s]\na=<value>/b', '<value>/b')];

arrives({
  language: 'ini',
  by: "Python's configparser",
  snippets: INI_SNIPPETS,
  ...inPython('configparser', '(p := configparser.ConfigParser()).read_string(text) or p["s"]["a"]'),
});
arrives({
  language: 'ini',
  by: 'Git',
  snippets: [...INI_SNIPPETS, some('[s]\na = "<value>"')],
  read: (texts) => run('git config --file config --get-all s.a', { config: texts.join('\n') }).split('\n'),
});

arrives({
  language: 'http',
  by: 'the URL, form and JSON parsers of Node',
  snippets: [
    any('GET /find?b=1&a=<value> HTTP/1.1'),
    any('GET https://host/find?a=<value>'),
    any('POST /\nContent-Type: application/json\n\n{\n  "a": "<value>"\n}'),
    any('POST /\n\nb=1&a=<value>'),
  ],
  read: (texts) =>
    texts.map((text) => {
      const [head, body] = text.split('\n\n');
      if (body?.startsWith('{')) return JSON.parse(body).a;
      return new URLSearchParams(body ?? new URL(head.split(' ')[1], 'https://host').search).get('a');
    }),
});

arrives({
  language: 'sqlite',
  by: 'SQLite',
  snippets: [any("SELECT /* it's */ '<value>' -- <value>"), any(`SELECT json_extract('{"a": "<value>"}', '$.a')`)],
  ...inPython('sqlite3', 'sqlite3.connect(":memory:").execute(text).fetchone()[0]'),
});

arrives({
  language: 'docker',
  by: 'BuildKit, and then sh',
  needs: go,
  snippets: [
    any("# it's <value>\nENV A=<value>"),
    any('ENV B=1 \\\n# it\'s\n  A="<value>"'),
    any("LABEL a='<value>'"),
    any('ENV A a/<value><other>', 'a/<value><other>'),
    any('WORKDIR /<value>', '/<value>'),
    any('CMD ["echo", "<value>"]'),
    some('FROM node:<value>', 'node:<value>'),
    any('COPY <<EOF /notes\n<value>\nEOF', '<value>\n'),
    any('COPY <<"EOF" /notes\n<value>\nEOF', '<value>\n'),
    any('RUN true && \\\n  out <value>'),
    any('RUN json \'{"a": "<value>"}\''),
    any('RUN <<EOF\nout "<value>"\nEOF'),
  ],
  read(texts) {
    const instructions = inGo('dockerfile', texts.join('\n'));
    const lastWords = instructions.map((words) => words.at(-1));
    const commands = lastWords.filter((_, index) => texts[index].startsWith('RUN'));
    const script = [r`out() { printf '%s\036' "$1"; }; json() { out "$1"; }`, ...commands].join('\n');
    const printed = results(run('sh script', { script }));
    return texts.map((text, index) => {
      if (!text.startsWith('RUN')) return /^(#|ENV|LABEL)/.test(text) ? instructions[index].at(-2) : lastWords[index];
      return text.startsWith('RUN json') ? JSON.parse(printed.shift()).a : printed.shift();
    });
  },
});

arrives({
  language: 'xml',
  by: 'Expat',
  snippets: [
    any("<!-- it's <value> --><a>it's \"<value></a>", 'it\'s "<value>'),
    any('<a b=">" c="<value>"/>'),
    any("<?xml version='1.0'?><a c='<value>'/>"),
    any('<a><![CDATA[<value>]]></a>'),
    any('<a><![CDATA[]]<value>]>]]></a>', ']]<value>]>'),
    any('<a><![CDATA[<value><other>]]></a>', '<value><other>'),
  ],
  ...inPython('xml.etree.ElementTree', '(a := xml.etree.ElementTree.fromstring(text)).get("c") or a.text'),
});

arrives({
  language: 'html',
  by: 'parse5, and then Node',
  snippets: [
    any('<p><value></p>'),
    any('<p title="<value>">a</p>'),
    any('<script type="module">return "<value>"</script>'),
    any('<script>return "<value><other>"</script>', '<value><other>'),
    any('<p onclick="return \'<value>\'">a</p>'),
  ],
  read: (texts) =>
    texts.map((text) => {
      const $ = load(text);
      const script = $('script').text() || $('p').attr('onclick');
      return script ? new Function(script)() : ($('p').attr('title') ?? $('p').text());
    }),
});
