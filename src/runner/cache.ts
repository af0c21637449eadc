import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { cacheFolder } from '../tutorial/cache-folder.ts';
import { RunnerError } from './runner-error.ts';

/**
 * The cached folder of this name, filled first if need be. It appears by one rename, so it is whole or absent
 * however many processes fill it at once and wherever they are stopped.
 */
export async function cached(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = path.join(cacheFolder(), name);
  if (existsSync(folder)) return folder;
  const draft = await createDraft(folder);
  try {
    await fill(draft);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
    return folder;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function createDraft(folder: string): Promise<string> {
  try {
    await mkdir(path.dirname(folder), { recursive: true });
    return await mkdtemp(`${folder}.draft-`);
  } catch (error) {
    const cause = `Cannot write to the cache ${cacheFolder()} (${(error as NodeJS.ErrnoException).code}).`;
    throw new RunnerError('crashed', `${cause} Set LOCKSTEP_CACHE_DIR to a folder that you may write to.`);
  }
}
