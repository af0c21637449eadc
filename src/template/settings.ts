import { conflictIn, defaultChoices, isOption, withDerived } from './choices.ts';
import type { Choices, Declaration, Placeholder, Values } from './declaration.ts';
import { InputError } from './input-error.ts';
import { declaredChoice, declaredPlaceholder } from './lookup.ts';
import { suggest } from './nearest.ts';
import { acceptedValues, checkValue, isPlainTypo } from './validate.ts';

export interface Settings {
  values: Values;
  choices: Choices;
  warnings: string[];
}

export type SettingEntries = Record<string, string> | Iterable<readonly [string, string]>;

/** Checks named values and choices, in order: a later entry wins. No message repeats a secret. */
export function resolveSettings(declaration: Declaration, entries: SettingEntries): Settings {
  const { placeholders } = declaration;
  const inputs: Values = {};
  const choices = defaultChoices(declaration);

  for (const [name, input] of Symbol.iterator in entries ? entries : Object.entries(entries)) {
    const choice = declaredChoice(declaration, name);
    const placeholder = declaredPlaceholder(declaration, name);
    if (choice) {
      const options = choice.options.map(({ value }) => value);
      if (!isOption(declaration, name, input)) {
        throw new InputError(`${name} has no option ${JSON.stringify(input)}. ${suggest(input, options)}`);
      }
      choices[name] = input;
    } else if (placeholder) {
      const { problem, implied } = checkValue(placeholder, input);
      if (problem?.severity === 'error')
        throw new InputError(`Invalid ${describe(placeholder, input)}: ${problem.message}`);
      Object.assign(inputs, implied, { [name]: input });
    } else {
      const names = [...placeholders, ...declaration.choices].map((declared) => declared.name);
      throw new InputError(`There is no placeholder or choice ${JSON.stringify(name)}. ${suggest(name, names)}`);
    }
  }
  assertOffered(declaration, choices);
  const values = acceptedValues(declaration, inputs);
  const warnings = placeholders.flatMap((placeholder) => {
    const value = values[placeholder.name] ?? '';
    const { problem } = checkValue(placeholder, value, values);
    return problem ? [`${describe(placeholder, value)}: ${problem.message}`] : [];
  });
  return { values, choices, warnings };
}

function assertOffered(declaration: Declaration, choices: Choices): void {
  const conflict = conflictIn(declaration, choices);
  if (!conflict) return;
  const all = withDerived(declaration, choices);
  const names = Object.keys(conflict.when).map((name) => `${name}=${all[name]}`);
  throw new InputError(`${names.join(' and ')} cannot work together. ${conflict.message}`);
}

/** A preset's choices, as entries for `resolveSettings`. */
export function presetEntries({ presets }: Declaration, name: string): [string, string][] {
  const names = presets.map((preset) => preset.name);
  const preset = presets[names.indexOf(name)];
  if (!preset) throw new InputError(`There is no preset ${JSON.stringify(name)}. ${suggest(name, names)}`);
  return Object.entries(preset.choices);
}

function describe({ name, secret }: Placeholder, input: string): string {
  return secret || !isPlainTypo(input) ? name : `${name} ${JSON.stringify(input)}`;
}

export function withExamples(declaration: Declaration, values: Values): Values {
  return Object.fromEntries(
    declaration.placeholders.map((entry) => [entry.name, values[entry.name] ?? entry.default ?? entry.example]),
  );
}
