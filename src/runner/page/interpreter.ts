import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import type { Duplex } from 'node:stream';
import { driverFile, type Reply } from './languages/language.ts';
import { replyReader, type Printed } from './reply-reader.ts';
import type { Scratch } from './scratch.ts';

export const ENDLESS_BYTES = 64 << 20;

/** Why a cell did not come to its end. The interpreter is then still busy with it. */
export type Stop = 'timeout' | 'endless' | 'interrupted';

export interface Ending extends Reply {
  printed: Printed;
  stop?: Stop;
}

/** One language's process, which keeps its variables from cell to cell. */
export interface RunningInterpreter {
  /** The leader of its session and process group. */
  leader: number | undefined;
  hasEnded(): boolean;
  run(code: string, seconds: number, signal?: AbortSignal): Promise<Ending>;
  /** Lets it end by itself if it is idle, so that the exit handlers of its cells run. */
  finish(seconds: number): Promise<void>;
  /** For when its processes are gone. */
  release(): void;
}

export function startInterpreter(command: string[], scratch: Scratch, env: NodeJS.ProcessEnv): RunningInterpreter {
  const mark = randomUUID();
  // An earlier cell may have removed it.
  mkdirSync(scratch.work, { recursive: true });
  const child = spawn('/bin/sh', [driverFile('keeper.sh'), scratch.root, scratch.id, mark, ...command, mark], {
    cwd: scratch.work,
    env: { ...env, PWD: scratch.work },
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore', 'pipe', 'pipe'],
  });
  const cells = child.stdio[3] as Duplex;
  let hasEnded = false;
  let isBusy = false;
  let settle: ((reply: Reply, stop?: Stop) => void) | undefined;

  function end(reply: Reply): void {
    hasEnded = true;
    settle?.(reply);
  }

  const reader = replyReader(mark, (reply) => ('exited' in reply ? end({ status: reply.exited }) : settle?.(reply)));
  child.stdout?.on('data', (chunk: Buffer) => {
    reader.push(chunk);
    if (reader.total() > ENDLESS_BYTES) settle?.({ status: 1 }, 'endless');
  });
  child.stdout?.on('end', () => end({ status: 1, error: 'The interpreter was killed.' }));
  child.on('error', ({ message }) => end({ status: 1, error: `The interpreter could not be started: ${message}` }));
  // A broken pipe means that it has ended, which its output says too.
  for (const stream of child.stdio) stream?.on('error', () => undefined);

  function nextEnding(seconds: number, signal?: AbortSignal): Promise<Ending> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => settle?.({ status: 1 }, 'timeout'), seconds * 1000);
      const interrupt = (): void => settle?.({ status: 1 }, 'interrupted');
      signal?.addEventListener('abort', interrupt);
      settle = (reply, stop) => {
        settle = undefined;
        isBusy = stop !== undefined;
        clearTimeout(timer);
        signal?.removeEventListener('abort', interrupt);
        resolve({ ...reply, stop, printed: reader.take() });
      };
    });
  }

  return {
    leader: child.pid,
    hasEnded: () => hasEnded,
    run(code, seconds, signal) {
      // What a process in the background has printed between two cells belongs to neither.
      reader.take();
      cells.write(`${code}\0`);
      return nextEnding(seconds, signal);
    },
    async finish(seconds) {
      if (hasEnded || isBusy) return;
      cells.end();
      await nextEnding(seconds);
    },
    release() {
      for (const stream of child.stdio) stream?.destroy();
      child.unref();
    },
  };
}
