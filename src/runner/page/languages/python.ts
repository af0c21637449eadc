import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../template/input-error.ts';
import { packageRoot } from '../../../tutorial/package-root.ts';
import { driverFile, type Changes, type PageLanguage } from './language.ts';

const COMMANDS = ['python3', 'python'];
/** Prints the interpreter's own file, behind any shim, if it is new enough for the driver. */
const INTRODUCE = 'import sys; sys.version_info >= (3, 8) and sys.stdout.write(sys.executable)';
const FINGERPRINT_ALL = `
import json, runpy, sys
fingerprint = runpy.run_path(sys.argv[1])["fingerprint"]
json.dump([fingerprint(code) for code in json.load(sys.stdin.buffer)], sys.stdout)`;
const CHANGE_ENVIRONMENT = `
import json, os
for name, value in json.loads(changes).items():
    os.environ.pop(name, None) if value is None else os.environ.update({name: value})`;

export function findPython(): PageLanguage {
  const chosen = process.env.LOCKSTEP_PYTHON;
  for (const command of chosen ? [chosen] : COMMANDS) {
    const { status, stdout: python } = spawnSync(command, ['-E', '-c', INTRODUCE], { encoding: 'utf8' });
    if (status !== 0 || !python) continue;
    return {
      command: (env) => [activatedPython(env) ?? python, '-u', driverFile('cells.py')],
      changingEnvironment,
      fingerprints: (programs) => parsed(python, programs),
    };
  }
  const cause = chosen ? `LOCKSTEP_PYTHON is ${chosen}, which is not one` : 'none is on the PATH';
  throw new InputError(
    `Python cells need Python 3.8 or later, and ${cause}. Install it, or set LOCKSTEP_PYTHON to its path.`,
  );
}

/** The Python in a folder that a shell cell has put on the PATH, as activating a virtual environment does. */
function activatedPython({ PATH = '' }: NodeJS.ProcessEnv): string | undefined {
  const usual = (process.env.PATH ?? '').split(path.delimiter);
  const folders = PATH.split(path.delimiter);
  const firstUsual = folders.findIndex((folder) => usual.includes(folder));
  return (firstUsual < 0 ? folders : folders.slice(0, firstUsual))
    .map((folder) => path.join(folder, 'python3'))
    .find((file) => path.isAbsolute(file) && existsSync(file));
}

/** A JSON string is a Python string too. The code has names of its own, so that it changes none of a cell's. */
function changingEnvironment(changes: Changes): string {
  return `exec(${JSON.stringify(CHANGE_ENVIRONMENT)}, {"changes": ${JSON.stringify(JSON.stringify(changes))}})`;
}

function parsed(python: string, programs: string[]): string[] {
  const script = path.join(packageRoot(), 'src/runner/python/fingerprint.py');
  const { status, stdout } = spawnSync(python, ['-I', '-c', FINGERPRINT_ALL, script], {
    input: JSON.stringify(programs),
    encoding: 'utf8',
  });
  return status === 0 ? (JSON.parse(stdout) as string[]) : programs;
}
