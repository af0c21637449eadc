import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { InputError } from '../template/input-error.ts';
import { checkPage } from './check-locales.ts';
import type { Run } from './check-page.ts';
import type { Known } from './filter/known-findings.ts';
import type { FileResult } from './report/result.ts';
import type { PageEntry } from './site/inventory.ts';
import type { CheckOptions } from './types.ts';

/** A page to check, by its index among the site's, without the translations whose results are known. */
export interface Task {
  page: number;
  skipped: string[];
}

/** All that a thread needs. It opens the site for itself. */
export interface Job {
  options: CheckOptions;
  known: Known;
  tasks: Task[];
  /** The index of the next task that no thread has taken. */
  next: Int32Array;
}

export type Done = [task: number, resultsAsJson: string][];
export type Answer = { done: Done } | { refusal: string };

/** Only the bundle has it. */
const WORKER = new URL('./check-worker.mjs', import.meta.url);
/** A check makes much garbage that is soon dead, and a larger nursery spares copying the rest. */
const NURSERY_MB = 48;

/** Takes tasks until none is left. */
export async function work(run: Run, { options, tasks, next }: Job, onTaken?: (tasks: number) => void): Promise<Done> {
  const done: Done = [];
  for (let index; (index = Atomics.add(next, 0, 1)) < tasks.length;) {
    const { page, skipped } = tasks[index] as Task;
    onTaken?.(index);
    const results = await checkPage(run, run.site.pages[page] as PageEntry, options, skipped);
    // A string that was cut out of a page would keep all of that in memory.
    done.push([index, JSON.stringify(results)]);
  }
  return done;
}

function start(job: Job): Promise<Done> {
  const workerData = { ...job, options: { ...job.options, onProgress: undefined } };
  const worker = new Worker(WORKER, { workerData, resourceLimits: { maxYoungGenerationSizeMb: NURSERY_MB } });
  return new Promise((resolve, reject) => {
    worker.once('message', (answer: Answer) =>
      'done' in answer ? resolve(answer.done) : reject(new InputError(answer.refusal)),
    );
    worker.once('error', reject);
  });
}

/** Shares tasks out between this thread and others. The results are in the order of the tasks. */
export async function shareOut(
  run: Run,
  job: Omit<Job, 'next'>,
  threads: number,
  onTaken?: (tasks: number) => void,
): Promise<FileResult[][]> {
  const shared = { ...job, next: new Int32Array(new SharedArrayBuffer(4)) };
  const others = Array.from({ length: existsSync(WORKER) ? threads - 1 : 0 }, () => start(shared));
  const all = await Promise.all([...others, work(run, shared, onTaken)]);
  return all
    .flat()
    .sort(([one], [other]) => one - other)
    .map(([, results]) => JSON.parse(results) as FileResult[]);
}
