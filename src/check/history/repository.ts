import { dirname, join, resolve } from 'node:path';
import { once } from '../read/remember.ts';
import { stat } from '../site/files.ts';
import { readSmallFile } from '../site/generator.ts';
import type { HistoryGap } from '../types.ts';
import { BlobReader } from './blob-reader.ts';
import { runGit } from './git.ts';
import { lineageFinder } from './lineage.ts';
import { readLog, type Edit } from './log.ts';
import type { SharedGit } from './shared-git.ts';

export interface Repository {
  shallow: boolean;
  blobs: BlobReader;
  /** A path is relative to the repository's root. */
  editsOf(path: string): Promise<Edit[]>;
  /** How many originals a commit edited, by its place in the log. */
  originalsEditedAt(age: number): number;
}

export function findRepositoryRoot(folder: string): string | undefined {
  if (stat(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRepositoryRoot(dirname(folder));
}

export async function openRepository(
  git: SharedGit,
  root: string,
  extensions: string[],
  isTranslation: (path: string) => boolean,
): Promise<Repository | HistoryGap> {
  const [log, shallow] = await Promise.all([
    readLog(git, root, extensions),
    runGit(root, ['rev-parse', '--is-shallow-repository']),
  ]);
  if (typeof shallow === 'string') return shallow;
  if (typeof log === 'string') {
    const hasCommits = typeof (await runGit(root, ['rev-parse', '--verify', 'HEAD'])) !== 'string';
    return hasCommits ? 'partial' : 'untracked';
  }
  const blobs = new BlobReader(root);
  const counts = once(() => {
    const byAge = new Map<number, number>();
    for (const [path, edits] of log)
      for (const { age, before, after } of isTranslation(path) ? [] : edits)
        if (before && after) byAge.set(age, (byAge.get(age) ?? 0) + 1);
    return byAge;
  });
  return {
    shallow: shallow.toString().trim() === 'true',
    blobs,
    editsOf: lineageFinder(log, blobs, isTranslation),
    originalsEditedAt: (age) => counts().get(age) ?? 0,
  };
}

/** The commit that is checked out, and those at which a shallow clone ends. */
export async function stampOfRepository(root: string): Promise<string> {
  const printed = await runGit(root, ['rev-parse', 'HEAD', '--git-path', 'shallow']);
  if (typeof printed === 'string') return printed;
  const [head, shallow = ''] = printed.toString().split('\n');
  return `${head} ${readSmallFile(resolve(root, shallow))}`;
}
