import { isAboutCode, type Verdicts } from '../cause/find-causes.ts';
import type { Verdict } from '../cause/verdict.ts';
import type { ShownFinding } from '../filter/consequences.ts';
import type { FixPlan } from '../fix/plan-fixes.ts';
import type { Finding } from '../types.ts';
import { worstFirst } from './order.ts';
import { sinceWhen } from './wording.ts';

/** A file with more is damaged as a whole, and a longer list would say nothing new. */
export const MAX_FINDINGS_IN_FILE = 500;

const ADVICE = {
  outdated: 'Bring it up to date. `lockstep diff` shows what changed in the original.',
  localised: 'If that is meant, waive it with a `lockstep-ignore` comment, or run with `--fail-on damaged,outdated`.',
};

function messageOf({ message, breaks }: ShownFinding): string {
  return breaks ? `${message} This block is no longer valid ${breaks}.` : message;
}

function toFinding(finding: ShownFinding, verdict: Verdict | undefined, fix: ReturnType<FixPlan['get']>): Finding {
  const { rule, severity, locale, file, line, column, expected, actual, originalFile, originalLine, block } = finding;
  const { cause, reason, outdatedSince, harm } = (severity === 'error' && verdict) || {};
  const byCause = cause === 'outdated' || cause === 'localised' ? ADVICE[cause] : undefined;
  return {
    rule: rule.name,
    severity,
    locale,
    file,
    line,
    column,
    message: messageOf(finding),
    advice: finding.advice ?? byCause ?? rule.advice,
    ...(originalFile && originalLine ? { canonical: { file: originalFile, line: originalLine } } : {}),
    ...(expected && { expected }),
    ...(actual && { actual }),
    fixable: typeof fix === 'object',
    ...(typeof fix === 'string' && { notFixedBecause: fix }),
    ...(finding.newerThanBaseline && { newerThanBaseline: true }),
    ...(cause && { cause }),
    ...(reason && { reason }),
    ...(outdatedSince && { outdatedSince }),
    ...(harm && { harm }),
    ...(block && { block: { line: block.line, endLine: block.endLine } }),
  };
}

/** The damage in a block that is also old or localised, in place of all its differences from today's original. */
function faultsOf(finding: ShownFinding, { faults = [], basis }: Verdict, breaks?: string): ShownFinding[] {
  const earlier = basis?.until && ` The block follows the original as it was until ${sinceWhen(basis.until)}.`;
  return faults.map(({ message, line, column, expected, actual, originalLine }, index) => ({
    ...finding,
    ...{ line, column, expected, actual, breaks: index === 0 ? breaks : undefined },
    message: message + (earlier ?? ''),
    originalLine: earlier ? finding.originalBlock?.line : originalLine,
  }));
}

function capped(findings: Finding[]): Finding[] {
  if (findings.length <= MAX_FINDINGS_IN_FILE) return findings;
  const kept = worstFirst(findings).slice(0, MAX_FINDINGS_IN_FILE);
  const [last, omitted] = [kept.at(-1) as Finding, findings.length - kept.length];
  const message = `${last.message} The file has ${omitted} more findings, past the limit of ${MAX_FINDINGS_IN_FILE}.`;
  return kept.with(-1, { ...last, message, omitted });
}

/** One file's findings as the public gets them. */
export function toFindings(shown: ShownFinding[], verdicts: Verdicts, fixes?: FixPlan): Finding[] {
  const narrowed = new Set<Verdict>();
  const findings = shown.flatMap((finding) => {
    const verdict = verdicts.get(finding);
    if (!verdict?.faults || !isAboutCode(finding)) return toFinding(finding, verdict, fixes?.get(finding));
    if (narrowed.has(verdict)) return [];
    narrowed.add(verdict);
    const own = shown.filter((other) => verdicts.get(other) === verdict);
    const breaks = own.map(({ breaks, parser }) => breaks ?? parser).find(Boolean);
    return faultsOf(finding, verdict, breaks).map((fault) => toFinding(fault, verdict, fixes?.get(finding)));
  });
  return capped(findings);
}
