import { isDeepStrictEqual } from 'node:util';
import { allChoices } from '../../template/choices.ts';
import type { Choices, Values } from '../../template/declaration.ts';
import { InputError } from '../../template/input-error.ts';
import { declarationFor, partsFor } from '../../template/outline.ts';
import { renderCode } from '../../template/render.ts';
import { loadPage, type SitePage } from '../../tutorial/load-page.ts';
import type { Tutorial } from '../../tutorial/load.ts';
import type { Problem } from '../problems.ts';
import { variantOf, type Variant } from '../variants.ts';

/** Refuses a value that a cell cannot hold, since the cell would run with the placeholder's name in its place. */
export function pageVariant(tutorial: Tutorial, locale: string, values: Values, choices: Choices): Variant {
  const { outline, declaration, file } = tutorial;
  const variant = variantOf(tutorial, locale, values, choices);
  for (const part of partsFor(outline, declaration, choices)) {
    if (part.kind !== 'cell' || part.noRun) continue;
    const { text, ranges } = renderCode(part.code, part.language, variant.values, declarationFor(part, declaration));
    const gap = ranges.find(({ filled }) => !filled);
    if (!gap) continue;
    const line = part.line + text.slice(0, gap.start).split('\n').length - 1;
    throw new InputError(`${part.file ?? file}:${line}: The value of <${gap.name}> cannot be placed safely here.`);
  }
  return variant;
}

/** Every locale that has the page, with every combination of choices. The original and `first` come first. */
export function everyPageVariant(page: SitePage, values: Values, first: Choices): Variant[] {
  const combinations = [first, ...allChoices(page.declaration).filter((other) => !isDeepStrictEqual(other, first))];
  return [page.defaultLocale, ...[...page.translations.keys()].sort()].flatMap((locale) => {
    const tutorial = loadPage(page, locale);
    return combinations.map((choices) => pageVariant(tutorial, locale, values, choices));
  });
}

/** A translation that has lost all its cells must not pass for want of anything to fail. */
export function emptyTranslations(variants: Variant[]): Problem[] {
  const locales = new Set(variants.filter(({ cells }) => cells.length > 0).map(({ locale }) => locale));
  const message = 'This page has no cell to run, and it has some in other locales. Is cell= still on its fence lines?';
  return variants
    .filter(({ locale }) => !locales.has(locale))
    .map(({ file, locale }) => ({ kind: 'nothing-ran', file, line: 1, cell: '', locale, choices: {}, message }));
}
