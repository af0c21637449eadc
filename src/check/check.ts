import { InputError } from '../template/input-error.ts';
import { checkPage, checkWholeSite } from './check-locales.ts';
import { ALL_KNOWN, knownFrom } from './filter/known-findings.ts';
import { patchBetween, saveTranslation } from './fix/save.ts';
import { openHistory } from './history/history.ts';
import { readBaseline, updateBaseline } from './records/baseline.ts';
import { toResult, type FileResult } from './report/result.ts';
import { findInSite } from './rules/run-rules.ts';
import type { PageEntry } from './site/inventory.ts';
import { unknownName } from './site/invalid-config.ts';
import { selectSite } from './site/site.ts';
import { CAUSES, type CheckOptions, type CheckResult } from './types.ts';

function validate({ fix, dryRun, updateBaseline, failOn }: CheckOptions): void {
  if (dryRun && !fix) throw new InputError('--dry-run shows what --fix would do: give both.');
  if (dryRun && updateBaseline)
    throw new InputError('--dry-run writes nothing, so it cannot go with --update-baseline.');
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
  const history = openHistory(site, options.history ?? site.config.history);
  const run = { site, history, known: options.updateBaseline ? ALL_KNOWN : knownFrom(baseline) };
  let files: FileResult[];
  try {
    const pages = [];
    for (const page of site.pages) pages.push(await checkPage(run, page, options));
    files = [...(await checkWholeSite(run, pages)), ...pages.flat()];
  } finally {
    await history.close();
  }
  if (options.updateBaseline)
    await updateBaseline(
      site,
      options,
      baseline,
      files.flatMap(({ baselined }) => baselined),
    );
  return toResult(site, files, options);
}
