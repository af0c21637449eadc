import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { findPage } from '../../src/cli/find-page.ts';
import { renderNotebook } from '../../src/template/notebook/notebook.ts';
import { loadPage } from '../../src/tutorial/load-page.ts';
import { notebookName } from '../../src/tutorial/notebook-name.ts';
import { block, cells, DECLARATION, lockstep, PAGE, siteWith, textOf } from '../runner/page/site.ts';
import { testFolder } from '../runner/tutorial-copy.ts';

const BED = `it's "a" \\ \`$x\` \${y} '''`;

async function notebookOf(markdown, format, files = {}) {
  const declaration = `${DECLARATION}  api-url: { label: API, example: 'https://example.org' }\n`;
  const dir = siteWith({ 'docs/lockstep.yaml': declaration, [PAGE]: markdown, ...files });
  const tutorial = loadPage(await findPage(path.join(dir, PAGE)), 'en');
  return renderNotebook({ ...tutorial, values: { bed: BED, 'api-url': 'https://own.test' }, choices: {}, format });
}

async function ipynbOf(markdown, files) {
  const notebook = JSON.parse((await notebookOf(markdown, 'ipynb', files)).text);
  return { ...notebook, cells: notebook.cells.map((cell) => ({ ...cell, source: cell.source.join('') })) };
}

const SHELL = [
  block(
    'bash cell=set hidden',
    'name="<bed>"; export SUN=up; mkdir app; cd app\ngreet() { echo "$name in ${PWD##*/}"; }',
  ),
  block('bash cell=wrong must-fail', 'false') + block('bash cell=shown no-run', 'exit 9'),
  block('console cell=use', '$ greet\nnot a command'),
].join('Some prose.\u2028throw 1\n\n');
const NODE =
  block('js cell=one', "import { basename as base } from 'node:path';\nconst name = await base('a/b');") +
  block('js cell=two', "console.log(name, typeof require('node:os').EOL, process.env.SUN);");

it.each([
  ['sh', 'bash', SHELL, `${BED} in app\n`],
  ['js', process.execPath, SHELL + NODE, `${BED} in app\nb string up\n`],
  [
    'py',
    'python3',
    SHELL + NODE + cells('python', 'import os; print(os.environ["SUN"])'),
    `${BED} in app\nb string up\nup\n`,
  ],
])('writes a .%s script that runs, with state in every language', async (expected, program, page, printed) => {
  const { text, format } = await notebookOf(page);
  const cwd = testFolder();
  writeFileSync(path.join(cwd, `notebook.${format}`), text);
  const { stdout, stderr } = spawnSync(program, [`notebook.${format}`], { cwd, encoding: 'utf8' });
  expect([format, stdout, stderr]).toEqual([expected, printed, '']);
});

it.each([
  ['sh', 'bash'],
  ['py', 'python3'],
  ['js', 'javascript'],
  ['go', 'gophernotes'],
])('gives a page in %s the kernel %s', async (language, name) => {
  const { metadata, cells: written } = await ipynbOf(cells(language, 'x'));
  expect([metadata.kernelspec.name, written.map(({ source }) => source)]).toEqual([name, ['x']]);
  expect(JSON.stringify(metadata)).not.toContain('databricks');
});

it('folds hidden cells, lets Run All pass one that must fail, and only shows one that is not run', async () => {
  const { cells: written } = await ipynbOf(SHELL + cells('python', 'pass'));
  const code = written.filter(({ cell_type }) => cell_type === 'code');
  const folded = { jupyter: { source_hidden: true }, tags: ['hide-input'] };
  expect(code.map(({ metadata }) => metadata)).toEqual([folded, folded, { tags: ['raises-exception'] }, {}, {}]);
  expect(code[3].source).toBe('%%bash\ngreet');
  expect(written.map(({ source }) => source)).toContain('```bash\nexit 9\n```');
});

it('holds the prose and cells of nested partials, and needs no set-up for one shell cell', async () => {
  const { cells: written } = await ipynbOf(`import A from './_a.mdx';\n\n<A>\n\nGiven.\n\n</A>\n`, {
    'docs/_a.mdx': `---\ntitle: No\n---\n\nimport { default as B } from './deep/_b.md';\n\n{props.children}\n\n<B />\n`,
    'docs/deep/_b.md': block('bash cell=a', 'ls') + block('python cell=b', 'pass'),
  });
  expect(written.map(({ source }) => source)).toEqual(['Given.', '%%bash\nls', 'pass']);
});

