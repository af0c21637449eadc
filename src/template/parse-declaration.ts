import * as z from 'zod';
import { conditionProblem } from './condition-problem.ts';
import { declarationSchema } from './declaration-schema.ts';
import type { Declaration, Placeholder } from './declaration.ts';
import { InputError } from './input-error.ts';
import { suggest } from './nearest.ts';
import { routeProblems } from './route-problems.ts';
import { checkValue } from './validate.ts';

/** Turns the parsed YAML of a declaration into its checked form. */
export function parseDeclaration(data: unknown): Declaration {
  const parsed = declarationSchema.safeParse(data);
  if (!parsed.success) throw new InputError(z.prettifyError(parsed.error));
  const { pages, rules, placeholders, choices, derived, conflicts, presets } = parsed.data;

  const declaration: Declaration = {
    version: 1,
    ...(pages && { pages }),
    placeholders: Object.entries(placeholders).map(([name, entry]) => ({
      ...entry,
      name,
      rules: entry.rules.map((id) => {
        const found = Object.hasOwn(rules, id) ? rules[id] : undefined;
        if (!found) throw new InputError(`${name}: there is no rule "${id}". ${suggest(id, Object.keys(rules))}`);
        return { id, ...found };
      }),
    })),
    choices: Object.entries(choices).map(([name, { options, ...declared }]) => {
      const [first, ...rest] = Object.entries(options).map(([value, entry]) => ({ value, ...entry }));
      if (!first) throw new InputError(`${name}: a choice needs options.`);
      if (Object.hasOwn(placeholders, name)) throw new InputError(`${name} is both a choice and a placeholder.`);
      return { name, ...declared, options: [first, ...rest] };
    }),
    derived: Object.entries(derived).map(([name, options]) => ({
      name,
      options: Object.entries(options).map(([value, when]) => ({ value, when })),
    })),
    conflicts: Object.entries(conflicts).map(([id, entry]) => ({ id, ...entry })),
    presets: Object.entries(presets).map(([name, entry]) => ({ name, ...entry })),
  };
  const [problem] = routeProblems(declaration);
  if (problem) throw new InputError(problem);
  for (const entry of declaration.placeholders) assertConsistent(entry, declaration);
  return declaration;
}

function assertConsistent(entry: Placeholder, declaration: Declaration): void {
  for (const key of ['example', 'default'] as const) {
    const sample = entry[key];
    if (sample !== undefined && checkValue(entry, sample).value !== sample) {
      throw new InputError(`${entry.name}: its ${key} does not pass its own rules unchanged.`);
    }
  }
  if (entry.secret && entry.default !== undefined) throw new InputError(`${entry.name}: a secret has no default.`);
  const names = declaration.placeholders.map(({ name }) => name);
  const unknown = entry.rules.find(({ differsFrom }) => differsFrom && !names.includes(differsFrom))?.differsFrom;
  if (unknown) throw new InputError(`${entry.name}: there is no placeholder "${unknown}". ${suggest(unknown, names)}`);
  const problem = conditionProblem(entry.when, declaration);
  if (problem) throw new InputError(`${entry.name}: ${problem}`);
}
