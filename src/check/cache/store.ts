import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cacheFolder } from '../../tutorial/cache-folder.ts';
import { listNames, stat, writeWhole } from '../site/files.ts';

const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length} `).update(part);
  return hash.digest('hex').slice(0, 32);
}

const folder = (): string => join(cacheFolder(), 'check');

/** The name of the file for one way to check a site. */
export const storeName = (dir: string, ...selection: string[]): string =>
  `${digest(resolve(dir))}-${digest(...selection)}`;

/** Whether a site has been checked before, in any way. */
export function hasStores(dir: string): boolean {
  try {
    return listNames(folder()).some((name) => name.startsWith(digest(resolve(dir))));
  } catch {
    return false;
  }
}

/** A file's entries. One that is missing, cut short or changed has none. */
export function readStore<Entry>(name: string): Map<string, Entry> {
  try {
    const content = readFileSync(join(folder(), name));
    const body = content.subarray(content.indexOf('\n') + 1);
    const isWhole = content.toString('latin1', 0, content.length - body.length - 1) === digest(body);
    return new Map(isWhole ? (JSON.parse(body.toString()) as [string, Entry][]) : []);
  } catch {
    return new Map();
  }
}

/** Also drops the files that no check has written for a month. A cache that cannot be written is no error. */
export async function writeStore<Entry>(name: string, entries: Map<string, Entry>): Promise<void> {
  const body = Buffer.from(JSON.stringify([...entries]));
  try {
    // The digest shows a file that a power cut has spoilt, so there is no need to wait for the disk.
    await writeWhole(join(folder(), name), Buffer.concat([Buffer.from(`${digest(body)}\n`), body]), { fsync: false });
    for (const path of listNames(folder()).map((other) => join(folder(), other)))
      if (Date.now() - (stat(path)?.mtimeMs ?? Infinity) > MAX_AGE_MS) rmSync(path);
  } catch {
    return;
  }
}
