import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../template/input-error.ts';
import { openRun } from './check-page.ts';
import { selectSite } from './site/site.ts';
import { work, type Answer, type Job } from './threads.ts';

async function answer(job: Job): Promise<Answer> {
  const run = openRun(await selectSite(job.options), job.known, job.options);
  try {
    return { done: await work(run, job) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  } finally {
    await run.history.close();
  }
}

void answer(workerData as Job).then((result) => parentPort?.postMessage(result));
