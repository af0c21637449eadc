// Machine translation puts spaces around signs: `font - size`, `/ etc / hosts`, `$ name`.
import type { SpaceMatters } from './traits.ts';

const isWord = (token: string): boolean => /^\w/.test(token);

/** A sign that joins words into one name or path. */
const around =
  (sign: string): SpaceMatters =>
  (previous, next) =>
    (previous === sign && isWord(next)) || (next === sign && isWord(previous));

export const aroundHyphen = around('-');
export const aroundSlash = around('/');

export const afterSigil: SpaceMatters = (previous, next) => (previous === '$' || previous === '@') && isWord(next);

export const afterSigilOrDashes: SpaceMatters = (previous, next) =>
  afterSigil(previous, next) || (previous === '--' && isWord(next));

export const betweenArguments: SpaceMatters = (previous, next) =>
  !/^[;{}()]$/.test(previous) && !/^[;{}()]$/.test(next);

export const inRecipe: SpaceMatters = (previous, next) =>
  previous === '-' || previous === '--' || aroundSlash(previous, next);

export const inStyleSheet: SpaceMatters = (previous, next) => {
  const inSelector = previous === '.' || (/^[.#[]$/.test(next) && /[\w)\]&]$/.test(previous));
  const beforeUnit = /^\d/.test(previous) && (isWord(next) || next === '%');
  return aroundHyphen(previous, next) || inSelector || beforeUnit;
};
