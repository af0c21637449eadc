import type { CodeBlock, Page } from '../../markdown/page.ts';
import type { Comparison } from '../compare/compare-code.ts';
import type { Draft } from '../rules/rule.ts';
import type { Cause, Commit, Harm } from '../types.ts';

/** The version of the original's block that a translated block follows, and how it departs from that. */
export interface Basis {
  block: CodeBlock;
  comparison: Comparison;
  /** The changes that localisation does not explain. */
  faults: Comparison['changes'];
  /** The names that the translation has changed throughout. */
  renamed: Map<string, string>;
  /** Set if it is an earlier version. */
  until?: Commit;
  /** The last version of the page that had it, with the block as it stood there. */
  earlierPlace?: { page: Page; block: CodeBlock };
}

export interface Verdict {
  cause: Cause;
  reason?: string;
  outdatedSince?: Commit;
  harm?: Harm;
  basis?: Basis;
  /** Where age or localisation explains some of a damaged block: the rest, which is all that is reported of it. */
  faults?: Draft[];
}

export const damaged = (harm: Harm, reason?: string): Verdict => ({ cause: 'damaged', harm, reason });
export const outdated = (since: Commit, reason?: string): Verdict => ({
  cause: 'outdated',
  outdatedSince: since,
  reason,
});
export const UNKNOWN: Verdict = { cause: 'unknown' };
