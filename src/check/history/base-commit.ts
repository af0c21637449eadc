import { dirname } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { sitePath } from '../site/files.ts';
import { runGit } from './git.ts';
import { findRepositoryRoot } from './repository.ts';

const UNSHALLOW = 'Run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.';
/** `3f2a9c1`, which unlike `main` can mean only one repository. */
const COMMIT_ID = /^[\da-f]{7,64}$/;
/** `160000 commit <id>`, a submodule's line in a tree. */
const SUBMODULE = /^160000 commit ([\da-f]+)/;

/** What a command prints, or nothing if it fails. */
export async function askGit(root: string, args: string[]): Promise<string | undefined> {
  const printed = await runGit(root, args);
  if (printed === 'no-git') throw new InputError('--since needs Git, which is not installed. Install it.');
  return printed === 'unreadable' ? undefined : printed.toString();
}

async function commitNamed(root: string, ref: string): Promise<string | undefined> {
  // The suffix cannot go on every form of name: `:/mend` searches the messages.
  const id = await askGit(root, ['rev-parse', '--verify', '--quiet', ref]);
  return id && (await askGit(root, ['rev-parse', '--verify', '--quiet', `${id.trim()}^{commit}`]))?.trim();
}

async function isShallow(root: string): Promise<boolean> {
  const answer = await askGit(root, ['rev-parse', '--is-shallow-repository']);
  if (answer !== undefined) return answer.trim() === 'true';
  throw new InputError(`--since cannot read the Git repository in ${root}. \`git status\` there says why.`);
}

async function unknownRef(root: string, ref: string): Promise<InputError> {
  const problem = `--since found no branch, tag or commit "${ref}" in ${root}.`;
  if (await commitNamed(root, `origin/${ref}`)) return new InputError(`${problem} Did you mean "origin/${ref}"?`);
  if (await isShallow(root))
    return new InputError(`${problem} This is a shallow clone. ${UNSHALLOW} A clone of one branch must fetch it too.`);
  return new InputError(`${problem} Check its spelling, or get it with \`git fetch\`.`);
}

async function mergeBase(root: string, ref: string, commit: string): Promise<string> {
  const base = await askGit(root, ['merge-base', commit, 'HEAD']);
  if (base) return base.trim();
  const problem = `--since found no commit that HEAD shares with "${ref}" in ${root}.`;
  if (await isShallow(root)) throw new InputError(`${problem} This shallow clone ends before it. ${UNSHALLOW}`);
  throw new InputError(`${problem} Name the branch that this one started from.`);
}

/** The commit that a submodule was at, by the base of the repository round it. */
async function pinnedCommit(root: string, bases: Map<string, string>): Promise<string | undefined> {
  const outer = findRepositoryRoot(dirname(root)) ?? '';
  const base = bases.get(outer);
  const entry = base && (await askGit(outer, ['ls-tree', base, '--', sitePath(outer, root)]));
  const [, pinned] = SUBMODULE.exec(entry ?? '') ?? [];
  if (!pinned || (await commitNamed(root, pinned))) return pinned;
  throw new InputError(`--since needs the commit ${pinned} of the submodule ${root}. ${UNSHALLOW}`);
}

/**
 * The commit to compare with in each repository of a site, the one that `ref` is about first. A repository that does
 * not know `ref` is compared with its own HEAD. `translated` are those that hold translations.
 */
export async function findBaseCommits(
  roots: string[],
  translated: Set<string>,
  ref: string,
): Promise<Map<string, string>> {
  if (!ref.trim() || ref.startsWith('-'))
    throw new InputError(`--since takes a branch, tag or commit, such as origin/main, and "${ref}" is none.`);
  const [first] = roots;
  if (!first) throw new InputError('--since needs a Git repository, and the site is in none. Run it in a clone.');
  const bases = new Map<string, string>();
  const lacking: string[] = [];
  for (const root of roots) {
    const pinned = await pinnedCommit(root, bases);
    const commit = pinned ?? (await commitNamed(root, ref));
    if (commit) bases.set(root, pinned ?? (await mergeBase(root, ref, commit)));
    else lacking.push(root);
  }
  if (bases.size === 0) throw await unknownRef(first, ref);
  for (const root of lacking) {
    // Its new commits would otherwise pass unseen.
    const mayLackBranch = (await isShallow(root)) && translated.has(root) && !COMMIT_ID.test(ref);
    if (mayLackBranch) throw await unknownRef(root, ref);
    const head = await commitNamed(root, 'HEAD');
    if (head) bases.set(root, head);
  }
  return bases;
}
