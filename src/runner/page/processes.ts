import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** keeper.sh sets this to the run's id. Every process inherits it, even one that leaves its process group. */
export const RUN_VARIABLE = 'LOCKSTEP_RUN';

const POLL_MS = 10;
const GRACE_MS = 1000;

interface Process {
  id: number;
  parent: number;
  session: number;
  isMarked: boolean;
}

function readProcess(id: string, mark: string): Process[] {
  try {
    const stat = readFileSync(`/proc/${id}/stat`, 'latin1');
    const [state, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (state === 'Z') return [];
    const isMarked = readFileSync(`/proc/${id}/environ`, 'latin1').split('\0').includes(mark);
    return [{ id: Number(id), parent: Number(parent), session: Number(session), isMarked }];
  } catch {
    // It has ended, or is another user's.
    return [];
  }
}

/** The living processes that a run has started. Only Linux lists them. */
function processesOf(run: string, leaders: number[]): number[] {
  const ids = existsSync('/proc/self/stat') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const all = ids.flatMap((id) => readProcess(id, `${RUN_VARIABLE}=${run}`));
  const own = new Set(all.filter(({ isMarked, session }) => isMarked || leaders.includes(session)).map(({ id }) => id));
  for (const known of own) for (const { id, parent } of all) if (parent === known) own.add(id);
  return [...own];
}

function signalAll(ids: number[], signal: NodeJS.Signals): void {
  for (const id of ids) {
    try {
      process.kill(id, signal);
    } catch {
      // It has ended by itself.
    }
  }
}

/** Ends all that a run has started. Each of `leaders` leads a session and a process group. */
export async function endProcesses(run: string, leaders: number[]): Promise<void> {
  const deadline = Date.now() + GRACE_MS;
  let left = processesOf(run, leaders);
  signalAll([...leaders.map((id) => -id), ...left], 'SIGKILL');
  // One may have started another in the meantime.
  while (left.length > 0 && Date.now() < deadline) {
    await sleep(POLL_MS);
    left = processesOf(run, leaders);
    signalAll(left, 'SIGKILL');
  }
}
