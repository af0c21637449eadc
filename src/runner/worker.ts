import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { RunnerError } from './runner-error.ts';

const REPLY = 'reply ';
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** A child process that answers each line of JSON with one of its own. It must end when its standard input does. */
export interface Worker {
  /** Requests travel on standard input, the only way by which a secret reaches a worker. They are answered in order. */
  request<Reply>(message: object): Promise<Reply>;
  hasEnded(): boolean;
  /** Fails every open and later request with `reason`, and resolves when the process and its children are gone. */
  end(reason: RunnerError): Promise<void>;
}

export interface WorkerOptions {
  /** What an error calls it. */
  name: string;
  command: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Runs once the process is gone, and before anyone is told so. */
  cleanUp?: (reason: RunnerError) => Promise<void>;
}

export function startWorker({ name, command, args, cwd, env, cleanUp }: WorkerOptions): Worker {
  // In a group of its own, it can be ended together with whatever a cell has started.
  const child = spawn(command, args, { cwd, env, detached: HAS_PROCESS_GROUPS });
  const waiting: { resolve: (reply: never) => void; reject: (error: Error) => void }[] = [];
  let ended: RunnerError | undefined;
  let killed = false;
  let log = '';

  function kill(): void {
    if (killed || child.pid === undefined) return;
    killed = true;
    try {
      process.kill(HAS_PROCESS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // Nothing of the group is left.
    }
  }

  createInterface({ input: child.stdout }).on('line', (line) => {
    if (line.startsWith(REPLY) && !ended) waiting.shift()?.resolve(JSON.parse(line.slice(REPLY.length)) as never);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-100_000)));
  child.on('error', (error) => (log += error.message)).on('exit', kill);
  // A write to a dead process fails here, and `close` reports why it died.
  child.stdin.on('error', () => undefined);

  const gone = new Promise<string>((resolve) =>
    child.on('close', (code, signal) => resolve(signal ?? `code ${code}`)),
  ).then(async (status) => {
    const lastWords = log.split('\n').filter((line) => /^\S/.test(line) && !line.startsWith('WARNING'));
    ended ??= new RunnerError('crashed', [`${name} ended with ${status}.`, ...lastWords.slice(-6)].join('\n'));
    await cleanUp?.(ended);
    for (const { reject } of waiting.splice(0)) reject(ended);
  });

  return {
    request: (message) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        waiting.push({ resolve, reject });
        child.stdin.write(`${JSON.stringify(message)}\n`);
      }),
    hasEnded: () => ended !== undefined,
    end(reason) {
      ended ??= reason;
      kill();
      return gone;
    },
  };
}
