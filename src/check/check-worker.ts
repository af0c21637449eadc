import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { InputError } from '../template/input-error.ts';
import { openRun } from './check-page.ts';
import { selectSite } from './site/site.ts';
import { work, type Answer, type Job } from './tasks.ts';
import type { CheckOptions } from './types.ts';

async function answer(port: MessagePort, options: CheckOptions): Promise<Answer> {
  const [site, [job]] = await Promise.all([selectSite(options), once(port, 'message') as Promise<[Job]>]);
  const run = openRun(site, job.known, options);
  try {
    return { done: await work(run, job) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  } finally {
    await run.history.close();
  }
}

if (parentPort) void answer(parentPort, workerData as CheckOptions).then((result) => parentPort?.postMessage(result));
