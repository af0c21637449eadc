import type { Draft } from './rule.ts';

/** A translation's findings, without those that the original has too and that are reported there. */
export function notInherited(ours: Draft[], findTheirs: () => Draft[]): Draft[] {
  const theirs = new Set(ours.length > 0 ? findTheirs().map(({ message }) => message) : []);
  return ours.filter(({ message }) => !theirs.has(message));
}
