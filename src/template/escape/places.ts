import { commandsOf, isTranscript } from '../shell/transcript.ts';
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
  /** Turns an offset in this language's code, such as the stretch's, into one in the block. */
  inBlock: (offset: number) => number;
}

/** From the inside out: JSON in a here-document is JSON first, and then shell. */
export type Place = [Layer, ...Layer[]];

/** The part of a block that is in one language. */
interface Excerpt extends Pick<Layer, 'inBlock'> {
  code: string;
  spans: readonly Span[];
}

/** Says where each span, in order, stands. */
export function locate(source: string, spans: readonly Span[], name: string): Place[] {
  if (spans.length === 0) return [];
  const maskedWith = (sign: string): string =>
    spans.reduce((text, { start, end }) => text.slice(0, start) + sign.repeat(end - start) + text.slice(end), source);
  const block = { code: maskedWith(SLOT), spans, inBlock: (offset: number) => offset };
  const { language } = languageNamed(name);
  // A placeholder can be the user or the host in a prompt.
  const session = ['bash', 'console'].includes(language) ? maskedWith('x') : '';
  return isTranscript(session, language) ? locateInTranscript(block, commandsOf(session)) : locateIn(block, name);
}

/** Each line of `commands` is the end of that line of the block. */
function locateInTranscript(block: Excerpt, commands: string): Place[] {
  const commandLines = commands.split('\n');
  const offsets = Array.from(block.code.matchAll(/(?<=^|\n)[^\n]*/g)).flatMap(({ 0: line, index }, number) => {
    const { length } = commandLines[number] ?? '';
    return Array.from({ length: length + 1 }, (_, column) => index + line.length - length + column);
  });
  const isTyped = ({ start }: Span): boolean => offsets.includes(start);
  const typed = locateIn(
    {
      code: offsets.map((offset) => block.code.charAt(offset)).join(''),
      spans: block.spans.filter(isTyped).map((span) => shifted(span, span.start - offsets.indexOf(span.start))),
      inBlock: (offset) => offsets[offset] ?? block.code.length,
    },
    'bash',
  );
  const printed = locateIn(block, 'terminal-output');
  return block.spans.map((span, index) => (isTyped(span) ? typed.shift() : printed[index]) as Place);
}

const shifted = ({ start, end }: Span, by: number): Span => ({ start: start - by, end: end - by });

function locateIn({ code, spans, inBlock }: Excerpt, name: string): Place[] {
  const { language, grammar } = languageNamed(languageNamed(name).grammar.instead?.(code) ?? name);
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
    const excerpt = {
      code: text,
      spans: own.map((span) => shifted(span, stretch.start)),
      inBlock: (offset: number) => inBlock(stretch.start + offset),
    };
    return locateIn(excerpt, inner);
  }

  const within = new Map<Stretch | undefined, Place[]>();
  return positions.map((position, index) => {
    const { stretch } = position;
    const { start, end } = spans[index] as Span;
    const bounds = stretch ?? lineAt(start);
    const [before, after] = [code.slice(bounds.start, start), code.slice(end, bounds.end)];
    const layer = { ...position, language, grammar, before, after, inBlock };
    if (stretch && !within.has(stretch)) within.set(stretch, locateWithin(stretch));
    const inner = within.get(stretch)?.shift();
    return inner ? [...inner, layer] : [layer];
  });
}

/** The text before a value that would take in its first characters. */
export function swallower({ stretch, grammar, before, isTaken }: Layer): string | undefined {
  return isTaken ? before.slice(-1) : (stretch?.region ?? grammar).swallows?.exec(before)?.[0];
}
