import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { InputError } from '../../../template/input-error.ts';
import { packageRoot } from '../../../tutorial/package-root.ts';
import { driverFile, type PageLanguage } from './language.ts';

const COMMANDS = ['python3', 'python'];
/** Prints the interpreter's own file, behind any shim, if it is new enough for the driver. */
const INTRODUCE = 'import sys; sys.version_info >= (3, 8) and sys.stdout.write(sys.executable)';
const FINGERPRINT_ALL = `
import json, runpy, sys
fingerprint = runpy.run_path(sys.argv[1])["fingerprint"]
json.dump([fingerprint(code) for code in json.load(sys.stdin.buffer)], sys.stdout)`;

export function findPython(): PageLanguage {
  const chosen = process.env.LOCKSTEP_PYTHON;
  for (const command of chosen ? [chosen] : COMMANDS) {
    const { status, stdout: python } = spawnSync(command, ['-E', '-c', INTRODUCE], { encoding: 'utf8' });
    if (status !== 0 || !python) continue;
    return { command: [python, '-u', driverFile('cells.py')], fingerprints: (programs) => parsed(python, programs) };
  }
  const cause = chosen ? `LOCKSTEP_PYTHON is ${chosen}, which is not one` : 'none is on the PATH';
  throw new InputError(
    `Python cells need Python 3.8 or later, and ${cause}. Install it, or set LOCKSTEP_PYTHON to its path.`,
  );
}

function parsed(python: string, programs: string[]): string[] {
  const script = path.join(packageRoot(), 'src/runner/python/fingerprint.py');
  const { status, stdout } = spawnSync(python, ['-I', '-c', FINGERPRINT_ALL, script], {
    input: JSON.stringify(programs),
    encoding: 'utf8',
  });
  return status === 0 ? (JSON.parse(stdout) as string[]) : programs;
}
