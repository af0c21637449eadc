import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { InputError } from '../template/input-error.ts';
import type { Answer, Done, Job } from './tasks.ts';
import type { CheckOptions } from './types.ts';

/** Only the bundle has it. */
const WORKER = new URL('./check-worker.mjs', import.meta.url);
/** A check makes much garbage that is soon dead, and a larger nursery spares copying the rest. */
const NURSERY_MB = 48;

interface Thread {
  worker: Worker;
  answer: Promise<Answer | { failure: unknown }>;
}

function startThread(options: CheckOptions): Thread {
  const worker = new Worker(WORKER, { workerData: options, resourceLimits: { maxYoungGenerationSizeMb: NURSERY_MB } });
  const answer: Thread['answer'] = new Promise((resolve) => {
    worker.once('message', resolve);
    worker.once('error', (failure) => resolve({ failure }));
  });
  return { worker, answer };
}

/** The threads beside the main one. Each loads the checker and opens the site, and then waits for a job. */
export class OtherThreads {
  private readonly options: CheckOptions;
  private readonly started: Thread[] = [];

  constructor(options: CheckOptions) {
    this.options = { ...options, onProgress: undefined };
  }

  start(count: number): void {
    while (this.started.length < count && existsSync(WORKER)) this.started.push(startThread(this.options));
  }

  /** What each of `count` threads has done of a job. */
  give(job: Job, count: number): Promise<Done>[] {
    this.start(count);
    const hired = this.started.splice(0, count);
    this.dismiss();
    return hired.map(async ({ worker, answer }) => {
      worker.postMessage({ ...job, options: this.options });
      const result = await answer;
      if ('done' in result) return result.done;
      throw 'refusal' in result ? new InputError(result.refusal) : result.failure;
    });
  }

  /** Ends those that got no job. One that has a job may be writing a page, and ends by itself. */
  dismiss(): void {
    for (const { worker } of this.started.splice(0)) void worker.terminate();
  }
}
