import { InputError } from '../template/input-error.ts';
import { checkWholeSite } from './check-locales.ts';
import { openRun } from './check-page.ts';
import { checkPages } from './check-pages.ts';
import { findEarlier } from './check-since.ts';
import { countRecorded, toKnownFindings, type Known } from './filter/known-findings.ts';
import { readBaseline, updateBaseline } from './records/baseline.ts';
import { toResult, type FileResult } from './report/result.ts';
import { unknownName } from './site/invalid-config.ts';
import { selectSite } from './site/site.ts';
import { CAUSES, type CheckOptions, type CheckResult } from './types.ts';

function validate({ fix, dryRun, updateBaseline, failOn, since }: CheckOptions): void {
  if (dryRun && !fix) throw new InputError('--dry-run shows what --fix would do: give both.');
  if (dryRun && updateBaseline)
    throw new InputError('--dry-run writes nothing, so it cannot go with --update-baseline.');
  if (since !== undefined && updateBaseline)
    throw new InputError('A baseline holds every finding, so --since cannot go with --update-baseline.');
  const unknown = failOn?.find((cause) => !CAUSES.includes(cause));
  if (unknown !== undefined) throw new InputError(unknownName('cause', unknown, CAUSES));
}

/**
 * Checks a site's translations against their originals.
 * @throws InputError if the options or the config file are invalid, or no pages are found.
 */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  validate(options);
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
    const pages = await checkPages(run, known, options);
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
