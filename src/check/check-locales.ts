import { setImmediate } from 'node:timers/promises';
import { checkAlone, checkOriginal, checkTranslation, fixTranslation, type Original, type Run } from './check-page.ts';
import { patchBetween, saveTranslation } from './fix/save.ts';
import { readSaved, toDocument, type Document } from './read/document.ts';
import { groupBy } from './read/group-by.ts';
import { forgetAll } from './read/remember.ts';
import type { FileResult } from './report/result.ts';
import type { PageFacts, TranslationFacts, OriginalFacts } from './rules/facts.ts';
import { findAcrossPages, findInSite } from './rules/run-rules.ts';
import type { PageEntry } from './site/inventory.ts';
import { translationsOf, type Site } from './site/site.ts';
import type { CheckOptions } from './types.ts';

async function resultOf(
  run: Run,
  original: Original,
  [locale, file]: [locale: string, file: string],
  { fix, dryRun }: CheckOptions,
): Promise<FileResult> {
  const checked = await checkTranslation(run, original, file, locale);
  const fixed = fix ? await fixTranslation(run, original, checked) : checked;
  const [before, after] = [checked.pair?.translation, fixed.pair?.translation];
  if (!before || !after || before === after) return checked.result;
  if (dryRun) return { ...checked.result, patch: patchBetween(before, after) };
  await saveTranslation(run.site, after);
  return fixed.result;
}

/** The results for an original and then each of its translations that is not in `skipped`. */
export async function checkPage(
  run: Run,
  page: PageEntry,
  options: CheckOptions,
  skipped: string[] = [],
): Promise<FileResult[]> {
  const { site } = run;
  const translations = translationsOf(site, page);
  forgetAll();
  const { result, original } = await checkOriginal(
    run,
    page.file,
    translations.length > 0 || site.declaration !== undefined,
  );
  if (!original) return [result];
  const results: Promise<FileResult>[] = [];
  for (const translation of translations.filter(([, file]) => !skipped.includes(file))) {
    const pending = resultOf(run, original, translation, options);
    results.push(pending);
    // While one translation waits for Git, the next is compared. Pages are written one at a time.
    await (options.fix ? pending : Promise.race([pending, setImmediate()]));
  }
  return [result, ...(await Promise.all(results))];
}

/** The findings that belong to no one pair of pages. `pages` has the results of `checkPage`. */
export async function checkWholeSite(run: Run, pages: FileResult[][]): Promise<FileResult[]> {
  const { site } = run;
  const facts = pages.flatMap(([original, ...translations]): PageFacts[] =>
    original?.facts
      ? [
          {
            ...(original.facts as OriginalFacts),
            translations: translations.flatMap(({ facts }) => (facts as TranslationFacts) ?? []),
          },
        ]
      : [],
  );
  const results: FileResult[] = [];
  for (const finding of findInSite(site)) results.push(await checkAlone(run, [finding]));
  for (const findings of groupBy(findAcrossPages(site, facts), ({ file }) => file)) {
    const [{ file, locale, originalFile }] = findings;
    results.push(
      await checkAlone(
        run,
        findings,
        withWaivers(site, file, locale),
        originalFile ? withWaivers(site, originalFile, site.defaultLocale) : undefined,
      ),
    );
  }
  return results;
}

/** A page, if it has a waiver and so is worth reading again. */
function withWaivers(site: Site, file: string, locale: string): Document | undefined {
  const saved = readSaved(site, file, locale);
  return 'text' in saved && saved.text.includes('lockstep-ignore') ? toDocument(site, file, locale, saved) : undefined;
}
