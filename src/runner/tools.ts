import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { RunnerError } from './runner-error.ts';

const OLDEST_JAVA = 17;
const WINDOWS = process.platform === 'win32';

export interface ToolOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
  onLine?: (line: string) => void;
}

/** Settles only once the tool has ended, so that its folder can be removed. */
export function runTool(
  command: string,
  args: string[],
  { cwd, env, signal, onLine }: ToolOptions = {},
): Promise<{ ok: boolean; lines: string[] }> {
  return new Promise((resolve, reject) => {
    const shell = command.endsWith('.cmd');
    const child = spawn(command, args, {
      cwd,
      env,
      signal,
      shell,
      killSignal: 'SIGKILL',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const lines: string[] = [];
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        lines.push(line);
        onLine?.(line);
      });
    }
    child.on('error', (error) => lines.push(error.message));
    child.on('close', (code) => {
      if (signal?.aborted) reject(new RunnerError('stopped', 'The run was stopped.'));
      else resolve({ ok: code === 0, lines });
    });
  });
}

/** The java command: from JAVA_HOME, as for Maven, or else from PATH. */
export async function findJava(): Promise<string> {
  const home = process.env.JAVA_HOME;
  const java = home ? path.join(home, 'bin', WINDOWS ? 'java.exe' : 'java') : 'java';
  const need = `Spark needs Java ${OLDEST_JAVA} or later`;
  if (home && !existsSync(java)) {
    throw new RunnerError('java-missing', `${need}, and JAVA_HOME is ${home}, which has no bin/java.`);
  }
  const { lines } = await runTool(java, ['-version']);
  const version = /version "(?:1\.)?(\d+)/.exec(lines.join('\n'))?.[1];
  if (!version) throw new RunnerError('java-missing', `${need}, and no java was found. Install it, or set JAVA_HOME.`);
  if (Number(version) < OLDEST_JAVA) {
    throw new RunnerError('java-missing', `${need}, and ${java} is Java ${version}. Set JAVA_HOME to a newer one.`);
  }
  return java;
}

export async function findMaven(): Promise<string> {
  const maven = WINDOWS ? 'mvn.cmd' : 'mvn';
  if ((await runTool(maven, ['--version'])).ok) return maven;
  throw new RunnerError('maven-missing', 'Maven fetches Spark on first use, and no working mvn was found. Install it.');
}
