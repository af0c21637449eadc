import { prismId } from './regions/load-prism.ts';
import { LANGUAGES } from './table.ts';
import type { Traits } from './traits.ts';

const TRAITS = new Map(Object.entries(LANGUAGES));
const NO_TRAITS: Traits = {};
/** Prism takes some of these names, such as `xml`, for other languages' aliases. */
const OWN_NAMES = new Map(
  [...TRAITS].flatMap(([id, { aliases }]) => (aliases ? [id, ...aliases].map((name) => [name, id] as const) : [])),
);

/** One name for all spellings of a fence's language. A name that nobody knows stays as it is, in lower case. */
export function languageId(written: string): string {
  const name = written.toLowerCase();
  return OWN_NAMES.get(name) ?? prismId(name) ?? name;
}

export const traitsOf = (id: string): Traits => TRAITS.get(id) ?? NO_TRAITS;

export function areRelated(one: string, other: string): boolean {
  const { family } = traitsOf(one);
  return family !== undefined && family === traitsOf(other).family;
}

export const isKnown = (id: string): boolean => prismId(id) !== undefined || OWN_NAMES.has(id);

/** Whether code under one fence language can be held to the grammar of another. A fence with none may hold anything. */
export function mayShareGrammar(written: string, otherWritten: string): boolean {
  const [one, other] = [languageId(written), languageId(otherWritten)];
  const namesOther = other === 'diff' || traitsOf(other).parser !== undefined;
  return one === other || areRelated(one, other) || !namesOther;
}
