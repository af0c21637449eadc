import type { CheckResult } from '../types.ts';

/** Whether the command exits with 1. */
export function failsCheck({ summary, findings }: CheckResult, strict = false): boolean {
  const hasWarning = findings.some(({ severity, newerThanBaseline }) => severity === 'warning' && !newerThanBaseline);
  return summary.failing > 0 || (strict && hasWarning);
}
