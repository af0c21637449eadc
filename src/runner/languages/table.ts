import { InputError } from '../../template/input-error.ts';
import type { Cell } from '../../template/outline.ts';
import type { Preparation } from '../preparation.ts';
import { scala, sparkSql } from './in-jvm.ts';
import type { Language, LanguageLoader } from './language.ts';
import { loadPython } from './python.ts';

/** By the name that a fence gives it. */
const LANGUAGES = new Map<string, LanguageLoader>([
  ['python', loadPython],
  ['scala', async () => scala],
  ['sparksql', async () => sparkSql],
]);

export async function loadLanguage(name: string, preparation: Preparation): Promise<Language> {
  const load = LANGUAGES.get(name);
  if (load) return load(preparation);
  throw new InputError(
    `The runner runs no cells in ${JSON.stringify(name)}, only in ${[...LANGUAGES.keys()].join(', ')}.`,
  );
}

export function languagesOf(cells: Cell[]): string[] {
  return [...new Set(cells.map(({ language }) => language))];
}

/** Done before Spark is fetched or started, so that nobody waits for that only to hear of a missing tool. */
export async function prepareLanguages(cells: Cell[], preparation: Preparation): Promise<void> {
  for (const name of languagesOf(cells)) await loadLanguage(name, preparation);
}
