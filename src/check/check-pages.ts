import { join } from 'node:path';
import { openCache, type Slot } from './cache/result-cache.ts';
import type { Run } from './check-page.ts';
import type { Known } from './filter/known-findings.ts';
import type { FileResult } from './report/result.ts';
import { stat } from './site/files.ts';
import type { PageEntry } from './site/inventory.ts';
import { translationsOf } from './site/site.ts';
import { work } from './tasks.ts';
import { OtherThreads } from './threads.ts';
import type { CheckOptions } from './types.ts';

/** A thread pays for its start only with about this much to read. */
const BYTES_PER_THREAD = 1_500_000;

/** The results for each page of a site: from the cache where it has them, and else from as many threads as pay. */
export async function checkPages(
  run: Run,
  known: Known,
  options: CheckOptions,
  others = new OtherThreads(options),
): Promise<FileResult[][]> {
  const { site, history } = run;
  const cache = options.cache && !options.fix ? openCache(site, known, history) : undefined;
  const emptySlots = (page: PageEntry): Slot[] =>
    [page.file, ...translationsOf(site, page).map(([, file]) => file)].map((file) => ({ file, original: page.file }));
  const pages = await Promise.all(site.pages.map((page) => cache?.lookUp(page) ?? emptySlots(page)));

  const bytesOf = ({ file, bytes }: Slot): number => bytes ?? stat(join(site.dir, file))?.size ?? 0;
  const sizeOf = (slots: Slot[]): number => slots.reduce((sum, slot) => sum + (slot.result ? 0 : bytesOf(slot) + 1), 0);
  // The largest come first, so that no thread is left with one of them at the end.
  const open = pages
    .map((slots, page) => ({ slots, page, bytes: sizeOf(slots) }))
    .filter(({ bytes }) => bytes > 0)
    .sort((one, other) => other.bytes - one.bytes);
  const tasks = open.map(({ slots, page }) => ({
    page,
    skipped: slots.slice(1).flatMap(({ file, result }) => (result ? file : [])),
  }));
  const worthwhile = Math.floor(open.reduce((sum, { bytes }) => sum + bytes, 0) / BYTES_PER_THREAD);
  const progress = (taken: number): void => options.onProgress?.(pages.length - tasks.length + taken, pages.length);
  const job = { options, known, tasks, next: new Int32Array(new SharedArrayBuffer(4)) };
  const threads = Math.max(1, Math.min(options.threads ?? 1, worthwhile));
  const done = await Promise.all([...others.give(job, threads - 1), work(run, job, progress)]);
  const results = new Map(done.flat().map(([index, json]) => [index, JSON.parse(json) as FileResult[]]));
  progress(tasks.length);

  open.forEach(({ slots }, index) =>
    slots
      .filter(({ result }, place) => place === 0 || !result)
      .forEach((slot, place) => (slot.result = results.get(index)?.[place])),
  );
  await cache?.save(pages.flat());
  return pages.map((slots) => slots.flatMap(({ result }) => result ?? []));
}
