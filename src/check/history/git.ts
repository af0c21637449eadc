import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { packageRoot } from '../../tutorial/package-root.ts';

/** A repository's config can name programs for these, and the checker runs nothing of the site. */
const SAFE_OPTIONS = ['--no-pager', '-c', 'core.fsmonitor=false', '-c', 'log.showSignature=false'];
const SAFE_ENVIRONMENT = {
  // A partial clone fetches what it lacks. Older versions of Git know only the second of these.
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: 'none',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
  GIT_FLUSH: '0',
};
/** Inside a hook, Git's variables point at the hook's repository, which need not be the original's. */
const USER_CONFIG = /^GIT_CONFIG_(?!PARAMETERS)/;

export function startGit(root: string, args: string[]): ChildProcessWithoutNullStreams {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_') || USER_CONFIG.test(name));
  const env = { ...Object.fromEntries(inherited), ...SAFE_ENVIRONMENT };
  // Windows looks for a program in the working directory first, so that must not be the site.
  const git = spawn('git', ['-C', root, ...SAFE_OPTIONS, ...args], { cwd: packageRoot(), env, windowsHide: true });
  git.stderr.resume();
  // If Git has ended, its exit code tells.
  git.stdin.on('error', () => {});
  return git;
}

export type GitFailure = 'no-git' | 'unreadable';

/** What a command prints. */
export function runGit(root: string, args: string[]): Promise<Buffer | GitFailure> {
  return new Promise((resolve) => {
    const git = startGit(root, args);
    const chunks: Buffer[] = [];
    git.stdin.end();
    git.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    git.on('error', () => resolve('no-git'));
    git.on('close', (status) => resolve(status === 0 ? Buffer.concat(chunks) : 'unreadable'));
  });
}
