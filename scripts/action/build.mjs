// Builds the command line from the action's own folder, in a scratch folder, so that no setting of the site is read.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from '../setup/fingerprint.mjs';
import { root } from '../setup/steps.mjs';
import { BUILD_PACKAGES } from './build-packages.mjs';
import { fail, fromRunner, setOutputs } from './runner.mjs';

const SOURCES = ['package-lock.json', 'tsconfig.json', 'src', 'scripts'];
const BUNDLER = 'node_modules/tsdown/dist/run.mjs';
const INSTALL = 'npm ci --include=dev --include=optional --omit=peer --ignore-scripts --no-audit --no-fund';

/**
 * @param {string} task
 * @param {import('node:child_process').SpawnSyncReturns<string>} outcome
 */
function expectSuccess(task, { status, stderr, error }) {
  if (status !== 0) fail(`Lockstep could not ${task}.\n${error?.message ?? stderr}`);
}

/** The lock file still fixes each version, and npm leaves out what this does not name. */
function smallManifest() {
  const { name, version, dependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const needed = BUILD_PACKAGES.map((needs) => [needs, devDependencies[needs]]);
  return JSON.stringify({ name, version, dependencies, devDependencies: Object.fromEntries(needed) });
}

/** @param {string} cwd */
function build(cwd) {
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const source of SOURCES) cpSync(join(root, source), join(cwd, source), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), smallManifest());
  const isInstalled = existsSync(join(root, BUNDLER));
  if (isInstalled) symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  else expectSuccess('install its packages', spawnSync(INSTALL, { cwd, shell: true, encoding: 'utf8' }));
  const bundle = [BUNDLER, '--config', 'scripts/action/tsdown.config.mjs', '--config-loader', 'native'];
  expectSuccess('be built', spawnSync(process.execPath, bundle, { cwd, encoding: 'utf8' }));
}

// A job that uses the action twice builds it once.
const folder = join(fromRunner('RUNNER_TEMP'), `lockstep-${fingerprint(root, SOURCES).slice(0, 12)}`);
const cli = join(folder, 'dist', 'lockstep.mjs');
if (!existsSync(cli)) build(folder);
setOutputs({ cli });
