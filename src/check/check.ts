import { checkTranslation, toFileResult } from './check-page.ts';
import { filterFindings } from './filter/filter.ts';
import { ALL_KNOWN, knownFrom } from './filter/known-findings.ts';
import { readDocument } from './read/document.ts';
import { readBaseline, updateBaseline } from './records/baseline.ts';
import { toResult } from './report/result.ts';
import { findInOriginal, findInSite, findInUnreadable } from './rules/run-rules.ts';
import { selectSite } from './site/site.ts';
import type { CheckOptions, CheckResult } from './types.ts';

/**
 * Checks a site's translations against their originals.
 * @throws InputError if the options or the config file are invalid, or no pages are found.
 */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const site = await selectSite(options);
  const baseline = readBaseline(site, options);
  const known = options.updateBaseline ? ALL_KNOWN : knownFrom(baseline);
  const files = findInSite(site).map((finding) => toFileResult(filterFindings([finding], known)));

  for (const [index, page] of site.pages.entries()) {
    const translations = [...page.translations].filter(([locale, file]) => file && site.locales.includes(locale));
    if (translations.length > 0 || site.declaration) {
      const original = readDocument(site, page.file, site.defaultLocale);
      if ('cause' in original) files.push(toFileResult(filterFindings(findInUnreadable(site, original), known)));
      else {
        files.push(toFileResult(filterFindings(await findInOriginal(site, original), known, original.page)));
        for (const translation of translations)
          files.push((await checkTranslation(site, original, translation, known, options.fix)).result);
      }
    }
    options.onProgress?.(index + 1, site.pages.length);
  }

  if (options.updateBaseline)
    await updateBaseline(
      site,
      options,
      baseline,
      files.flatMap(({ baselined }) => baselined),
    );
  return toResult(site, files);
}
