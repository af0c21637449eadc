import { parse, YAMLError } from 'yaml';
import type { Declaration } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import { parseDeclaration } from '../template/parse-declaration.ts';
import { readText } from './read-text.ts';

export const DEFAULT_DECLARATION_PATH = 'docs/lockstep.yaml';

export const readDeclaration = (file: string): Declaration => toDeclaration(readText(file), file);

export function toDeclaration(text: string, file: string): Declaration {
  try {
    return parseDeclaration(parse(text));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof YAMLError)) throw error;
    throw new InputError(`${file} is not a valid declaration.\n${error.message}`);
  }
}
