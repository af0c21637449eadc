import { comparePages, type PagePair } from './compare/compare-pages.ts';
import { filterFindings, type Filtered } from './filter/filter.ts';
import { entryFor, type KnownFindings } from './filter/known-findings.ts';
import { fixTranslation } from './fix/fix-translation.ts';
import { planFixes, type FixPlan } from './fix/plan-fixes.ts';
import { alignPages } from './pair/align-pages.ts';
import { readDocument, type Document } from './read/document.ts';
import { toFinding } from './report/finding.ts';
import type { FileResult } from './report/result.ts';
import { findInTranslation, findInUnreadable } from './rules/run-rules.ts';
import type { Site } from './site/site.ts';

export interface CheckedFile {
  /** Missing if the translation could not be read. */
  pair?: PagePair;
  result: FileResult;
}

interface CheckedPair {
  pair: PagePair;
  fixes: FixPlan;
  result: FileResult;
}

export function toFileResult({ shown, waived, baselined }: Filtered, fixes?: FixPlan): FileResult {
  const findings = shown.map((finding) => toFinding(finding, fixes?.has(finding) ?? false));
  return { findings, waived: waived.length, baselined: baselined.map(entryFor) };
}

/** Takes one translation down the line of stages. */
export async function checkPair(
  site: Site,
  original: Document,
  translation: Document,
  known: KnownFindings,
): Promise<CheckedPair> {
  const pair = comparePages(alignPages(site, original, translation));
  const findings = await findInTranslation(pair);
  const filtered = filterFindings(findings, known, translation.page, original.page);
  const fixes = planFixes(pair, filtered);
  return { pair, fixes, result: toFileResult(filtered, fixes) };
}

/** A mended block may pair up differently, and so bring another fix to light. */
const MAX_FIX_ROUNDS = 5;

export async function checkTranslation(
  site: Site,
  original: Document,
  [locale, file]: [string, string],
  known: KnownFindings,
  fix?: boolean,
): Promise<CheckedFile> {
  for (let [round, fixed] = [0, 0]; ; round++) {
    const translation = readDocument(site, file, locale, original);
    if ('cause' in translation)
      return { result: toFileResult(filterFindings(findInUnreadable(site, translation), known)) };
    const { pair, fixes, result } = await checkPair(site, original, translation, known);
    const mended = fix && round < MAX_FIX_ROUNDS ? await fixTranslation(pair, [...fixes.values()]) : 0;
    if (mended === 0) return { pair, result: { ...result, translation: { locale, blocks: pair.pairs.length, fixed } } };
    fixed += mended;
  }
}
