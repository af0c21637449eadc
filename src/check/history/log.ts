import type { Commit } from '../types.ts';
import type { GitFailure } from './git.ts';
import type { SharedGit } from './shared-git.ts';

/** What one commit did to one file. */
export interface Edit {
  path: string;
  commit: Commit;
  /** The commit's place in the log, in which the newest is first. */
  age: number;
  /** In seconds. */
  time: number;
  /** The ids of the file's content. A new file has none before, and a deleted one none after. */
  before?: string;
  after?: string;
}

/** Each file's edits, the newest first. */
export type Log = Map<string, Edit[]>;

/** The flags also overrule whatever the repository's config says of a log's form, and of programs that make diffs. */
const LOG_COMMAND = [
  ...['log', '-z', '--raw', '--root', '--no-abbrev', '--no-renames', '--no-merges', '--no-follow', '--date-order'],
  ...['--no-ext-diff', '--no-textconv', '--no-show-signature', '--no-notes', '--no-color', '--no-relative'],
  // Otherwise Git compares each commit with its parent twice, the first time only to see whether to show it.
  ...['--sparse', '--full-history'],
  ...['--encoding=UTF-8', '--format=%H %cs %ct', 'HEAD', '--'],
];
/** A commit's line, or `:100644 100644 <before> <after> M` and a path. */
const ENTRY = /([\da-f]{40,64}) (\d{4}-\d\d-\d\d) (-?\d+)\0|:\d+ \d+ ([\da-f]+) ([\da-f]+) \w+\0([^\0]*)\0/g;
const NO_CONTENT = /^0+$/;

/** The edits to every file of the repository that has one of the extensions, since pages move between folders. */
export async function readLog(git: SharedGit, root: string, extensions: string[]): Promise<Log | GitFailure> {
  const output = await git.run(root, [...LOG_COMMAND, ...extensions.map((extension) => `*${extension}`)]);
  if (typeof output === 'string') return output;
  const log: Log = new Map();
  const content = (id = ''): string | undefined => (NO_CONTENT.test(id) ? undefined : id);
  let [commit, age, time] = [{ commit: '', date: '' }, 0, 0];
  for (const entry of output.toString().matchAll(ENTRY)) {
    const { 1: id, 2: date = '', 3: seconds, 4: before, 5: after, 6: written = '' } = entry;
    if (id) [commit, age, time] = [{ commit: id, date }, age + 1, Number(seconds)];
    else {
      const edit = { path: written, commit, age, time, before: content(before), after: content(after) };
      if (!log.get(written)?.push(edit)) log.set(written, [edit]);
    }
  }
  return log;
}