it("reads Docusaurus' older forms and formulas, and fills links", async () => {
  const page = [
    '## Start {#start}',
    ':::tip Take care\n\n[Open](<api-url>/health), not [this](https://example.org/<token>).\n\n:::',
    '$$\n\\frac{a b}{2}\n$$',
    '```mdx-code-block\n<Tabs>\n```\n\n> ```bash cell=a\n> # <!-- kept --> {#kept}\n> ```\n\n```mdx-code-block\n</Tabs>\n```',
  ].join('\n\n');
  const [prose, code] = (await ipynbOf(page)).cells.map(({ source }) => source);
  expect(prose).toContain('## Start\n\n> **Take care**\n>\n> [Open](<https://own.test/health>), not this (`https://');
  expect(prose).toContain('$$\n\\frac{a b}{2}\n$$');
  expect(code).toBe('# <!-- kept --> {#kept}');
});

it('gives each reference its own address, with values, whichever cell or file defines it', async () => {
  const page = `import A from './_a.md';\n\n[Open][1] ![Plan][2]\n\n${cells('python', 'pass')}<A />\n\n`;
  const { cells: written } = await ipynbOf(`${page}[1]: <api-url>/health\n[2]: https://a.test/plan.png\n`, {
    'docs/_a.md': '[Other][1]\n\n[1]: https://b.test/\n',
  });
  expect(written.map(({ source }) => source)).toEqual([
    '[Open](<https://own.test/health>) ![Plan](https://a.test/plan.png)',
    'pass',
    '[Other](https://b.test/)',
  ]);
});

it.each([
  ['One<br/>two', 'One<br>two'],
  ['See <a href="<api-url>/a">this</a> or <a href="/b">that</a>.', 'See [this](<https://own.test/a>) or that.'],
  ['<img src="https://a.test/a.png" alt="Plan" />', '![Plan](https://a.test/a.png)'],
  ['<Tabs>\n<TabItem value="a" label="macOS">\n\nBrew it.\n\n</TabItem>\n</Tabs>', '**macOS**\n\nBrew it.'],
  ['<TabItem value="a" label="macOS">Brew it.</TabItem>', '**macOS** Brew it.'],
  [':::tip\n\n```python cell=a\npass\n```\n\n```text output=a\n```\n\n:::', 'pass'],
  ['---\ntitle: Not: YAML\n---\n\nText.', 'Text.'],
])('writes %j as %j', async (page, expected) => {
  expect((await ipynbOf(page)).cells.map(({ source }) => source)).toEqual([expected]);
});

it('takes what was typed in a pycon cell for Python', async () => {
  const { cells: written } = await ipynbOf(cells('pycon', '>>> print(1)\n1'));
  expect(written).toMatchObject([{ cell_type: 'code', source: 'print(1)' }]);
});

it('tells a value that has no safe form from one that is missing', async () => {
  const dir = siteWith({ 'docs/lockstep.yaml': DECLARATION, [PAGE]: block('dotenv', 'A=<bed>\nB=<token>') });
  const { stderr } = await lockstep(dir, 'notebook', PAGE, '--set', "bed=it's $5");
  expect(stderr).toMatch(/no value for <token>\. .*\nwarning: <bed> is left in code that cannot hold its value/);
});

it('never writes over a page', async () => {
  const dir = siteWith({ [PAGE]: '# Mine' });
  const { status, stderr } = await lockstep(dir, 'notebook', '--out', PAGE);
  expect([status, textOf(dir, PAGE)]).toEqual([2, '# Mine']);
  expect(stderr).toContain('names a page');
});

it('refuses the format of another language', async () => {
  await expect(notebookOf(cells('bash', 'ls'), 'scala')).rejects.toThrow('in bash, so their notebook is .sh or .ipynb');
});

it.each([
  ['docs/02-first-steps.mdx', 'first-steps'],
  ['docs/1-sensors/index.md', 'sensors'],
  ['docs/README.md', 'read-a-sensor'],
])('names the notebook of %s %s', (file, name) => {
  expect(notebookName(file, 'Read a sensor!')).toBe(name);
});

it("writes into a folder under the page's name, and links to the site's own address", async () => {
  const dir = siteWith({
    'docusaurus.config.js': "module.exports = {\n  url: 'https://garden.test',\n  baseUrl: '/help/',\n};",
    [PAGE]: `::download[Data]{file="a.csv"}\n\n${cells('python', 'pass')}`,
  });
  const out = testFolder();
  await lockstep(dir, 'notebook', PAGE, '--out', out);
  expect(readdirSync(out)).toEqual(['page-en.py']);
  expect((await lockstep(dir, 'notebook', PAGE)).stdout).toContain('[Data](<https://garden.test/help/a.csv>)');
});
