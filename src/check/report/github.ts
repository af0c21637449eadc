import { posix } from 'node:path';
import type { CheckResult } from '../types.ts';
import { adviceFor, excerpt, messageWithSource } from './excerpt.ts';
import { worstFirst } from './order.ts';
import { caveats, verdict } from './summary.ts';
import { printable } from './printable.ts';

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => printable(text).replace(/[%:,]/g, encodeURIComponent);

/** Workflow commands. GitHub wants paths from the repository's root, so `base` is the site's path from there. */
export function formatGithub(result: CheckResult, base: string): string {
  const { findings, summary } = result;
  // GitHub shows only the first few annotations of a step.
  const commands = worstFirst(findings).map((finding) => {
    const { cause, file, line, column, rule } = finding;
    const severity = cause && summary.failOn.includes(cause) ? 'error' : 'warning';
    const text = [messageWithSource(finding), ...excerpt(finding), adviceFor(finding)].join('\n');
    return `::${severity} file=${escapeProperty(posix.join(base, file))},line=${line},col=${column},title=${rule}::${escapeData(text)}`;
  });
  return `${[...commands, verdict(summary), ...caveats(result)].join('\n')}\n`;
}
