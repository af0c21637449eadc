import type { Condition, Declaration } from './declaration.ts';
import { suggest } from './nearest.ts';

/** Says which name in a condition is not declared, if any. */
export function conditionProblem(condition: Condition, { choices, derived }: Declaration): string | undefined {
  const declared = [...choices, ...derived];
  const names = declared.map(({ name }) => name);
  for (const [name, wanted] of Object.entries(condition)) {
    const options = declared[names.indexOf(name)]?.options.map(({ value }) => value);
    if (!options) return `There is no choice "${name}". ${suggest(name, names)}`;
    const unknown = wanted.find((option) => !options.includes(option));
    if (unknown !== undefined) return `The choice "${name}" has no option "${unknown}". ${suggest(unknown, options)}`;
  }
  return undefined;
}
