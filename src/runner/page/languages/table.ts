import { FENCE_LANGUAGES, interpreterOf, type Interpreter } from '../../../template/cell-languages.ts';
import { InputError } from '../../../template/input-error.ts';
import type { Cell } from '../../../template/outline.ts';
import { placeOf, type Variant } from '../../variants.ts';
import { findBash } from './bash.ts';
import type { PageLanguage } from './language.ts';
import { findNode } from './node.ts';
import { findPython } from './python.ts';

/** Each throws if its language cannot run here. */
const FINDERS: Record<Interpreter, () => PageLanguage> = { bash: findBash, python: findPython, node: findNode };

export type LanguageOf = (cell: Cell) => PageLanguage;

/** Finds what every cell needs, so that nothing has run when something turns out to be missing. */
export function findLanguages(variants: Variant[]): LanguageOf {
  if (process.platform === 'win32') throw new InputError('Cells run on Linux and macOS. On Windows, use WSL.');
  const found = new Map<Interpreter, PageLanguage>();
  const languageOf: LanguageOf = ({ language }) => {
    const name = interpreterOf(language);
    if (!name) throw new InputError(unsupported(language));
    const known = found.get(name) ?? FINDERS[name]();
    found.set(name, known);
    return known;
  };
  for (const variant of variants) {
    for (const cell of variant.cells) {
      try {
        languageOf(cell);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`${placeOf(variant, cell).file}:${cell.line - 1}: ${error.message}`);
      }
    }
  }
  return languageOf;
}

function unsupported(language: string): string {
  const known = Object.values(FENCE_LANGUAGES).map(([first]) => first);
  const cause = language ? `Cells in ${JSON.stringify(language)} cannot be run` : 'This cell names no language';
  return `${cause}. Use ${known.join(', ')} or console, or add no-run to its fence line.`;
}
