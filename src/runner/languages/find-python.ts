import { RunnerError } from '../runner-error.ts';
import { runTool } from '../tools.ts';

/** PySpark 4.1 needs Python 3.10. */
const OLDEST_MINOR = 10;
const COMMANDS = ['python3', 'python'];
/** Prints `Python 3.12 /usr/bin/python3`, in Python 2 as well. */
const INTRODUCE = 'import sys; print("Python %d.%d %s" % (sys.version_info[0], sys.version_info[1], sys.executable))';
const INTRODUCTION = /^Python (\d+)\.(\d+) (.+)$/m;

/** The interpreter's own file, behind any shim: from LOCKSTEP_PYTHON, or else the first on PATH that is new enough. */
export async function findPython(): Promise<string> {
  const chosen = process.env.LOCKSTEP_PYTHON;
  let tooOld: string | undefined;
  for (const command of chosen ? [chosen] : COMMANDS) {
    const { lines } = await runTool(command, ['-E', '-c', INTRODUCE]);
    const [, major, minor, executable] = INTRODUCTION.exec(lines.join('\n')) ?? [];
    if (!executable) continue;
    if (Number(major) === 3 && Number(minor) >= OLDEST_MINOR) return executable;
    tooOld ??= `${command} is Python ${major}.${minor}`;
  }
  const absent = chosen ? `LOCKSTEP_PYTHON is ${chosen}, which is no Python` : 'no python3 was found';
  throw new RunnerError(
    'python-missing',
    `Python cells need Python 3.${OLDEST_MINOR} or later, and ${tooOld ?? absent}. ` +
      'Install it, or set LOCKSTEP_PYTHON to its path. Scala cells need no Python.',
  );
}
