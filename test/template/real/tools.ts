import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { cacheFolder } from '../../../src/tutorial/cache-folder.ts';

/** Where `.ci/run` puts what it takes from conda-forge. */
const INSTALLED = join(cacheFolder(), 'test-tools');

const FOLDERS = ['libexec/kotlin/bin', 'lib/dotnet', 'bin'].map((folder) => join(INSTALLED, folder));

const env = {
  ...process.env,
  PATH: [process.env.PATH, ...FOLDERS].join(delimiter),
  LC_ALL: 'C.UTF-8',
  // No tool is to report its use or look for updates.
  CHECKPOINT_DISABLE: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
  DOTNET_NOLOGO: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
};

const succeeds = (command) => spawnSync('bash', ['-c', command], { env }).status === 0;

/** A program that `.ci/run` takes from Debian. */
export const fromDebian = (name) => ({
  name,
  isPresent: succeeds(`command -v ${name}`),
  isInstallable: true,
});

/** A program that `.ci/run` takes from conda-forge, where it finds micromamba. */
export const fromConda = (name) => ({
  ...fromDebian(name),
  isInstallable: succeeds('command -v micromamba'),
});

export const go = fromConda('go');

/** The first Python that has a module. Debian's packages are only seen by Debian's own. */
export const pythonWith = (module) =>
  ['python3', '/usr/bin/python3'].find((python) => succeeds(`${python} -c 'import ${module}'`));

/** Runs a shell command in a new folder that holds `files`, and gives what it prints. */
export function run(command, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'lockstep-values-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const options = { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 26 };
    const { status, stdout, stderr } = spawnSync('bash', ['-c', command], options);
    if (status !== 0) throw new Error(`${command} failed:\n${stderr.slice(0, 2000)}`);
    return stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
