import { BroadcastChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { runGit, type GitFailure } from './git.ts';

type Output = Buffer | GitFailure;

/** A thread says that it has started a command, and later what that printed. */
interface News {
  command: string;
  output?: Uint8Array | GitFailure;
}

export interface SharedGit {
  run(root: string, args: string[]): Promise<Output>;
  /** Waits only for this thread's own commands, since another thread may have died. */
  close(): Promise<void>;
}

/** Runs a command only if no other thread has done so since this was opened. */
export function openSharedGit(): SharedGit {
  const channel = new BroadcastChannel('lockstep git');
  const outputs = new Map<string, Promise<Output>>();
  const waiting = new Map<string, (output: Output) => void>();

  function hear({ command, output }: News): void {
    if (output !== undefined) waiting.get(command)?.(typeof output === 'string' ? output : Buffer.from(output));
    else if (!outputs.has(command)) outputs.set(command, new Promise((resolve) => waiting.set(command, resolve)));
  }

  /** A busy thread's messages wait in its queue. */
  function catchUp(): void {
    for (let queued; (queued = receiveMessageOnPort(channel as unknown as MessagePort));) hear(queued.message as News);
  }

  channel.onmessage = (event) => hear((event as { data: News }).data);
  const running = new Set<Promise<Output>>();

  async function runForAll(command: string, root: string, args: string[]): Promise<Output> {
    channel.postMessage({ command } satisfies News);
    const output = await runGit(root, args);
    channel.postMessage({ command, output } satisfies News);
    return output;
  }

  return {
    run(root, args) {
      const command = JSON.stringify([root, args]);
      catchUp();
      const started = outputs.get(command);
      if (started) return started;
      const output = runForAll(command, root, args);
      running.add(output);
      return output;
    },
    async close() {
      await Promise.allSettled(running);
      channel.close();
      waiting.forEach((resolve) => resolve('unreadable'));
    },
  };
}
