import { comparePages } from '../compare/compare-pages.ts';
import { isAfter } from '../history/history.ts';
import { alignPages } from '../pair/align-pages.ts';
import type { Draft, Rule, RuleFinding } from '../rules/rule.ts';
import type { Case } from './case.ts';
import type { EarlierPage } from './past.ts';
import { damaged, outdated, UNKNOWN, type Verdict } from './verdict.ts';

/** The rule is run again for each of these. */
const MAX_VERSIONS_TRIED = 12;
const TELLING_LINE = 15;

/** The last version without something that a translation lacks, if the translation is older and has never had it. */
async function versionBeforeGain({ past, ownPast }: Case, { lacks }: RuleFinding): Promise<EarlierPage | undefined> {
  if (lacks === undefined) return undefined;
  const has = (page: EarlierPage): boolean => page.document().page.text.includes(lacks);
  const before = past.pages.find((page) => !has(page));
  if (!before) return undefined;
  const { createdAt, pages } = await ownPast();
  return createdAt && isAfter(before.replacedAt, createdAt) && !pages.some(has) ? before : undefined;
}

/** Makes a function for findings that are not about a block's code. One is outdated if an earlier version gave none. */
export function otherFindingsJudge(inquiry: Case): (finding: RuleFinding) => Promise<Verdict> {
  const { site, translation, past } = inquiry;
  const known = new Map<EarlierPage, Map<Rule, Promise<Draft[]>>>();

  function draftsAgainst(page: EarlierPage, rule: Rule): Promise<Draft[]> {
    const byRule = known.get(page) ?? new Map<Rule, Promise<Draft[]>>();
    const drafts =
      byRule.get(rule) ??
      Promise.resolve(rule.translation?.(comparePages(alignPages(site, page.document(), translation))) ?? []);
    known.set(page, byRule.set(rule, drafts));
    return drafts;
  }

  return async (finding) => {
    const isSame = (draft: Draft): boolean =>
      draft.block ? draft.block === finding.block : draft.line === finding.line || draft.message === finding.message;
    const hadCounterpart = (page: EarlierPage): boolean => !finding.block || inquiry.pairsWith(page).has(finding.block);
    const wasFine = async (page: EarlierPage): Promise<boolean> =>
      hadCounterpart(page) && !(await draftsAgainst(page, finding.rule)).some(isSame);
    const { rule, block, originalBlock } = finding;
    const hadFenceLine = (page: EarlierPage): boolean => {
      const then = originalBlock && page.ancestors().get(originalBlock);
      return then !== undefined && then.info === block?.info;
    };
    const withOldFence = rule.concerns === 'fence line' ? past.pages.find(hadFenceLine) : undefined;
    if (withOldFence) return outdated(withOldFence.replacedBy);
    // A translation may have a line from a version that it is not like in other ways.
    const line = translation.page.lines[finding.line - 1]?.trim() ?? '';
    const isOldLine = line.length >= TELLING_LINE && !inquiry.original.page.text.includes(line);
    const source = isOldLine ? past.pages.find((page) => page.document().page.text.includes(line)) : undefined;
    for (const page of [...inquiry.closerPages().slice(0, MAX_VERSIONS_TRIED), source ?? []].flat()) {
      if (!(await wasFine(page))) continue;
      // The newest version that gave none, found by halving.
      let [faulty, fine] = [-1, past.pages.indexOf(page)];
      while (fine - faulty > 1) {
        const middle = (faulty + fine) >> 1;
        if (await wasFine(past.pages[middle] as EarlierPage)) fine = middle;
        else faulty = middle;
      }
      return outdated((past.pages[fine] as EarlierPage).replacedBy);
    }
    const before = await versionBeforeGain(inquiry, finding);
    if (before) return outdated(before.replacedBy, 'The original has gained this since the page was translated.');
    return past.gap ? UNKNOWN : damaged(rule.harm ? 'changes-code' : 'unexplained');
  };
}
