import type { CodeBlock } from '../../markdown/page.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { History } from '../history/history.ts';
import { blockExtra } from '../rules/block-extra.ts';
import { blockMissing } from '../rules/block-missing.ts';
import { fenceBroken } from '../rules/fence-broken.ts';
import { fileUnreadable } from '../rules/file-unreadable.ts';
import { pageMissing } from '../rules/page-missing.ts';
import type { RuleFinding } from '../rules/rule.ts';
import { syntaxError } from '../rules/syntax-error.ts';
import { openCase } from './case.ts';
import { judgeBlock } from './changed-block.ts';
import { judgeMissing } from './missing-block.ts';
import { otherFindingsJudge } from './other-findings.ts';
import type { Past } from './past.ts';
import { damaged, outdated, UNKNOWN, type Verdict } from './verdict.ts';

export type Verdicts = Map<RuleFinding, Verdict>;

export const isAboutCode = ({ rule }: RuleFinding): boolean =>
  rule.concerns === 'code' || rule === blockExtra || rule === syntaxError;

/** The verdict on an error that no history could explain. */
function plainVerdict({ rule }: RuleFinding): Verdict {
  if (rule.cause === 'localised') return { cause: rule.cause };
  if (rule.harm) return damaged(rule.harm);
  if (rule === fenceBroken || rule === fileUnreadable) return damaged('breaks-page');
  return damaged(rule === syntaxError ? 'breaks-code' : rule.cause ? 'changes-code' : 'unexplained');
}

/** The verdict on an error that rests on no comparison of two pages. A missing page is one that came later. */
export async function judgeAlone(finding: RuleFinding, history: History): Promise<Verdict> {
  if (finding.rule !== pageMissing) return plainVerdict(finding);
  const { created, gap } = await history.of(finding.file);
  return created && !gap ? outdated(created, 'The original has gained this page.') : UNKNOWN;
}

/** A verdict for each error. The errors in one block's code share theirs. */
export async function findCauses(
  pair: PagePair,
  findings: RuleFinding[],
  readPast: () => Promise<Past>,
  history: History,
): Promise<Verdicts> {
  // A site may have made a rule a warning, and still want it fixed.
  const errors = findings.filter(({ severity, rule }) => severity === 'error' || rule.concerns === 'code');
  const verdicts: Verdicts = new Map(
    errors.filter(({ rule, slip }) => rule.cause ?? slip).map((error) => [error, plainVerdict(error)]),
  );
  if (verdicts.size === errors.length) return verdicts;

  const inquiry = openCase(pair, await readPast(), history);
  const judgeOther = otherFindingsJudge(inquiry);
  const byBlock = new Map<CodeBlock, Verdict>();
  const judge = async (error: RuleFinding): Promise<Verdict> => {
    const { rule, block, originalBlock } = error;
    if (rule === blockMissing && originalBlock) return judgeMissing(inquiry, originalBlock);
    if (!block || !isAboutCode(error)) return judgeOther(error);
    const verdict = byBlock.get(block) ?? (await judgeBlock(inquiry, block, originalBlock));
    byBlock.set(block, verdict);
    return verdict;
  };
  for (const error of errors) if (!verdicts.has(error)) verdicts.set(error, await judge(error));
  return verdicts;
}
