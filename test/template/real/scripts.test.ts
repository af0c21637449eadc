import { parse as parseYaml } from 'yaml';
import { any, arrives, results, some } from './harness.ts';
import { fromConda, fromDebian, run } from './tools.ts';

const r = String.raw;

arrives({
  language: 'rb',
  by: 'Ruby',
  needs: fromDebian('ruby'),
  snippets: [
    any('"<value>"'),
    any("'<value>' # <value>"),
    any('"#<value>{x}"', '#<value>{x}'),
    any('"<value><other>"', '<value><other>'),
    any("'<value><other>'", '<value><other>'),
    any('"#{"<value>"}"'),
    any(`[/["']/, %w[it's [a] "], $', ?", "<value>"].last`),
    any('<<~EOF\n  <value>\nEOF', '<value>\n'),
    any('<<~EOF\n  <value><other>\n  EOF', '<value><other>\n'),
    any("<<-'EOF'\n<value>\n  EOF", '<value>\n'),
    any('[<<EOF, "<value>"].last\nit\'s\nEOF'),
    any('JSON.parse(<<~JSON)["a"]\n  {"a": "<value>"}\nJSON'),
    some('%q(<value>)'),
  ],
  read: (texts) =>
    results(
      run('ruby main.rb', {
        'main.rb': `require "json"\n${texts.map((text) => `v = ${text}\nprint v, "\\x1e"`).join('\n')}`,
      }),
    ),
});

arrives({
  language: 'php',
  by: 'PHP',
  needs: fromDebian('php'),
  snippets: [
    any('"<value>"'),
    any("/* it's */ '<value>' # <value>"),
    any('"<value>$one"', '<value>1'),
    any('"{<value>}$one-<value>"', '{<value>}1-<value>'),
    any('"{$list["a"]}<value>"', '2<value>'),
    any('"<value><other>"', '<value><other>'),
    any('sprintf("<value>")'),
    any('<<<EOF\n  <value>\n  EOF'),
    any('<<<EOF\n<value><other>\nEOF', '<value><other>'),
    any("<<<'EOF'\n<value>\nEOF"),
    any('json_decode(\'{"a": "<value>"}\')->a'),
  ],
  read: (texts) =>
    results(
      run('php main.php', {
        'main.php': `<?php $one = 1; $list = ["a" => 2];\n${texts.map((text) => `echo ${text}\n, "\\x1e";`).join('\n')}`,
      }),
    ),
});

arrives({
  language: 'py',
  by: 'Python',
  needs: fromDebian('python3'),
  snippets: [
    any('"<value>" # <value>'),
    any('f"{{<value>}}{1}"', '{<value>}1'),
    any('json.loads(\'{"a": "<value>"}\')["a"]'),
    any('json.loads(f"""{{"n": {1}, "a": "<value>"}}""")["a"]'),
    some('r"<value>"'),
  ],
  read: (texts) =>
    results(
      run('python3 main.py', {
        'main.py': `import json\n${texts.map((text) => `print(${text}\n, end="\\x1e")`).join('\n')}`,
      }),
    ),
});

arrives({
  language: 'pwsh',
  by: 'PowerShell',
  needs: fromConda('pwsh'),
  snippets: [
    any('$x = Get-Last <value>'),
    any('$x = Get-Last -Text <value> # <value>'),
    any('$x = Get-Last a `\n  <value>'),
    any('$x = @{ a = <value>; b = 1 }.a'),
    some('$x = "$("<value>")"'),
    any('$x = (ConvertFrom-Json \'{"a": "<value>"}\').a'),
    any('$x = (ConvertFrom-Json @"\n{"a": "<value>"}\n"@).a'),
    any('$x = <value>'),
    any('$x = "<value>"'),
    any("<# it's #> $x = 'C:\\<value>'", 'C:\\<value>'),
    any('$x = "`$<value>"', '$<value>'),
    any('$x = "<value><other>"', '<value><other>'),
    any('$x = @"\n<value>\n"@'),
    any("$x = @'\n<value>\n'@"),
    any('$x = Get-Last https://<value>/a', 'https://<value>/a'),
    any('$x = Get-Last -Uri <value>/a', '<value>/a'),
    any('$x = Get-Last --name=<value>', '--name=<value>'),
  ],
  read(texts) {
    const statements = texts.map((text) => `${text}\n[Console]::Write([string]$x + [char]30)`);
    const script = ['function Get-Last { $args[-1] }', ...statements].join('\n');
    return results(run('pwsh -NoProfile -NonInteractive -File main.ps1', { 'main.ps1': script }));
  },
});

