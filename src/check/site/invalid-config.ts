import { InputError } from '../../template/input-error.ts';
import { nearest } from '../../template/nearest.ts';

export function unknownName(kind: string, name: string, valid: readonly string[]): string {
  const near = nearest(name, [...valid]);
  return `Unknown ${kind} "${name}". ${near ? `Did you mean "${near}"?` : `Valid are: ${valid.join(', ')}.`}`;
}

export const invalidConfig = (file: string, problems: string[]): InputError =>
  new InputError(`${file} is not a valid config file.\n  ${problems.join('\n  ')}`);
