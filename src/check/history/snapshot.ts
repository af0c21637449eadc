import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { acceptedFile } from '../records/accepted.ts';
import { listFiles, PAGE_EXTENSION, sitePath, stat } from '../site/files.ts';
import type { Site, Snapshot } from '../site/site.ts';
import { findBaseCommits } from './base-commit.ts';
import { findChanges, type Changes } from './changed-files.ts';
import { findFormerNames, type FileState } from './moves.ts';
import { findRepositoryRoot } from './repository.ts';

/** A site's files at the merge base with another commit. All names are relative to the site. */
export interface Base extends Snapshot {
  commit: string;
  /** Whether one of today's files was different then, elsewhere, or not there. */
  hasChanged(file: string): boolean;
  /** The name under which the snapshot has one of today's files. A new file has none. */
  formerName(file: string): string | undefined;
  /** The pages whose names are no longer in use. */
  vanished: string[];
}

const STRINGS = /\.json$/;
const RECORD = 'accepted.txt';

/** The locale of each translated file. */
function localesOf({ pages, orphans }: Site): Map<string, string> {
  const paired = pages.flatMap(({ translations }) => [...translations].map(([locale, file]) => ({ locale, file })));
  return new Map([...paired, ...orphans].flatMap(({ file, locale }) => (file ? [[file, locale]] : [])));
}

/** The files other than pages that the rules read. */
function dataFiles(site: Site): string[] {
  const { dir, i18n, locales, declarationFile } = site;
  const strings = i18n ? listFiles(join(dir, i18n), STRINGS).map((name) => `${i18n}/${name}`) : [];
  const records = locales.map((locale) => acceptedFile(site, locale));
  return [...strings, ...records, declarationFile ?? []].flat().filter((file) => stat(join(dir, file)));
}

const mayBeOwn = (path: string): boolean =>
  PAGE_EXTENSION.test(path) || STRINGS.test(path) || basename(path) === RECORD;

/** A path with its links followed, as far as it exists. Git knows a file only by that. */
function realPath(path: string): string {
  return stat(path) ? realpathSync.native(path) : join(realPath(dirname(path)), basename(path));
}

export async function readBase(site: Site, ref: string): Promise<Base> {
  const dir = realPath(site.dir);
  const pathOf = (file: string): string => realPath(join(site.dir, file));
  const roots = new Map<string, string | undefined>();
  function rootOf(path: string): string {
    const folder = dirname(path);
    if (!roots.has(folder)) roots.set(folder, findRepositoryRoot(folder));
    return roots.get(folder) ?? '';
  }

  const [locales, data] = [localesOf(site), dataFiles(site)];
  const translations = [...locales.keys()];
  const files = [...translations, ...site.pages.map(({ file }) => file), ...data];
  const paths = new Map(files.map((file) => [file, pathOf(file)]));
  const names = new Map([...paths].map(([file, path]) => [path, file]));
  const nameOf = (path: string): string => names.get(path) ?? sitePath(dir, path);
  const commits = await findBaseCommits(
    [...new Set([findRepositoryRoot(dir) ?? '', ...[...names.keys()].map(rootOf)])].filter(Boolean),
    new Set(translations.map((file) => rootOf(paths.get(file) ?? ''))),
    ref,
  );
  const changes = new Map<string, Changes>();
  for (const [root, commit] of commits) {
    const own = [...names.keys()].filter((path) => rootOf(path) === root);
    changes.set(root, await findChanges(root, commit, own, mayBeOwn));
  }

  const all = (side: 'before' | 'after'): FileState[] => [...changes.values()].flatMap((own) => own[side]);
  const changed = new Set(all('after').map(({ file }) => file));
  const contents = new Map(all('before').map(({ file, content }) => [file, content]));
  // A file that is still there can have passed its content on only within its own locale.
  const mayBecome = (from: string, to: string): boolean =>
    !names.has(from) || locales.get(nameOf(from)) === locales.get(nameOf(to));
  const formerPaths = findFormerNames(all('before'), all('after'), mayBecome);
  // The rules look for a data file at its place, so it keeps its name. A page's links start where it was.
  const placed = new Set(data);
  const pathThen = (file: string): string => {
    const path = paths.get(file) ?? pathOf(file);
    return placed.has(file) ? (formerPaths.get(path) ?? path) : path;
  };
  return {
    commit: [...commits.values()][0] ?? '',
    hasChanged: (file) => changed.has(paths.get(file) ?? ''),
    formerName(file) {
      const path = paths.get(file) ?? '';
      const former = changed.has(path) ? formerPaths.get(path) : path;
      return former && (former === path || placed.has(file) ? file : nameOf(former));
    },
    vanished: [...contents.keys()].filter((path) => PAGE_EXTENSION.test(path) && !names.has(path)).map(nameOf),
    read: (file) => contents.get(pathThen(file)),
    has(file) {
      const path = pathThen(file);
      return changes.get(rootOf(path))?.had(path) ?? stat(path) !== undefined;
    },
  };
}
