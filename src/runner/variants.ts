import { allChoices } from '../template/choices.ts';
import type { Choices, Declaration, Values } from '../template/declaration.ts';
import { cellsFor, type Cell } from '../template/outline.ts';
import { withExamples } from '../template/settings.ts';
import { loadTutorial, tutorialLocales, type Tutorial } from '../tutorial/load.ts';

/** The notebook that one reader gets. */
export interface Variant {
  locale: string;
  file: string;
  declaration: Declaration;
  /** Complete: what the reader left out has its example value. */
  values: Values;
  choices: Choices;
  cells: Cell[];
}

export interface Place {
  file: string;
  line: number;
}

export function variantOf(tutorial: Tutorial, locale: string, given: Values, choices: Choices): Variant {
  const { declaration, outline, file } = tutorial;
  const values = withExamples(declaration, given);
  return { locale, file, declaration, values, choices, cells: cellsFor(outline, declaration, values, choices) };
}

export function variantsOf(tutorial: Tutorial, locale: string, values: Values): Variant[] {
  return allChoices(tutorial.declaration).map((choices) => variantOf(tutorial, locale, values, choices));
}

/** Those of the bundled tutorial. */
export function allVariants(root: string, values: Values): Variant[] {
  return tutorialLocales(root).flatMap((locale) => variantsOf(loadTutorial(root, locale), locale, values));
}

/** Where a cell or an output block starts: in the page, or in one of its partials. */
export function placeOf(variant: Variant, { file, line }: { file?: string; line: number }): Place {
  return { file: file ?? variant.file, line };
}

/** Enough of the variants to reach every output block. */
export function coveringOutputs(variants: Variant[]): Variant[] {
  const reached = new Set<string>();
  return variants.filter(({ file, cells }) => {
    const before = reached.size;
    for (const { expected } of cells) if (expected) reached.add(`${expected.file ?? file}:${expected.line}`);
    return reached.size > before;
  });
}

export function describeChoices(choices: Choices): string {
  return Object.entries(choices)
    .map(([name, option]) => `${name}=${option}`)
    .join(' ');
}
