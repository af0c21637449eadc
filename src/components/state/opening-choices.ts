import { conflictIn, defaultChoices, firstVisitChoices, isOption } from '../../template/choices.ts';
import type { Choices, Conflict, Declaration, Preset } from '../../template/declaration.ts';

/** Choices that a preset leaves out stay as they are, unless they would conflict with it. */
export function withPreset(declaration: Declaration, choices: Choices, preset: Preset): Choices {
  const merged = { ...choices, ...preset.choices };
  return conflictIn(declaration, merged) ? { ...defaultChoices(declaration), ...preset.choices } : merged;
}

/** Ends a conflict by changing one choice, the last declared that can. */
function withoutConflict(declaration: Declaration, choices: Choices): Choices {
  const neighbours = Array.from(declaration.choices)
    .reverse()
    .flatMap(({ name, options }) => options.map(({ value }) => ({ ...choices, [name]: value })));
  return neighbours.find((neighbour) => !conflictIn(declaration, neighbour)) ?? defaultChoices(declaration);
}

/**
 * A reader's own choices. `stored` is `undefined` on a first visit. The first release stored only what differed from
 * the declared defaults, so those fill the gaps, and not the choices of a first visit.
 */
export function openingChoices(declaration: Declaration, stored?: Choices): { choices: Choices; mended?: Conflict } {
  if (!stored) return { choices: firstVisitChoices(declaration) };
  const known = Object.entries(stored).filter(([name, option]) => isOption(declaration, name, option));
  const choices = { ...defaultChoices(declaration), ...Object.fromEntries(known) };
  const mended = conflictIn(declaration, choices);
  return { choices: mended ? withoutConflict(declaration, choices) : choices, mended };
}
