import { createHash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { listFiles, PAGE_EXTENSION, sitePath, stat } from '../site/files.ts';
import type { Site, Snapshot } from '../site/site.ts';
import { BlobReader } from './blob-reader.ts';
import { runGit } from './git.ts';
import { findRepositoryRoot } from './repository.ts';

/** A site's files at the merge base with another commit. */
export interface Base extends Snapshot {
  commit: string;
  /** The files that were different then, or not there. */
  changed: Set<string>;
  /** The names of the pages that have been deleted since. */
  deleted: Set<string>;
}

/** The ids of a commit's files and folders, by today's paths. */
interface Tree {
  commit: string;
  ids: Map<string, string>;
  /** What HEAD has. Anything else on disk may be made by a build. */
  tracked: Map<string, string>;
}

const TREE_ENTRY = /\d+ \w+ ([\da-f]+)\t([^\0]*)\0/g;
const RENAMING = /R\d*\0([^\0]*)\0([^\0]*)\0/g;

async function output(root: string, args: string[]): Promise<string | undefined> {
  const printed = await runGit(root, args);
  if (printed === 'no-git') throw new InputError('--since needs Git, which is not installed.');
  return typeof printed === 'string' ? undefined : printed.toString();
}

async function readTree(root: string, ref: string): Promise<Tree | undefined> {
  const commit = (await output(root, ['merge-base', '--end-of-options', ref, 'HEAD']))?.trim();
  if (!commit) return undefined;
  const list = async (name: string): Promise<Map<string, string>> => {
    const entries = (await output(root, ['ls-tree', '-r', '-t', '-z', '--full-tree', name])) ?? '';
    return new Map([...entries.matchAll(TREE_ENTRY)].map(([, id = '', path = '']) => [path, id]));
  };
  const renamings = output(root, [
    'diff-tree',
    '-r',
    '-z',
    '-M',
    '--no-ext-diff',
    '--no-textconv',
    '--name-status',
    '--diff-filter=R',
    commit,
    'HEAD',
  ]);
  const [ids, tracked] = await Promise.all([list(commit), list('HEAD')]);
  for (const [, from = '', to = ''] of ((await renamings) ?? '').matchAll(RENAMING)) ids.set(to, ids.get(from) ?? '');
  return { commit, ids, tracked };
}

/** The id that Git would give a file. Asking Git would run the filters that the repository's config names. */
const idOf = (content: Buffer, like: string): string =>
  createHash(like.length > 40 ? 'sha256' : 'sha1')
    .update(`blob ${content.length}\0`)
    .update(content)
    .digest('hex');

const withoutReturns = (content: Buffer): string => content.toString('latin1').replaceAll('\r\n', '\n');

function filesOf({ dir, i18n, pages, orphans }: Site): string[] {
  const strings = i18n ? listFiles(join(dir, i18n), /\.json$/).map((name) => `${i18n}/${name}`) : [];
  const own = [
    ...pages.flatMap(({ file, translations }) => [file, ...translations.values()]),
    ...orphans.map(({ file }) => file),
  ];
  return [...own, ...strings].filter(Boolean);
}

/** In a repository of the site that has no such commit, nothing counts as changed. */
export async function readBase(site: Site, ref: string): Promise<Base> {
  const dir = realpathSync(site.dir);
  const roots = new Map<string, string | undefined>();
  const rootOf = (file: string): string | undefined => {
    const folder = dirname(join(dir, file));
    if (!roots.has(folder)) roots.set(folder, findRepositoryRoot(folder));
    return roots.get(folder);
  };
  const files = filesOf(site);
  const trees = new Map<string | undefined, Tree>();
  const [changed, contents] = [new Set<string>(), new Map<string, Buffer>()];
  for (const root of new Set(files.flatMap((file) => rootOf(file) ?? []))) {
    const tree = await readTree(root, ref);
    if (!tree) continue;
    trees.set(root, tree);
    const blobs = new BlobReader(root);
    for (const file of files.filter((own) => rootOf(own) === root)) {
      const [id, now] = [tree.ids.get(sitePath(root, join(dir, file))), readFileSync(join(dir, file))];
      if (id && id === idOf(now, id)) continue;
      const [then] = id ? await blobs.read([id]) : [];
      if (then && withoutReturns(then) === withoutReturns(now)) continue;
      changed.add(file);
      if (then) contents.set(file, then);
    }
    blobs.close();
  }
  const [first] = trees.values();
  if (!first)
    throw new InputError(
      `--since found no commit that HEAD shares with "${ref}". Run it in a Git repository that has that branch, tag or commit; a shallow clone needs \`git fetch --unshallow\`, or \`fetch-depth: 0\`.`,
    );
  const gone = [...trees].flatMap(([root = '', { ids }]) =>
    [...ids.keys()].filter((path) => PAGE_EXTENSION.test(path) && !stat(join(root, path))),
  );
  return {
    commit: first.commit,
    changed,
    deleted: new Set(gone.map((path) => posix.basename(path))),
    read: (file) => contents.get(file),
    has(file) {
      if (changed.has(file)) return contents.has(file);
      const [root = dir, tree] = [rootOf(file), trees.get(rootOf(file))];
      const path = sitePath(root, join(dir, file));
      return Boolean(tree?.ids.has(path)) || (!tree?.tracked.has(path) && stat(join(dir, file)) !== undefined);
    },
  };
}

/** The site as it was at the base. */
export function siteAt(site: Site, base: Base): Site {
  const pages = site.pages
    .filter(({ file }) => base.has(file))
    .map(({ file, translations }) => ({
      file,
      translations: new Map([...translations].filter(([, own]) => !own || base.has(own))),
    }));
  const orphans = site.orphans.filter(({ file }) => base.has(file) && !base.deleted.has(posix.basename(file)));
  return { ...site, pages, orphans, snapshot: base };
}
