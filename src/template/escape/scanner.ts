import { SLOT } from './escaper.ts';
import type { Grammar, Hole, Region } from './grammar.ts';

export interface Span {
  start: number;
  end: number;
}

/** A region as it occurs in code. Its span is that of the text between its delimiters. */
export interface Stretch extends Span {
  region: Region;
  opening: RegExpExecArray;
  close: RegExp;
  /** Where the closing delimiter ends. */
  outerEnd: number;
}

export interface Position {
  stretch?: Stretch;
  /** What the enclosing string, or shell word, says up to here once its quotes and escapes are read. */
  said: string;
  /** An escape sequence or a delimiter took the span's first character. */
  isTaken: boolean;
  /** The holes that it lies in. */
  holes: Hole[];
}

/** A stretch, a hole in one, or the code at the top. */
interface Frame {
  stretch?: Stretch;
  hole?: Hole;
  depth: number;
  said: string;
}

/** Walks `code` once and says where each span, in order, stands. */
export function scan(code: string, spans: readonly Span[], grammar: Grammar): Position[] {
  const positions: Position[] = [];
  const top: Frame = { depth: 0, said: '' };
  const stack: Frame[] = [];
  const waitingDocuments: Stretch[] = [];
  let at = 0;
  // A region can open and close without taking a character, and must not do so for ever.
  let emptyAt = -1;

  function take(pattern: RegExp | undefined): RegExpExecArray | null {
    if (!pattern) return null;
    pattern.lastIndex = at;
    const match = pattern.exec(code);
    if (match) at += match[0].length;
    return match;
  }

  function enter(stretch: Stretch, said = ''): void {
    stretch.start = at;
    stack.push({ stretch, depth: 0, said });
  }

  function openRegion(frame: Frame, regions: Region[] = []): boolean {
    for (const region of at === emptyAt ? [] : regions) {
      const opening = region.isTopLevel && frame !== top ? null : take(region.open);
      if (!opening) continue;
      const close = region.close instanceof RegExp ? region.close : region.close(opening);
      const stretch = { region, opening, close, start: at, end: code.length, outerEnd: code.length };
      if (region.kind === 'document') waitingDocuments.push(stretch);
      else enter(stretch, grammar.joinsStrings ? frame.said : '');
      return true;
    }
    return false;
  }

  function closeRegion({ stretch, said }: Frame): boolean {
    const closing = take(stretch?.close);
    if (!stretch || !closing) return false;
    [stretch.end, stretch.outerEnd] = [closing.index, at];
    if (at === stretch.opening.index) emptyAt = at;
    stack.pop();
    if (grammar.joinsStrings && !stretch.region.kind) (stack.at(-1) ?? top).said = said;
    return true;
  }

  function takeSyntax(frame: Frame): boolean {
    const region = frame.stretch?.region;
    const document = !region && code[at] === '\n' && waitingDocuments.shift();
    if (document) {
      enter(document);
      return true;
    }
    const { skip, hole } = region ?? grammar;
    const escape = take(skip)?.[0];
    if (escape) frame.said += /^\\[nrt]$/.test(escape) ? ' ' : escape.slice(-1);
    if (escape || closeRegion(frame) || openRegion(frame, region ? region.inside : grammar.regions)) return true;
    if (!take(hole?.open)) return false;
    stack.push({ hole, depth: 0, said: '' });
    return true;
  }

  function takeCharacter(frame: Frame): void {
    const character = code.charAt(at++);
    frame.said = !frame.stretch && /\s/.test(character) ? '' : frame.said + character;
    if (character === frame.hole?.nests) frame.depth++;
    if (character === frame.hole?.close && frame.depth-- === 0) stack.pop();
  }

  while (at < code.length || positions.length < spans.length) {
    const frame = stack.at(-1) ?? top;
    const span = spans[positions.length];
    const isTaken = span !== undefined && at > span.start;
    if (!isTaken && takeSyntax(frame)) continue;
    if (span && at >= span.start) {
      const holes = stack.flatMap(({ hole }) => hole ?? []);
      positions.push({ stretch: frame.stretch, said: frame.said, isTaken, holes });
      frame.said += SLOT;
      at = Math.max(at, span.end);
    } else takeCharacter(frame);
  }
  return positions;
}
