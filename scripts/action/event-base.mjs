import { spawnSync } from 'node:child_process';

/**
 * The parts of GitHub's events that name a base.
 * @typedef {object} Event
 * @property {{ base: { ref: string, sha: string }, head: { sha: string } }} [pull_request]
 * @property {{ base_sha: string }} [merge_group]
 * @property {string} [before]
 * @property {string} [ref]
 * @property {{ default_branch: string }} [repository]
 */

const NO_COMMIT = /^0+$/;
const EVERYTHING = 'so old findings are reported too.';

/**
 * What a command prints, or nothing if it fails.
 * @param {string} dir
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function git(dir, ...args) {
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
  const { status, stdout } = spawnSync('git', ['-C', dir, ...args], { env, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * What the event's changes may be measured from, the best first.
 * @param {string} dir
 * @param {Event} event
 * @returns {string[]}
 */
function candidates(dir, { pull_request: request, merge_group: group, before, ref, repository }) {
  if (request) {
    // The event's own base can be older than the one that GitHub merged into.
    const isTrialMerge = git(dir, 'rev-parse', '--verify', 'HEAD^2') === request.head.sha;
    return isTrialMerge ? ['HEAD^1'] : [`origin/${request.base.ref}`, request.base.sha];
  }
  if (group) return [group.base_sha];
  if (!before || !ref?.startsWith('refs/heads/')) return [];
  // A new branch has no commit before it, and after a forced push that commit is gone.
  const trunk = repository?.default_branch;
  const isSideBranch = trunk !== undefined && ref !== `refs/heads/${trunk}`;
  return [...(NO_COMMIT.test(before) ? [] : [before]), ...(isSideBranch ? [`origin/${trunk}`] : [])];
}

/**
 * The commit that a pull request or a push started from. If the checkout hides it, a warning says so.
 * @param {string} dir
 * @param {Event} event
 * @returns {{ commit?: string, warning?: string }}
 */
export function baseOfEvent(dir, event) {
  const refs = candidates(dir, event);
  if (refs.length === 0) return {};
  const commit = refs.map((ref) => git(dir, 'merge-base', '--end-of-options', ref, 'HEAD')).find(Boolean);
  const lacksRequest = event.pull_request && commit && commit === git(dir, 'rev-parse', 'HEAD');
  if (lacksRequest)
    return {
      warning: `The checkout has none of the pull request's commits, ${EVERYTHING} Run this on \`pull_request\`.`,
    };
  if (commit) return { commit };
  const isShallow = git(dir, 'rev-parse', '--is-shallow-repository') === 'true';
  return {
    warning: isShallow
      ? `This shallow checkout lacks the commit to compare with, ${EVERYTHING} Give actions/checkout \`fetch-depth: 0\`.`
      : `Git did not find the commit to compare with, ${EVERYTHING} Name one with the input \`since\`.`,
  };
}
