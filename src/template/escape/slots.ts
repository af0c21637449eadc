import type { Declaration } from '../declaration.ts';
import { findPlaceholders, type Occurrence } from '../find-placeholders.ts';
import { addressEscaper } from './addresses.ts';
import { staysInDocument } from './documents.ts';
import { embeddedJsonEscaper } from './embedded-json.ts';
import { chain, never, variableName, verbatim, type Around, type Escaper } from './escaper.ts';
import type { Quoting } from './grammar.ts';
import { locate, swallower, type Layer, type Place } from './places.ts';
import type { Span } from './scanner.ts';

/** Text that is quoted as a whole, or not at all. Its span includes the author's quotes, and that of `text` does not. */
export interface Scalar extends Span {
  text: Span;
  quotings: Quoting[];
}

/** One round of escaping: for an address, for JSON in a string, or for a layer of the code. */
export interface Step {
  purpose: 'address' | 'json' | Layer;
  escape: (value: string, quoting?: Quoting) => string | undefined;
}

export interface Slot extends Occurrence {
  /** The language that the block says it is in. */
  fence: string;
  place: Place;
  /** From the inside out. */
  steps: Step[];
  scalar?: Scalar;
}

/** After one of these the value is the variable's whole name, which the author must have meant. */
const OPENS_VARIABLE = /^\$(env:|\{)?$/i;

/** Each placeholder in `code`, with the escaping that its place calls for. */
export function findSlots(code: string, language: string, declaration: Declaration): Slot[] {
  const occurrences = findPlaceholders(code, declaration, language);
  return locate(code, occurrences, language).map((place, index) => {
    const occurrence = occurrences[index] as Occurrence;
    const around = ({ before, after }: Layer): Around => ({ before, after, example: occurrence.placeholder.example });
    const [innermost] = place;
    const address = addressEscaper(innermost, innermost.stretch ? code.slice(0, occurrence.start) : '');
    const json = embeddedJsonEscaper(innermost);
    const steps: Step[] = [
      { purpose: 'address', escape: (value) => address(value, around(innermost)) },
      { purpose: 'json', escape: (value) => json(value, around(innermost)) },
    ];
    let scalar: Scalar | undefined;
    for (const layer of place) {
      const own = scalar ? undefined : scalarAt(layer, occurrence);
      scalar ??= own;
      steps.push({
        purpose: layer,
        escape: (value, quoting) => escaperOf(layer, own && quoting)(value, around(layer)),
      });
    }
    return { ...occurrence, fence: language, place, steps, scalar };
  });
}

export function escapeThrough(steps: Step[], value: string, quoting?: Quoting): string | undefined {
  return steps.reduce<string | undefined>((text, { escape }) => text && escape(text, quoting), value);
}

function escaperOf(layer: Layer, quoting?: Quoting): Escaper {
  const swallowing = swallower(layer);
  if (swallowing !== undefined) return OPENS_VARIABLE.test(swallowing) ? variableName : never;
  const { stretch, grammar, holes } = layer;
  return chain(
    stretch ? (quoting ?? stretch.region).escape : grammar.bare,
    stretch?.region.kind === 'document' ? staysInDocument(stretch) : verbatim,
    ...holes.flatMap(({ limit }) => limit ?? []),
  );
}

function scalarAt({ stretch, before, after, inBlock }: Layer, { placeholder }: Occurrence): Scalar | undefined {
  const quotings = stretch?.region.quotings?.(before + after, placeholder.example);
  if (!stretch || !quotings) return undefined;
  const text = { start: inBlock(stretch.start), end: inBlock(stretch.end) };
  return { start: inBlock(stretch.opening.index), end: inBlock(stretch.outerEnd), text, quotings };
}
