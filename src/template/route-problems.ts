import { conflictIn, defaultChoices } from './choices.ts';
import { conditionProblem } from './condition-problem.ts';
import type { Condition, Declaration, Derived, Preset } from './declaration.ts';

function derivedProblem({ name, options }: Derived, declaration: Declaration): string | undefined {
  const isTaken = [...declaration.choices, ...declaration.placeholders].some((other) => other.name === name);
  if (isTaken) return 'A choice or a placeholder has this name too.';
  const last = options.at(-1);
  if (!last || Object.keys(last.when).length > 0)
    return 'Its last option must have the condition {}, which always holds.';
  const choicesAlone = { ...declaration, derived: [] };
  return options.map(({ when }) => conditionProblem(when, choicesAlone)).find(Boolean);
}

function presetProblem({ choices, firstVisit, name }: Preset, declaration: Declaration): string | undefined {
  const asCondition: Condition = Object.fromEntries(Object.entries(choices).map(([key, option]) => [key, [option]]));
  const first = declaration.presets.find((preset) => preset.firstVisit);
  if (firstVisit && first?.name !== name) return `Only one preset can have firstVisit, and "${first?.name}" has it.`;
  return (
    conditionProblem(asCondition, { ...declaration, derived: [] }) ??
    conflictIn(declaration, { ...defaultChoices(declaration), ...choices })?.message
  );
}

/** What is wrong with a declaration's choices, derived choices, conflicts and presets, each after its name. */
export function routeProblems(declaration: Declaration): string[] {
  const { choices, derived, conflicts, presets } = declaration;
  const clash = conflictIn(declaration, defaultChoices(declaration));
  const found = [
    ...derived.map((entry) => [entry.name, derivedProblem(entry, declaration)]),
    ...choices.map(({ name, when }) => [name, conditionProblem(when, declaration)]),
    ...conflicts.map(({ id, when }) => [id, conditionProblem(when, declaration)]),
    [clash?.id, clash && 'It rules out the default options.'],
    ...presets.map((preset) => [preset.name, presetProblem(preset, declaration)]),
  ];
  return found.flatMap(([name, problem]) => (problem ? `${name}: ${problem}` : []));
}
