import type picocolors from 'picocolors';
import { UNCOMMITTED } from '../history/history.ts';
import type { Commit, HistoryGap } from '../types.ts';

export type Colours = ReturnType<typeof picocolors.createColors>;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const sinceWhen = ({ commit, date }: Commit): string =>
  commit === UNCOMMITTED ? 'a change that is not committed yet' : `${date} (${commit.slice(0, 7)})`;

/** Why history was not read, and how to get it. */
export const HISTORY_ADVICE: Record<HistoryGap, string> = {
  'turned-off': 'History is turned off: leave out --no-history, and "history": false in the config file.',
  'no-git': "Git is not installed: install it, so that the original's history can be read.",
  'no-repository': 'The original is not in a Git repository: run this in a clone with its history.',
  untracked: 'Some originals are not committed, so they have no history: commit them.',
  shallow: 'This is a shallow clone: run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.',
  partial: 'This clone lacks old files, and the check fetches nothing: clone without --filter.',
  unreadable: "Git cannot read the original's repository, so there is no history: `git log` there says why.",
};
