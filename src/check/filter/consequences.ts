import type { RuleFinding } from '../rules/rule.ts';

/** Rules whose findings often follow from another's. */
const CONSEQUENCES = new Set(['syntax-error', 'placeholder-undeclared', 'mdx-invalid']);

export interface ShownFinding extends RuleFinding {
  /** The language in which this slip also stops the block from parsing. */
  readonly breaks?: string;
  /** The baseline is from before its rule, so it is a warning that never fails the check. */
  readonly newerThanBaseline?: boolean;
}

/** One slip gives one finding: a consequence is dropped where an error on its line, or alone in its block, explains it. */
export function foldConsequences(findings: RuleFinding[]): ShownFinding[] {
  const slips = findings.filter(({ rule, severity }) => severity === 'error' && !CONSEQUENCES.has(rule.name));
  const byLine = new Map(slips.map((slip) => [slip.line, slip]));
  const alone = new Map<RuleFinding['block'], RuleFinding | undefined>();
  for (const slip of slips.filter(({ rule }) => rule.concerns === 'code'))
    alone.set(slip.block, alone.has(slip.block) || slip.actual?.includes('\n') ? undefined : slip);
  const slipBehind = ({ rule, line, block }: RuleFinding): RuleFinding | undefined =>
    CONSEQUENCES.has(rule.name) ? (byLine.get(line) ?? (block && alone.get(block))) : undefined;
  const broken = new Map(findings.filter(({ parser }) => parser).map((error) => [slipBehind(error), error.parser]));
  return findings
    .filter((finding) => !slipBehind(finding))
    .map((finding) => (broken.has(finding) ? { ...finding, breaks: broken.get(finding) } : finding));
}
