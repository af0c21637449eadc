import type { Choices, Condition, Conflict, Declaration, Preset } from './declaration.ts';
import { declaredChoice } from './lookup.ts';

export function applies(condition: Condition, choices: Choices): boolean {
  return Object.entries(condition).every(([name, options]) => options.includes(choices[name] ?? ''));
}

export function defaultChoices(declaration: Declaration): Choices {
  return Object.fromEntries(declaration.choices.map(({ name, options }) => [name, options[0].value]));
}

/** The choices with what follows from them, which is what a condition is tested against. It is never stored. */
export function withDerived({ derived }: Declaration, choices: Choices): Choices {
  const found = derived.map(({ name, options }) => [name, options.find(({ when }) => applies(when, choices))?.value]);
  return { ...choices, ...Object.fromEntries(found) };
}

export function conflictIn(declaration: Declaration, choices: Choices): Conflict | undefined {
  const all = withDerived(declaration, choices);
  return declaration.conflicts.find(({ when }) => applies(when, all));
}

/** Every combination that is offered, the defaults first. A choice that changes nothing there has its default. */
export function allChoices(declaration: Declaration): Choices[] {
  const every = declaration.choices.reduce<Choices[]>(
    (combinations, { name, options }) =>
      combinations.flatMap((choices) => options.map(({ value }) => ({ ...choices, [name]: value }))),
    [{}],
  );
  const isRepeat = (choices: Choices): boolean =>
    declaration.choices.some(
      ({ name, options, when }) =>
        choices[name] !== options[0].value && !applies(when, withDerived(declaration, choices)),
    );
  return every.filter((choices) => !isRepeat(choices) && !conflictIn(declaration, choices));
}

/** The choices of a reader who has stored nothing. */
export function firstVisitChoices(declaration: Declaration): Choices {
  return { ...defaultChoices(declaration), ...declaration.presets.find(({ firstVisit }) => firstVisit)?.choices };
}

export function presetOf({ presets }: Declaration, choices: Choices): Preset | undefined {
  return presets.find((preset) => Object.entries(preset.choices).every(([name, option]) => choices[name] === option));
}

/** The condition that a cell has by its language alone. */
export function cellCondition({ choices }: Declaration, language: string): Condition {
  const picker = choices.find(
    ({ picksCells, options }) => picksCells && options.some(({ value }) => value === language),
  );
  return picker ? { [picker.name]: [language] } : {};
}

/** Whether no reader can meet both conditions. */
export function areExclusive(one: Condition, other: Condition): boolean {
  return Object.values(both(one, other)).some((options) => options.length === 0);
}

export function isOption(declaration: Declaration, name: string, value: unknown): value is string {
  const choice = declaredChoice(declaration, name);
  return choice?.options.some((option) => option.value === value) ?? false;
}

/** Splits an attribute such as `load="synapse jdbc"` into its names. */
export function splitNames(list: string): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

export function parseCondition(attributes: Record<string, string>): Condition {
  return Object.fromEntries(Object.entries(attributes).map(([name, list]) => [name, splitNames(list)]));
}

/** The condition that holds where both do. */
export function both(outer: Condition, inner: Condition): Condition {
  const narrowed = Object.entries(inner).map(([name, options]): [string, string[]] => [
    name,
    options.filter((option) => outer[name]?.includes(option) ?? true),
  ]);
  return { ...outer, ...Object.fromEntries(narrowed) };
}
