// Runs the check for a workflow. Each format is a run of its own, and all but the first come from the cache.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { baseOfEvent, git } from './event-base.mjs';
import { annotate, fail, fromRunner, input, isOn, setOutputs } from './runner.mjs';

const PLAIN_OPTIONS = ['canonical', 'translations', 'config', 'baseline', 'fail-on'];
const ADVISORY_NOTE = 'This check is advisory, so these findings do not fail the job.';

const dir = input('dir') || '.';
const isAdvisory = isOn('advisory');
const scratch = mkdtempSync(join(fromRunner('RUNNER_TEMP'), 'lockstep-report-'));
const locales = input('locale').match(/[^\s,]+/g) ?? [];
const options = [
  ...PLAIN_OPTIONS.filter(input).map((name) => `--${name}=${input(name)}`),
  ...locales.map((locale) => `--locale=${locale}`),
  ...(isOn('strict') ? ['--strict'] : []),
];
// Annotations' paths start at the repository's root, which actions/checkout can put below the workspace.
const toRoot = git(dir, 'rev-parse', '--show-cdup');
const env = {
  ...process.env,
  LOCKSTEP_CACHE_DIR: process.env.LOCKSTEP_CACHE_DIR || join(scratch, 'cache'),
  GITHUB_WORKSPACE: toRoot === undefined ? process.cwd() : resolve(dir, toRoot),
};

/**
 * @param {string} format
 * @param {string} [since]
 * @returns {{ passed: boolean, report: string }}
 */
function check(format, since) {
  const args = ['check', ...options, ...(since ? [`--since=${since}`] : []), `--format=${format}`, '--', dir];
  const { status, stdout, stderr } = spawnSync(process.execPath, [fromRunner('LOCKSTEP_CLI'), ...args], {
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  // Node too exits with 1 when it crashes, but then there is no report.
  const hasRun = (status === 0 || status === 1) && stdout !== '';
  if (!hasRun) fail(stderr.trim() || 'The check was stopped before it had a result.');
  return { passed: status === 0, report: stdout };
}

/** @returns {{ commit?: string, warning?: string }} */
function chooseBase() {
  if (isOn('all') && input('since')) fail('The inputs "all" and "since" rule each other out. Give one.');
  if (isOn('all')) return {};
  if (input('since')) return { commit: input('since') };
  return baseOfEvent(dir, JSON.parse(readFileSync(fromRunner('GITHUB_EVENT_PATH'), 'utf8')));
}

/**
 * @param {string} file
 * @param {string} report
 * @returns {string}
 */
function save(file, report) {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, report);
  } catch (error) {
    fail(`${file} cannot be written: ${/** @type {Error} */ (error).message}`);
  }
  return file;
}

const { commit: since, warning } = chooseBase();
const { passed, report: json } = check('json', since);
if (warning) annotate('warning', warning);
const annotations = check('github', since).report;
process.stdout.write(isAdvisory ? annotations.replace(/^::error /gm, '::warning ') : annotations);

const notes = [warning, isAdvisory && !passed && ADVISORY_NOTE].filter(Boolean);
const markdown = check('markdown', since).report + notes.map((note) => `\n> **Note:** ${note}\n`).join('');
appendFileSync(fromRunner('GITHUB_STEP_SUMMARY'), markdown);
// Code scanning closes each alert that an upload lacks, so this has the old findings too.
if (input('sarif-file')) save(input('sarif-file'), check('sarif').report);

/** @type {import('../../src/check/types.ts').CheckResult} */
const { summary } = JSON.parse(json);
setOutputs({
  passed,
  errors: summary.errors,
  damaged: summary.causes.damaged,
  outdated: summary.causes.outdated,
  warnings: summary.warnings,
  base: summary.since?.commit ?? '',
  'json-file': save(join(scratch, 'lockstep.json'), json),
  'markdown-file': save(join(scratch, 'lockstep.md'), markdown),
});
process.exitCode = passed || isAdvisory ? 0 : 1;
