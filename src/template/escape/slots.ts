import type { Declaration } from '../declaration.ts';
import { findPlaceholders, type Occurrence } from '../find-placeholders.ts';
import { addressEscaper } from './addresses.ts';
import { chain, type Escaper } from './escaper.ts';
import { grammarFor } from './grammars.ts';
import { locate } from './scanner.ts';

export interface Slot extends Occurrence {
  escape: Escaper;
}

/** Each placeholder in `code`, with the escaping that its place calls for. */
export function findSlots(code: string, language: string, declaration: Declaration): Slot[] {
  const occurrences = findPlaceholders(code, declaration, language);
  const grammar = grammarFor(language);
  const places = locate(code, occurrences, grammar);
  return occurrences.map((occurrence, index) => {
    const { region, before = '', blocked } = places[index] ?? {};
    const [after = ''] = code.slice(occurrence.end).split('\n', 1);
    const outer = region?.escape ?? grammar.bare({ before, after, example: occurrence.placeholder.example });
    const inner = addressEscaper(before, after, region ? code.slice(0, occurrence.start) : '');
    return { ...occurrence, escape: blocked ?? chain(inner, outer) };
  });
}
