import { createHash } from 'node:crypto';
import { readData } from '../runner/data-file.ts';
import type { RunEvent } from '../runner/protocol.ts';
import type { Notebook } from '../runner/notebook.ts';
import { resourcesFor } from '../runner/resources.ts';
import type { Spark } from '../runner/spark.ts';
import type { Job } from './run-request.ts';
import type { SharedSpark } from './shared-spark.ts';

export const MAX_SESSIONS = 6;
export const IDLE_MS = 15 * 60_000;
/** How long a stopped cell may take to finish by itself. Ending the JVM instead costs every tab a restart. */
export const GRACE_MS = 5000;

export interface Sessions {
  run(job: Job, signal: AbortSignal, emit: (event: RunEvent) => void): Promise<void>;
  forget(id: string): void;
  close(): Promise<void>;
}

interface Session {
  spark: Spark;
  notebook: Notebook;
  /** A hash of the stand-ins and code that the notebook was opened for. */
  settings: string;
  /** How many cells, from the top, have run. */
  ran: number;
  expiry?: NodeJS.Timeout;
}

/** Gives each tab a notebook of its own in one JVM, and runs one job at a time. */
export function createSessions(root: string, shared: SharedSpark): Sessions {
  const sessions = new Map<string, Session>();
  let queue: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  let idle: NodeJS.Timeout | undefined;

  function inTurn(task: () => Promise<void>): Promise<void> {
    const result = queue.then(task);
    queue = result.catch(() => undefined);
    return result;
  }

  function forget(id: string): void {
    const session = sessions.get(id);
    if (!session) return;
    sessions.delete(id);
    clearTimeout(session.expiry);
    void inTurn(session.notebook.close);
  }

  async function sessionFor({ session: id, variant }: Job, emit: (event: RunEvent) => void): Promise<Session> {
    const settings = createHash('sha256')
      .update(JSON.stringify([id, resourcesFor(variant, ''), variant.cells]))
      .digest('hex');
    const known = sessions.get(id);
    if (known?.settings === settings && !known.spark.hasEnded()) {
      // Moving it to the end keeps the map in order of last use.
      sessions.delete(id);
      sessions.set(id, known);
      return known;
    }
    forget(id);
    for (const oldest of [...sessions.keys()].slice(0, 1 - MAX_SESSIONS)) forget(oldest);
    emit({ type: 'starting' });
    const spark = await shared.get(variant.cells, emit);
    const session = {
      spark,
      settings,
      ran: 0,
      notebook: await spark.open(variant, readData(root).text),
    };
    sessions.set(id, session);
    return session;
  }

  async function execute(job: Job, signal: AbortSignal, emit: (event: RunEvent) => void): Promise<void> {
    if (signal.aborted) return;
    const session = await sessionFor(job, emit);
    clearTimeout(session.expiry);
    let grace: NodeJS.Timeout | undefined;
    const stop = (): void => void (grace = setTimeout(session.spark.close, GRACE_MS));
    signal.addEventListener('abort', stop);
    try {
      await runCells(job, session, signal, emit);
    } catch (error) {
      // A process of the notebook has gone, and its variables with it.
      forget(job.session);
      throw error;
    } finally {
      signal.removeEventListener('abort', stop);
      clearTimeout(grace);
      if (signal.aborted || session.spark.hasEnded()) forget(job.session);
      else if (sessions.has(job.session)) session.expiry = expire(job.session);
    }
  }

  /** Apart from `execute`, so that the timer holds on to no request. */
  function expire(id: string): NodeJS.Timeout {
    return setTimeout(forget, IDLE_MS, id).unref();
  }

  return {
    run(job, signal, emit) {
      clearTimeout(idle);
      if (waiting++ > 0) emit({ type: 'starting' });
      return inTurn(() => execute(job, signal, emit)).finally(() => {
        if (--waiting === 0) idle = setTimeout(shared.release, IDLE_MS).unref();
      });
    },
    forget,
    async close() {
      [...sessions.keys()].forEach(forget);
      await shared.close();
      await queue;
      clearTimeout(idle);
    },
  };
}

/** Runs the cells asked for, and before them any that the session has not reached. */
async function runCells(
  job: Job,
  session: Session,
  signal: AbortSignal,
  emit: (event: RunEvent) => void,
): Promise<void> {
  const { cells, file } = job.variant;
  const last = cells.findLastIndex(({ id }) => job.cells.includes(id));
  for (const [index, { id: cell, language, code, line }] of cells.slice(0, last + 1).entries()) {
    if (signal.aborted) return;
    if (index < session.ran && !job.cells.includes(cell)) continue;
    emit({ type: 'running', cell });
    const { output, failure, loaded } = await session.notebook.run({ language, code });
    if (failure) {
      session.ran = index;
      return emit({ type: 'failed', cell, output, message: `${file}:${line + failure.line - 1}: ${failure.message}` });
    }
    session.ran = Math.max(session.ran, index + 1);
    emit({ type: 'done', cell, output });
    if (loaded) emit({ type: 'loaded', cell, ...loaded });
  }
}