// Each of these reads its text from the shell, and adds it to the results.
const SHELL_FUNCTIONS = r`
  out() { printf '%s\036' "$1"; }
  doc() { IFS= read -r -d '' text; out "$text"; }
  json() { out "json:${'${1#*--data=}'}"; }
  jsondoc() { printf json:; doc; }
  yamldoc() { printf yaml:; doc; }
  X=1`;

const SHELL_SNIPPETS = [
  any('out a<value>b', 'a<value>b'),
  any('out "<value><other>"', '<value><other>'),
  any('out "${X}<value>\\$<value>"', '1<value>$<value>'),
  any('out "$((1<<X))`echo 3`<value>"', '23<value>'),
  some('out "${NONE:-<value>}"'),
  any('doc <<EOF\n<value>\nEOF', '<value>\n'),
  any('doc <<EOF\n"$X" \\<br> <value><other>\nEOF', '"1" \\<br> <value><other>\n'),
  any("doc <<'EOF'\n$X<value>\nEOF", '$X<value>\n'),
  any('doc <<\\EOF\n<value><other>\nEOF', '<value><other>\n'),
  any('doc <<-"EOF"\n\t<value>\n\tEOF', '<value>\n'),
  any("out <<EOF <value>\nit's\nEOF"),
  any(": <<A <<'B'\nit's\nA\n\"\nB\nout <value>"),
  any('json \'{"a": "<value>"}\''),
  any('json --data=\'{\n  "n": [1],\n  "a": "<value>"\n}\''),
  any(r`json "{\"n\": $X, \"a\": \"<value>\"}"`),
  any(`json '{"n": "'"$X"'", "a": "<value>"}'`),
  any(`json '{"a": "'<value>'"}'`),
  any('jsondoc <<EOF\n{"n": $X, "a": "<value>"}\nEOF'),
  any('jsondoc <<\'EOF\'\n{"a": "<value>"}\nEOF'),
  any('yamldoc <<EOF\napiVersion: v$X\na: <value>/b\nEOF', '<value>/b'),
  any("yamldoc <<'YAML'\na: <value>\nYAML"),
];

function readShell(command, texts) {
  const script = [SHELL_FUNCTIONS, ...texts].join('\n');
  return results(run(command, { script })).map((text) => {
    const [, format, data] = /^(json|yaml):([^]*)/.exec(text) ?? [];
    return format ? { json: JSON.parse, yaml: parseYaml }[format](data).a : text;
  });
}

// History expansion is on, as in the terminal into which a reader pastes.
const BASH = '(echo "set -o history -H"; cat script) | bash';

arrives({ language: 'sh', by: 'Bash', snippets: SHELL_SNIPPETS, read: (texts) => readShell(BASH, texts) });

arrives({
  language: 'zsh',
  by: 'Zsh',
  needs: fromDebian('zsh'),
  snippets: SHELL_SNIPPETS,
  read: (texts) => readShell('zsh -f script', texts),
});

arrives({
  language: 'shell-session',
  by: 'Bash',
  snippets: [
    any('$ : \nit\'s "output\\\n$ out <value>'),
    any('me@host:~/app$ out \\\n  "<value>"'),
    any("(venv) $ out \\\n> '<value>'"),
    any('[root@host /]# true &&\n  out <value>'),
    any("# it's a comment\n% for x in 1; do\n>   :\n>   out <value>\n> done"),
    any('$ json \'{\n  "a": "<value>"\n}\''),
    any('$ jsondoc <<EOF\n> {"a": "<value>"}\n> EOF\n$ : <value>'),
    any('$ yamldoc <<EOF\n> apiVersion: v1\n> a: <value>/b\n> EOF', '<value>/b'),
    any('out <value>'),
  ],
  read(texts) {
    const typed = (text) =>
      text.replace(/^(me@host:~\/app\$|\(venv\) \$|\[root@host \/\]#|[$%>]) |^it's "output\\$/gm, '');
    return readShell(BASH, texts.map(typed));
  },
});
