import { SLOT } from './escaper.ts';
import type { Grammar } from './grammar.ts';
import { knownLanguage, languageNamed } from './languages.ts';
import { scan, type Position, type Span, type Stretch } from './scanner.ts';

/** Where a value stands in one language. */
export interface Layer extends Position {
  language: string;
  grammar: Grammar;
  /** The text of the stretch on each side; outside one, that of the line. Placeholders in it are masked. */
  before: string;
  after: string;
  /** Where this language's code starts in the block. The stretch counts from there. */
  offset: number;
}

/** From the inside out: JSON in a here-document is JSON first, and then shell. */
export type Place = [Layer, ...Layer[]];

/** Says where each span, in order, stands. */
export function locate(code: string, spans: readonly Span[], language: string): Place[] {
  const mask = (text: string, { start, end }: Span): string =>
    text.slice(0, start) + SLOT.repeat(end - start) + text.slice(end);
  return spans.length > 0 ? locateIn(spans.reduce(mask, code), spans, language, 0) : [];
}

function locateIn(source: string, spans: readonly Span[], name: string, offset: number): Place[] {
  const named = languageNamed(name);
  const { language, grammar } = languageNamed(named.grammar.instead?.(source) ?? name);
  const code = grammar.prepare?.(source) ?? source;
  const positions = scan(code, spans, grammar);
  const lineAt = (index: number): Span => ({
    start: index === 0 ? 0 : code.lastIndexOf('\n', index - 1) + 1,
    end: `${code}\n`.indexOf('\n', index),
  });

  /** The places of a stretch's spans in the language that it holds. */
  function locateWithin(stretch: Stretch): Place[] {
    const text = code.slice(stretch.start, stretch.end);
    const line = lineAt(stretch.opening.index);
    const inner = stretch.region.languages?.(code.slice(line.start, line.end), text).find(knownLanguage);
    if (!inner) return [];
    const own = spans.filter((_, index) => positions[index]?.stretch === stretch);
    const shifted = own.map(({ start, end }) => ({ start: start - stretch.start, end: end - stretch.start }));
    return locateIn(text, shifted, inner, offset + stretch.start);
  }

  const within = new Map<Stretch | undefined, Place[]>();
  return positions.map((position, index) => {
    const { stretch } = position;
    const { start, end } = spans[index] as Span;
    const bounds = stretch ?? lineAt(start);
    const [before, after] = [code.slice(bounds.start, start), code.slice(end, bounds.end)];
    const layer = { ...position, language, grammar, before, after, offset };
    if (stretch && !within.has(stretch)) within.set(stretch, locateWithin(stretch));
    const inner = within.get(stretch)?.shift();
    return inner ? [...inner, layer] : [layer];
  });
}
