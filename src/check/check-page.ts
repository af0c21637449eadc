import { findCauses, judgeAlone, type Verdicts } from './cause/find-causes.ts';
import { readPast, type Past } from './cause/past.ts';
import { comparePages, type PagePair } from './compare/compare-pages.ts';
import { findUntranslated } from './compare/untranslated.ts';
import { filterFindings, type Filtered } from './filter/filter.ts';
import { entryFor } from './filter/fingerprint.ts';
import { withoutKnownFaults } from './filter/known-faults.ts';
import { toKnownFindings, type Known, type KnownFindings } from './filter/known-findings.ts';
import { applyFixes } from './fix/apply-fixes.ts';
import { planFixes, type FixPlan } from './fix/plan-fixes.ts';
import { openHistory, type History } from './history/history.ts';
import { alignPages } from './pair/align-pages.ts';
import { readDocument, toDocument, type Document } from './read/document.ts';
import { once } from './read/remember.ts';
import { toFindings } from './report/findings.ts';
import type { FileResult } from './report/result.ts';
import { factsOfOriginal, factsOfTranslation } from './rules/gather-facts.ts';
import type { RuleFinding } from './rules/rule.ts';
import { findInOriginal, findInTranslation, findInUnreadable } from './rules/run-rules.ts';
import type { Site } from './site/site.ts';
import type { CheckOptions } from './types.ts';

/** What all the pages of one check share. */
export interface Run {
  site: Site;
  history: History;
  known: KnownFindings;
  /** Whether `--fix` goes beyond damage, as it does by default. */
  updates?: boolean;
}

export const openRun = (site: Site, known: Known, { history, updates }: CheckOptions): Run => ({
  site,
  history: openHistory(site, history ?? site.config.history),
  known: toKnownFindings(known),
  updates,
});

/** An original, whose past is read at most once for all its translations. */
export interface Original {
  document: Document;
  past(): Promise<Past>;
}

export interface CheckedTranslation {
  result: FileResult;
  /** Both are missing if the translation could not be read. */
  pair?: PagePair;
  fixes?: FixPlan;
}

/** A mended block may pair up differently, and so bring another fix to light. */
const MAX_FIX_ROUNDS = 5;

function toFileResult({ shown, waived, baselined }: Filtered, verdicts: Verdicts, fixes?: FixPlan): FileResult {
  return { findings: toFindings(shown, verdicts, fixes), waived: waived.length, baselined: baselined.map(entryFor) };
}

/** For findings that rest on no comparison of two pages. */
export async function checkAlone(
  { known, history }: Run,
  findings: RuleFinding[],
  document?: Document,
  original?: Document,
): Promise<FileResult> {
  const filtered = await filterFindings(findings, known, document, original);
  const verdicts: Verdicts = new Map();
  for (const finding of filtered.shown)
    if (finding.severity === 'error') verdicts.set(finding, await judgeAlone(finding, history));
  return toFileResult(filtered, verdicts);
}

/** An original that nothing is compared with is read only for its links. */
export async function checkOriginal(
  run: Run,
  file: string,
  isCompared = true,
): Promise<{ result: FileResult; original?: Original }> {
  const { site, history } = run;
  const document = readDocument(site, file, site.defaultLocale);
  if ('obstacle' in document)
    return { result: await checkAlone(run, isCompared ? findInUnreadable(site, document) : []) };
  const findings = isCompared ? await findInOriginal(site, document) : [];
  const past = once(async () => readPast(site, document, await history.of(file, document.saved.text)));
  return {
    result: { ...(await checkAlone(run, findings, document)), facts: factsOfOriginal(site, document) },
    original: { document, past },
  };
}

/** Takes one translation down the line of stages. */
async function checkPair(
  { site, known, history, updates }: Run,
  original: Original,
  translation: Document,
): Promise<Required<CheckedTranslation>> {
  const pair = comparePages(alignPages(site, original.document, translation));
  const findings = await findInTranslation(pair);
  const filtered = await filterFindings(findings, known, translation, original.document, pair);
  const causes = await findCauses(pair, filtered.shown, original.past, history);
  const verdicts = withoutKnownFaults(causes, filtered.baselined);
  const restsOnHistory = [...verdicts.keys()].some(({ rule, slip }) => !rule.cause && !slip);
  const gap = restsOnHistory ? (await original.past()).gap : undefined;
  const fixes = await planFixes(pair, filtered, verdicts, updates);
  const checked = {
    locale: translation.locale,
    blocks: pair.pairs.length,
    fixed: 0,
    gap,
    isUntranslated: findUntranslated(pair).isWholePage,
  };
  const facts = findings.some(({ rule }) => rule.alone) ? undefined : factsOfTranslation(pair);
  return { pair, fixes, result: { ...toFileResult(filtered, verdicts, fixes), translation: checked, facts } };
}

export async function checkTranslation(
  run: Run,
  original: Original,
  file: string,
  locale: string,
): Promise<CheckedTranslation> {
  const translation = readDocument(run.site, file, locale, original.document);
  if ('obstacle' in translation) return { result: await checkAlone(run, findInUnreadable(run.site, translation)) };
  return checkPair(run, original, translation);
}

/** The translation with every fix applied, and what is then left to report. Nothing is written. */
export async function fixTranslation(
  run: Run,
  original: Original,
  checked: CheckedTranslation,
): Promise<CheckedTranslation> {
  let [latest, fixed] = [checked, 0];
  for (let round = 0; round < MAX_FIX_ROUNDS && latest.pair && latest.fixes; round++) {
    const { text, mended = 0 } = applyFixes(latest.pair, latest.fixes) ?? {};
    if (text === undefined) break;
    fixed += Math.min(mended, latest.result.findings.filter(({ fixable }) => fixable).length);
    const { file, locale, saved } = latest.pair.translation;
    latest = await checkPair(run, original, toDocument(run.site, file, locale, { ...saved, text }, original.document));
  }
  const { translation } = latest.result;
  return { ...latest, result: { ...latest.result, translation: translation && { ...translation, fixed } } };
}
