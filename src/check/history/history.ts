import { realpathSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { decodeText, EncodingError } from '../../markdown/decode.ts';
import { normaliseText } from '../../markdown/read-page.ts';
import { MAX_FILE_BYTES } from '../read/document.ts';
import { once } from '../read/remember.ts';
import { sitePath, stat } from '../site/files.ts';
import type { Site } from '../site/site.ts';
import type { Commit, HistoryGap } from '../types.ts';
import type { Edit } from './log.ts';
import { findRepositoryRoot, openRepository, stampOfRepository, type Repository } from './repository.ts';
import { openSharedGit, type SharedGit } from './shared-git.ts';

/** When a commit was made. Within one repository its place in the log tells, since many may share a second. */
export interface Moment extends Pick<Edit, 'age' | 'time'> {
  root: string;
}

export const isAfter = (one: Moment, other: Moment): boolean =>
  one.root === other.root ? one.age < other.age : one.time > other.time;

/** A file as it once was. */
export interface Version {
  content: Buffer;
  /** Empty if it was not Unicode text. */
  text(): string;
  replacedBy: Commit;
  replacedAt: Moment;
  /** Whether that commit edited many originals too, as a search and replace over the site does. */
  wasSwept(): boolean;
  /** What that commit made of it. On a branch, that need not be the next version in the list. */
  successor(): Version | undefined;
}

export interface FileHistory {
  /** The newest first. */
  versions: Version[];
  created?: Commit;
  createdAt?: Moment;
  /** Set if there may be more versions. */
  gap?: HistoryGap;
}

export interface History {
  /** `file` is relative to the site, and `text` is what it holds now. */
  of(file: string, text?: string): Promise<FileHistory>;
  /** Whether both files have their history in one repository. That takes no Git to tell. */
  holdsBoth(file: string, other: string): boolean;
  /** Text that is the same for as long as a file's history is. */
  stampOf(file: string): Promise<string>;
  close(): Promise<void>;
}

export const UNCOMMITTED = '0'.repeat(40);
/** The newest versions of a file are read up to this size in all. */
const MAX_HISTORY_BYTES = 60_000_000;
const PAGES_IN_SWEEP = 3;
const USUAL_EXTENSIONS = ['.md', '.mdx'];

function textOf(content: Buffer): string {
  try {
    return content.length > MAX_FILE_BYTES ? '' : decodeText(content).text;
  } catch (error) {
    if (error instanceof EncodingError) return '';
    throw error;
  }
}

/** Each content that the file has had, with the edit that ended it. A merge is not in the log, and may end one too. */
function contentsOf(edits: Edit[]): Map<string, Edit> {
  const replaced = new Set(edits.map(({ before }) => before));
  const contents = new Map<string, Edit>();
  edits.forEach((edit, index) => {
    const { before, after } = edit;
    const newer = edits[index - 1];
    if (after && newer && !replaced.has(after) && !contents.has(after)) contents.set(after, newer);
    if (before && !contents.has(before)) contents.set(before, edit);
  });
  return contents;
}

async function readVersions(repository: Repository, root: string, path: string, now: string): Promise<FileHistory> {
  const edits = await repository.editsOf(path);
  if (edits.length === 0) return { versions: [], gap: 'untracked' };
  const contents = [...contentsOf(edits)];
  const wanted = contents.slice(0, Math.ceil(MAX_HISTORY_BYTES / (now.length + 1000)));
  const [head, ...blobs] = await repository.blobs.read([`HEAD:${path}`, ...wanted.map(([id]) => id)]);

  const byId = new Map<string | undefined, Version>();
  wanted.forEach(([id, { commit, after, age, time }], index) => {
    const blob = blobs[index];
    if (blob)
      byId.set(id, {
        content: blob,
        text: once(() => textOf(blob)),
        replacedBy: commit,
        replacedAt: { root, age, time },
        wasSwept: () => repository.originalsEditedAt(age) >= PAGES_IN_SWEEP,
        successor: () => byId.get(after),
      });
  });
  const committed = head && textOf(head);
  const date = (stat(join(root, path))?.mtime ?? new Date()).toISOString().slice(0, 10);
  const uncommitted =
    head && committed !== undefined && committed !== now && normaliseText(committed) !== normaliseText(now)
      ? [
          {
            content: head,
            text: () => committed,
            replacedBy: { commit: UNCOMMITTED, date },
            replacedAt: { root, age: 0, time: Infinity },
            wasSwept: () => false,
            successor: () => undefined,
          },
        ]
      : [];
  const gap = repository.shallow ? 'shallow' : byId.size < wanted.length ? 'partial' : undefined;
  const { commit: created, age, time } = edits.at(-1) as Edit;
  return { versions: [...uncommitted, ...byId.values()], created, createdAt: { root, age, time }, gap };
}

/** The originals' earlier versions. Git is started when they are first asked for. */
export function openHistory(site: Site, wanted = true): History {
  const repositories = new Map<string, Promise<Repository | HistoryGap>>();

  const git = wanted ? openSharedGit() : undefined;

  function open(git: SharedGit, root: string): Promise<Repository | HistoryGap> {
    const base = realpathSync(site.dir);
    const translated = site.pages.flatMap(({ translations }) => [...translations.values()]);
    const translations = once(() => new Set(translated.map((file) => sitePath(root, join(base, file)))));
    const extensions = new Set([...USUAL_EXTENSIONS, ...site.pages.map(({ file }) => extname(file))]);
    // Translations have moved too, and their old paths still name the locale.
    const locales = new Set(site.locales.filter((locale) => !site.pages[0]?.file.split(/[/.]/).includes(locale)));
    const namesLocale = (path: string): boolean => path.split(/[/.]/).some((part) => locales.has(part));
    return openRepository(git, root, [...extensions], (path) => translations().has(path) || namesLocale(path));
  }

  async function locate(file: string): Promise<[Repository, root: string, path: string] | HistoryGap> {
    if (!git) return 'turned-off';
    const real = realpathSync(join(site.dir, file));
    const root = findRepositoryRoot(dirname(real));
    if (!root) return 'no-repository';
    const opening = repositories.get(root) ?? open(git, root);
    repositories.set(root, opening);
    const repository = await opening;
    return typeof repository === 'string' ? repository : [repository, root, sitePath(root, real)];
  }

  const folderOf = (file: string): string => dirname(realpathSync.native(join(site.dir, file)));
  const rootOf = (file: string): string | undefined => findRepositoryRoot(folderOf(file));

  const stamps = new Map<string, Promise<string>>();
  const byFolder = new Map<string, Promise<string>>();
  async function stampOfFolder(folder: string): Promise<string> {
    const root = findRepositoryRoot(folder);
    if (root && !stamps.has(root)) stamps.set(root, stampOfRepository(root));
    return (root && stamps.get(root)) || 'no-repository';
  }

  return {
    async stampOf(file) {
      if (!wanted) return 'turned-off';
      const folder = folderOf(file);
      if (!byFolder.has(folder)) byFolder.set(folder, stampOfFolder(folder));
      return byFolder.get(folder) as Promise<string>;
    },
    holdsBoth: (file, other) => wanted && rootOf(file) === rootOf(other),
    async of(file, text = '') {
      const place = await locate(file);
      return typeof place === 'string' ? { versions: [], gap: place } : readVersions(...place, text);
    },
    async close() {
      await git?.close();
      for (const repository of await Promise.all(repositories.values()))
        if (typeof repository !== 'string') repository.blobs.close();
    },
  };
}
