import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { stat } from '../site/files.ts';
import { askGit } from './base-commit.ts';
import { BlobReader } from './blob-reader.ts';
import type { FileState } from './moves.ts';

/** How one repository differs from its base. Files are named by their absolute paths. */
export interface Changes {
  /** The files that were edited or deleted, as they were. */
  before: FileState[];
  /** The files that were edited or added, as they are. */
  after: FileState[];
  /** A file that Git ignores is made by a build, and counts as having been there. */
  had(path: string): boolean;
}

/** `100644 blob <id>`, a tab and a path. */
const TREE_ENTRY = /\d+ \w+ ([\da-f]+)\t([^\0]*)\0/g;
/** `H docs/a.md`. The letter `S` marks a file that a sparse checkout leaves out. */
const LISTED_FILE = /(\S) ([^\0]*)\0/g;
const SHA1_LENGTH = 40;

/** The id that Git would give a file. Asking Git would run the filters that the repository's config names. */
const idOf = (content: Buffer, commit: string): string =>
  createHash(commit.length > SHA1_LENGTH ? 'sha256' : 'sha1')
    .update(`blob ${content.length}\0`)
    .update(content)
    .digest('hex');

const withoutReturns = (content: Buffer): string => content.toString('latin1').replaceAll('\r\n', '\n');

function contentOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    // The check reports it.
    return Buffer.alloc(0);
  }
}

const lacksFiles = (root: string, commit: string): InputError =>
  new InputError(
    `--since cannot read the files of the commit ${commit.slice(0, 7)} in ${root}, and fetches nothing. If this is a partial clone, clone without --filter.`,
  );

async function listFiles(
  root: string,
  commit: string,
): Promise<[ids: Map<string, string>, today: Map<string, string>]> {
  const [tree, listed] = await Promise.all([
    askGit(root, ['ls-tree', '-r', '-t', '-z', commit]),
    askGit(root, ['ls-files', '-t', '-z', '--cached', '--others', '--exclude-standard']),
  ]);
  if (tree === undefined || listed === undefined) throw lacksFiles(root, commit);
  return [
    new Map([...tree.matchAll(TREE_ENTRY)].map(([, id = '', path = '']) => [join(root, path), id])),
    new Map([...listed.matchAll(LISTED_FILE)].map(([, mark = '', path = '']) => [join(root, path), mark])),
  ];
}

/** Compares `paths` on disk with a commit. Of the deleted files, only those that `matters` picks are read. */
export async function findChanges(
  root: string,
  commit: string,
  paths: string[],
  matters: (path: string) => boolean,
): Promise<Changes> {
  const [ids, today] = await listFiles(root, commit);
  const differing = paths.flatMap((file) => {
    if (!ids.has(file) && !today.has(file)) return [];
    const content = contentOf(file);
    const id = idOf(content, commit);
    return id === ids.get(file) ? [] : { file, id, content };
  });
  const edited = differing.filter(({ file }) => ids.has(file));
  const deleted = [...ids.keys()].filter((path) => matters(path) && today.get(path) !== 'S' && !stat(path));
  const wanted = [...edited.map(({ file }) => file), ...deleted].map((file) => ({ file, id: ids.get(file) ?? '' }));
  const blobs = new BlobReader(root);
  const contents = await blobs.read(wanted.map(({ id }) => id));
  blobs.close();

  const same = new Set<string>();
  edited.forEach(({ file, content }, index) => {
    const earlier = contents[index];
    if (!earlier) throw lacksFiles(root, commit);
    if (withoutReturns(earlier) === withoutReturns(content)) same.add(file);
  });
  const hasChanged = ({ file }: FileState): boolean => !same.has(file);
  return {
    before: wanted.map((state, index) => ({ ...state, content: contents[index] })).filter(hasChanged),
    after: differing.filter(hasChanged),
    had: (path) => ids.has(path) || (!today.has(path) && stat(path) !== undefined),
  };
}
