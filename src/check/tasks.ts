import { checkPage } from './check-locales.ts';
import type { Run } from './check-page.ts';
import type { Known } from './filter/known-findings.ts';
import type { PageEntry } from './site/inventory.ts';
import type { CheckOptions } from './types.ts';

/** A page to check, by its index among the site's, without the translations whose results are known. */
export interface Task {
  page: number;
  skipped: string[];
}

/** All that a thread needs but the site, which it opens for itself. */
export interface Job {
  options: CheckOptions;
  known: Known;
  tasks: Task[];
  /** The index of the next task that no thread has taken. */
  next: Int32Array;
}

export type Done = [task: number, resultsAsJson: string][];
export type Answer = { done: Done } | { refusal: string };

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
