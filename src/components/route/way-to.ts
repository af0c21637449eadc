import { applies, conflictIn, presetOf, withDerived } from '../../template/choices.ts';
import type { Choices, Condition, Declaration } from '../../template/declaration.ts';

export interface Way {
  choices: Choices;
  /** In the reader's words: the preset that these choices make, or else the options that change. */
  label: string;
}

/** The offered choices that meet a condition with the fewest changes. Among equals, a preset wins. */
export function wayTo(declaration: Declaration, condition: Condition, from: Choices): Way | undefined {
  const changedOptions = (choices: Choices): string[] =>
    declaration.choices.flatMap(({ name, options }) =>
      options.filter(({ value }) => value === choices[name] && value !== from[name]).map(({ label }) => label),
    );
  const newPreset = (choices: Choices): string | undefined => {
    const preset = presetOf(declaration, choices);
    return preset === presetOf(declaration, from) ? undefined : preset?.label;
  };
  const cost = (choices: Choices): number => changedOptions(choices).length - (newPreset(choices) ? 0.5 : 0);
  const [choices] = declaration.choices
    .reduce<Choices[]>(
      (all, { name, options }) => all.flatMap((some) => options.map(({ value }) => ({ ...some, [name]: value }))),
      [{}],
    )
    .filter((some) => applies(condition, withDerived(declaration, some)) && !conflictIn(declaration, some))
    .sort((one, other) => cost(one) - cost(other));
  return choices && { choices, label: newPreset(choices) ?? changedOptions(choices).join(', ') };
}
