import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { InputError } from '../../template/input-error.ts';

/** The folders of one run. */
export interface Scratch {
  /** Tells this run's processes from all others. */
  id: string;
  root: string;
  /** Where every language starts. */
  work: string;
  /** The cells' TMPDIR, so that what they put there goes too. */
  temporary: string;
}

export function makeScratch(dataFile?: string): Scratch {
  let root: string;
  try {
    root = realpathSync(mkdtempSync(path.join(tmpdir(), 'lockstep-')));
  } catch (error) {
    throw new InputError(`Cannot make a scratch folder in ${tmpdir()} (${(error as NodeJS.ErrnoException).code}).`);
  }
  const scratch = { id: randomUUID(), root, work: path.join(root, 'work'), temporary: path.join(root, 'tmp') };
  try {
    mkdirSync(scratch.work);
    mkdirSync(scratch.temporary);
    if (dataFile) copyFileSync(dataFile, path.join(scratch.work, path.basename(dataFile)));
  } catch (error) {
    removeScratch(scratch);
    throw new InputError(`Cannot fill the scratch folder: ${(error as Error).message}`);
  }
  return scratch;
}

export function removeScratch({ root }: Scratch): void {
  const remove = (): void => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  try {
    remove();
  } catch {
    // Some tools, such as Go's, leave folders that nobody may write to.
    spawnSync('chmod', ['-R', 'u+rwx', root]);
    remove();
  }
}
