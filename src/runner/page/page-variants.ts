import { isDeepStrictEqual } from 'node:util';
import { allChoices } from '../../template/choices.ts';
import type { Choices, Values } from '../../template/declaration.ts';
import { InputError } from '../../template/input-error.ts';
import { declarationFor, partsFor, type Part } from '../../template/outline.ts';
import { renderCode } from '../../template/render.ts';
import { loadPage, type SitePage } from '../../tutorial/load-page.ts';
import type { Tutorial } from '../../tutorial/load.ts';
import type { Problem } from '../problems.ts';
import { variantOf, type Variant } from '../variants.ts';

/** Refuses a value that a cell cannot hold, since the cell would run with the placeholder's name in its place. */
export function pageVariant(tutorial: Tutorial, locale: string, values: Values, choices: Choices): Variant {
  const { outline, declaration, file } = tutorial;
  const variant = variantOf(tutorial, locale, values, choices);
  const parts = partsFor(outline, declaration, choices);
  assertOneOutputEach(parts, file);
  for (const part of parts) {
    if (part.kind !== 'cell' || part.noRun) continue;
    const { text, ranges } = renderCode(part.code, part.language, variant.values, declarationFor(part, declaration));
    const gap = ranges.find(({ filled }) => !filled);
    if (!gap) continue;
    const line = part.line + text.slice(0, gap.start).split('\n').length - 1;
    throw new InputError(`${part.file ?? file}:${line}: The value of <${gap.name}> cannot be placed safely here.`);
  }
  return variant;
}

/** Only a cell's first output block is compared, so a second could go wrong unseen. */
function assertOneOutputEach(parts: Part[], page: string): void {
  const withOutput = new Set<string>();
  for (const part of parts) {
    if (part.kind === 'cell') withOutput.delete(part.id);
    if (part.kind !== 'output') continue;
    if (withOutput.has(part.cell)) {
      throw new InputError(
        `${part.file ?? page}:${part.line - 1}: The cell "${part.cell}" already has an output block. ` +
          'Join the two, or take output= off one.',
      );
    }
    withOutput.add(part.cell);
  }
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
