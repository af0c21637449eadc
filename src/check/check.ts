import { InputError } from '../template/input-error.ts';
import { checkAlone, checkOriginal, checkTranslation, fixTranslation, type Run } from './check-page.ts';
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

async function checkPage(run: Run, page: PageEntry, { fix, dryRun }: CheckOptions): Promise<FileResult[]> {
  const { site } = run;
  const translations = [...page.translations].filter(([locale, file]) => file && site.locales.includes(locale));
  if (translations.length === 0 && !site.declaration) return [];
  const { result, original } = await checkOriginal(run, page.file);
  if (!original) return [result];
  const results = [result];
  for (const [locale, file] of translations) {
    const checked = await checkTranslation(run, original, file, locale);
    const fixed = fix ? await fixTranslation(run, original, checked) : checked;
    const [before, after] = [checked.pair?.translation, fixed.pair?.translation];
    if (!before || !after || before === after) results.push(checked.result);
    else if (dryRun) results.push({ ...checked.result, patch: patchBetween(before, after) });
    else {
      await saveTranslation(site, after);
      results.push(fixed.result);
    }
  }
  return results;
}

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
  const files: FileResult[] = [];
  try {
    for (const finding of findInSite(site)) files.push(await checkAlone(run, [finding]));
    for (const [index, page] of site.pages.entries()) {
      files.push(...(await checkPage(run, page, options)));
      options.onProgress?.(index + 1, site.pages.length);
    }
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
