import { checkWholeSite } from './check-locales.ts';
import { openRun } from './check-page.ts';
import { checkPages } from './check-pages.ts';
import { findEarlier } from './check-since.ts';
import { countRecorded, toKnownFindings, type Known } from './filter/known-findings.ts';
import { readBaseline, updateBaseline } from './records/baseline.ts';
import { toResult, type FileResult } from './report/result.ts';
import { selectSite } from './site/site.ts';
import type { OtherThreads } from './threads.ts';
import type { CheckOptions, CheckResult } from './types.ts';

export async function checkSite(options: CheckOptions, others: OtherThreads): Promise<CheckResult> {
  const site = await selectSite(options);
  const baseline = readBaseline(site, options);
  const base = options.since === undefined ? undefined : await findEarlier(site, options.since, options);
  const known: Known = {
    baseline: options.updateBaseline ? 'all' : baseline,
    earlier: base?.earlier,
    unchanged: base?.unchanged,
  };
  const run = openRun(site, known, options);
  let files: FileResult[];
  try {
    const pages = await checkPages(run, known, options, others);
    const knownInSite = toKnownFindings({ baseline: known.baseline, earlier: await base?.inWholeSite(pages) });
    files = [...(await checkWholeSite({ ...run, known: knownInSite }, pages)), ...pages.flat()];
  } finally {
    await run.history.close();
  }
  const leftOut = files.flatMap(({ baselined }) => baselined);
  if (options.updateBaseline) await updateBaseline(site, options, baseline, leftOut);
  const since = base && {
    ref: options.since ?? '',
    commit: base.commit,
    earlier: leftOut.length - countRecorded(leftOut, baseline),
  };
  return toResult(site, files, options, since);
}
