import { groupBy } from '../read/group-by.ts';
import { CAUSES, HARMS, type Finding } from '../types.ts';

/** Code that differs is likelier to be broken than a block that is missing or extra. */
const WHOLE_BLOCK_RULES = ['block-extra', 'block-missing'];

function rankOf({ cause, harm, rule }: Finding): number {
  if (cause === 'damaged') return HARMS.indexOf(harm ?? 'unexplained') + (WHOLE_BLOCK_RULES.indexOf(rule) + 1) / 10;
  return HARMS.length + (cause === 'unknown' ? 0 : cause ? CAUSES.indexOf(cause) : CAUSES.length);
}

/** Damage by its harm, then errors that may be damage, the other errors, and warnings. */
export const worstFirst = (findings: Finding[]): Finding[] =>
  findings.toSorted((one, other) => rankOf(one) - rankOf(other));

/** A finding that is about no block of the page stands alone. */
export const byBlock = (findings: Finding[]): [Finding, ...Finding[]][] =>
  groupBy(
    findings,
    ({ locale, file, block, line, rule, canonical, message }) =>
      `${locale} ${file} ${block ? block.line : `${line} ${rule} ${canonical?.line} ${message}`}`,
  );

export const byPage = (findings: Finding[]): [Finding, ...Finding[]][] =>
  groupBy(findings, ({ locale, file }) => `${locale} ${file}`);
