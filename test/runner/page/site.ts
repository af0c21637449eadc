import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { findPage } from '../../../src/cli/find-page.ts';
import { pageProblems } from '../../../src/runner/page/page-problems.ts';
import { pageVariant } from '../../../src/runner/page/page-variants.ts';
import { runPage } from '../../../src/runner/page/run-page.ts';
import { resolveSettings } from '../../../src/template/settings.ts';
import { loadPage } from '../../../src/tutorial/load-page.ts';
import { ROOT, testFolder } from '../tutorial-copy.ts';

export const PAGE = 'docs/page.md';
export const translated = (locale, file = 'page.md', version = 'current') =>
  `i18n/${locale}/docusaurus-plugin-content-docs/${version}/${file}`;

export const DECLARATION = `version: 1
placeholders:
  bed: { label: Bed, example: Roses }
  token: { label: Token, example: example-token, secret: true }
`;

export const block = (info, code = '') => `\`\`\`\`${info}\n${code}${code && '\n'}\`\`\`\`\n\n`;

/** Cells of one language, c1, c2 and so on. One that is a pair starts with its flags. */
export const cells = (language, ...codes) =>
  codes
    .map((code) => (Array.isArray(code) ? code : ['', code]))
    .map(([flags, code], index) => block(`${language} cell=c${index + 1} ${flags}`, code))
    .join('');

/** A Docusaurus site with these files. */
export function siteWith(files) {
  const dir = testFolder();
  for (const [file, content] of Object.entries({ 'docusaurus.config.js': 'module.exports = {};', ...files })) {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), content);
  }
  return dir;
}

export const textOf = (dir, file) => readFileSync(path.join(dir, file), 'utf8');

/** Runs a page in this process. */
export async function ran(markdown, given = {}) {
  const dir = siteWith({ [PAGE]: markdown, 'docs/lockstep.yaml': DECLARATION });
  const page = await findPage(path.join(dir, PAGE));
  const { values, choices } = resolveSettings(page.declaration, given);
  const [run] = await runPage([pageVariant(loadPage(page, 'en'), 'en', values, choices)], { siteDir: dir });
  const problems = pageProblems(run, true);
  const lineOf = ({ line }) => markdown.split(/\r?\n/)[line - 1];
  return {
    outputs: run.results.map(({ output }) => output),
    notes: run.results.flatMap(({ notes }) => notes),
    problems: problems.map((problem) => ({ ...problem, at: lineOf(problem) })),
  };
}

/** Starts the built command line, with a TMPDIR of its own. */
export function start(cwd, args, env = {}) {
  const temporary = testFolder();
  const child = spawn(process.execPath, [path.join(ROOT, 'dist/lockstep.mjs'), ...args], {
    cwd,
    env: { ...process.env, TMPDIR: temporary, ...env },
  });
  onTestFinished(() => void child.kill());
  const cli = { child, stdout: '', stderr: '', leftFiles: () => readdirSync(temporary) };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (cli[name] += text));
  cli.ended = once(child, 'close').then(([status]) => ({ ...cli, status, text: cli.stdout + cli.stderr }));
  return cli;
}

export const lockstep = (cwd, ...args) => start(cwd, args).ended;
