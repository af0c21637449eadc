import { locate } from '../escape/places.ts';
import type { Span } from '../escape/scanner.ts';
import { findTags } from './tags.ts';
import { isTypeParameter } from './type-parameters.ts';

/** Of these names in angle brackets, in order, those that are neither a tag nor a type parameter. */
export function withoutLookalikes<T extends Span>(names: T[], code: string, language: string): T[] {
  if (names.length === 0) return names;
  const tags = findTags(code, language);
  const others = names.filter(({ start }) => !tags.has(start));
  const places = locate(code, others, language);
  return others.filter(({ start, end }, index) => {
    const before = code.slice(code.lastIndexOf('\n', start) + 1, start);
    const region = places[index]?.[0].stretch?.region;
    const within = region && (region.kind === 'comment' ? 'comment' : 'string');
    return !isTypeParameter(code.slice(start + 1, end - 1), before, language, within);
  });
}
