import { groupsByKey } from '../read/group-by.ts';
import { once } from '../read/remember.ts';
import { stemOf } from '../site/inventory.ts';
import type { BlobReader } from './blob-reader.ts';
import type { Edit, Log } from './log.ts';

/** The share of lines that a new file must have from one that was deleted with it, and from one that stayed. */
const ALIKE_IF_MOVED = 0.25;
const ALIKE_IF_COPIED = 0.6;
const MAX_MOVE_CANDIDATES = 60;
const MAX_COPY_CANDIDATES = 12;
const MAX_SPLIT_CANDIDATES = 6;
const MAX_MOVES = 30;

/** The `03-` of `03-setup.md`, which changes whenever pages are reordered. */
const PLACE_IN_ORDER = /^\d+[._-](?=\D)/;

const nameOf = (path: string): string => stemOf(path.slice(path.lastIndexOf('/') + 1)).replace(PLACE_IN_ORDER, '');
const partsOf = (path: string): string[] => stemOf(path).split(/[/_.-]/);

/** The edits whose paths are most like one. Pages named `index.md` differ only in their folders. */
function likeliest(edits: Edit[], path: string, most: number): Edit[] {
  if (edits.length <= most) return edits;
  const [name, parts] = [nameOf(path), partsOf(path)];
  const scoreOf = ({ path: other }: Edit): number =>
    (other.includes(`/${name}.`) ? parts.length : 0) +
    parts.filter((part) => other.includes(part)).length -
    other.length / 1000;
  const scored = edits.map((edit) => ({ edit, score: scoreOf(edit) }));
  return scored
    .sort((one, other) => other.score - one.score)
    .slice(0, most)
    .map(({ edit }) => edit);
}

/** Lines are only compared, so their bytes need no decoding. */
function linesOf(content: Buffer | undefined): Set<string> {
  const lines = new Set<string>();
  for (const line of content?.toString('latin1').split('\n') ?? []) if (/\w/.test(line)) lines.add(line.trim());
  return lines;
}

/** A file as it was when another came into being. */
interface Source {
  path: string;
  content: string;
  least: number;
  /** It stayed, and the new file may be only a part of it. */
  isSplit?: boolean;
}

interface EditIndex {
  /** By the commit's place in the log. */
  deletions(): Map<number, Edit[]>;
  changes(): Map<number, Edit[]>;
  byContent(): Map<string | undefined, Edit[]>;
  /** The edits that made a file, by its name. */
  byName(): Map<string, Edit[]>;
  /** The names of the files that each commit made. */
  newNames(): Map<number, Set<string>>;
}

function indexEdits(edits: Edit[]): EditIndex {
  const [deleted, created] = [edits.filter(({ after }) => !after), edits.filter(({ before }) => !before)];
  return {
    deletions: once(() => groupsByKey(deleted, ({ age }) => age)),
    changes: once(() =>
      groupsByKey(
        edits.filter(({ before, after }) => before && after),
        ({ age }) => age,
      ),
    ),
    byContent: once(() => groupsByKey(edits, ({ after }) => after)),
    byName: once(() => groupsByKey(created, ({ path }) => nameOf(path))),
    newNames: once(() => {
      const names = new Map<number, Set<string>>();
      for (const { age, path } of created) names.set(age, (names.get(age) ?? new Set<string>()).add(nameOf(path)));
      return names;
    }),
  };
}

/**
 * Makes a function that gives a file's edits, with those of the files that it was renamed, moved, copied or split from.
 * Git's own search for renames would compare every file of every commit, and misses copies and heavy rewrites.
 */
export function lineageFinder(
  log: Log,
  blobs: BlobReader,
  isTranslation: (path: string) => boolean,
): (path: string) => Promise<Edit[]> {
  const editsWhere = (isWanted: (path: string) => boolean): Edit[] =>
    [...log].flatMap(([path, edits]) => (isWanted(path) ? edits : []));
  const originals = once(() => indexEdits(editsWhere((path) => !isTranslation(path))));
  const translations = once(() => indexEdits(editsWhere(isTranslation)));

  async function findSourceIn(
    { deletions, changes, byContent, byName, newNames }: EditIndex,
    { path, age, after = '' }: Edit,
  ): Promise<string | undefined> {
    const deleted = deletions().get(age) ?? [];
    const isEarlier = (edit: Edit): boolean => edit.age > age && edit.path !== path;
    const same =
      likeliest(
        deleted.filter(({ before }) => before === after),
        path,
        1,
      )[0] ?? likeliest(byContent().get(after)?.filter(isEarlier) ?? [], path, 1)[0];
    if (same) return same.path;

    // A deleted file whose name is that of another new one has most likely become that one.
    const isUnclaimed = (edit: Edit): boolean =>
      nameOf(edit.path) === nameOf(path) || !newNames().get(age)?.has(nameOf(edit.path));
    const moved = likeliest(deleted.filter(isUnclaimed), path, MAX_MOVE_CANDIDATES).map((edit): Source => ({
      path: edit.path,
      content: edit.before ?? '',
      least: ALIKE_IF_MOVED,
    }));
    const namesakes = likeliest(byName().get(nameOf(path))?.filter(isEarlier) ?? [], path, MAX_COPY_CANDIDATES);
    const copied = namesakes.map((namesake): Source => {
      const last = log.get(namesake.path)?.find(isEarlier);
      return { path: namesake.path, content: last?.after ?? last?.before ?? '', least: ALIKE_IF_COPIED };
    });
    const split = likeliest(changes().get(age) ?? [], path, MAX_SPLIT_CANDIDATES).map((edit): Source => ({
      path: edit.path,
      content: edit.before ?? '',
      least: ALIKE_IF_COPIED,
      isSplit: true,
    }));
    const sources = [...moved, ...copied, ...split];
    if (sources.length === 0) return undefined;
    const [own = new Set<string>(), ...others] = (
      await blobs.read([after, ...sources.map(({ content }) => content)])
    ).map(linesOf);
    const scored = sources.map((source, index) => {
      const lines = [...(others[index] ?? [])];
      const shared = lines.filter((line) => own.has(line)).length;
      const share = (2 * shared) / (own.size + lines.length);
      return { path: source.path, share, fits: (source.isSplit ? shared / own.size : share) >= source.least };
    });
    return scored.filter(({ fits }) => fits).sort((one, other) => other.share - one.share)[0]?.path;
  }

  /** A translation may have been moved like any page, or begun as a copy of its original. */
  const findSource = async (edit: Edit): Promise<string | undefined> =>
    (isTranslation(edit.path) ? await findSourceIn(translations(), edit) : undefined) ??
    findSourceIn(originals(), edit);

  return async (path) => {
    const edits = new Set<Edit>();
    const pending = [{ path, age: 0 }];
    for (let next, moves = 0; (next = pending.shift()) && moves < MAX_MOVES; moves++) {
      for (const edit of log.get(next.path) ?? []) {
        if (edit.age < next.age || edits.has(edit)) continue;
        edits.add(edit);
        const source = edit.before ? undefined : await findSource(edit);
        if (source) pending.push({ path: source, age: edit.age });
      }
    }
    return [...edits].sort((one, other) => one.age - other.age);
  };
}
