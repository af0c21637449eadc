import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../../src/check/index.ts';
import { fence, GERMAN, makeSite, ORIGINAL, type Files } from './site.ts';

export function git(dir: string, args: string[], date = '2024-01-01') {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false'];
  const moment = `${date}T12:00:00Z`;
  const env = { ...process.env, GIT_AUTHOR_DATE: moment, GIT_COMMITTER_DATE: moment };
  return execFileSync('git', [...identity, ...args], { cwd: dir, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** A site whose folder, or a folder in it, is a Git repository. Commit n is made on day n of January 2024. */
export function makeRepository(folder = '.') {
  const site = makeSite({ [join(folder, '.keep')]: '' });
  const root = join(site.dir, folder);
  git(root, ['init', '--quiet', '--initial-branch=main']);
  const commits: { commit: string; date: string }[] = [];
  const repository = {
    ...site,
    commits,
    /** A file whose content is `null` is deleted. */
    commit(files: Record<string, Files[string] | null>) {
      for (const [name, content] of Object.entries(files)) {
        if (content === null) rmSync(join(site.dir, name));
        else site.write({ [name]: content });
      }
      const date = `2024-01-${String(commits.length + 1).padStart(2, '0')}`;
      git(root, ['add', '--all']);
      git(root, ['commit', '--quiet', '--allow-empty', '--message', date], date);
      commits.push({ commit: git(root, ['rev-parse', 'HEAD']), date });
      return repository;
    },
  };
  return repository;
}

/** A site whose original went through these versions, with a translation that came in after the last. */
export function withHistory(versions: string[], translation: string) {
  const site = makeRepository();
  for (const version of versions) site.commit({ [ORIGINAL]: version });
  return site.commit({ [GERMAN]: translation });
}

/** The translation after `--fix`, and why anything was left. */
export async function fixed(versions: string[], translation: string) {
  const site = withHistory(versions, translation);
  const { findings } = await site.check({ fix: true });
  return { text: site.read(GERMAN), why: findings.map(({ notFixedBecause }) => notFixedBecause).join() };
}

/** A page of one block after `--fix`. */
export const fixedBlock = async (language: string, original: string, translation: string) =>
  (await fixed([fence(language, original)], fence(language, translation))).text;

export const causes = (findings: Finding[]) =>
  findings.filter(({ severity }) => severity === 'error').map(({ cause, line }) => `${cause}@${line}`);
