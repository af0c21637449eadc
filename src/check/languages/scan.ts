import type { Lexer } from './lexer.ts';
import { textOf, type Piece, type Region } from './token.ts';
import { findDirective } from './tool-comments.ts';

/**
 * Words, numbers, operators and single other characters. Only spaces, tabs and line ends are whitespace: a no-break
 * space is a character that a compiler trips over.
 */
const ATOM =
  /\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}_]+|[=!]==?|[-+*/<>:|]=|<<|=>|->|<-|&&|\|\||\+\+|--|::|\*\*|\.\.\.?|\?[?.]|[^ \t\n]/gu;

function trim(code: string, region: Region): Region {
  let { start, end } = region;
  while (start < end && ' \t\n'.includes(code.charAt(start))) start++;
  while (end > start && ' \t\n'.includes(code.charAt(end - 1))) end--;
  return { kind: region.kind, start, end };
}

function isDocstring(code: string, region: Region, previous: Piece | undefined): boolean {
  if (!/^[rRuU]?(?:"""|''')/.test(code.slice(region.start, region.start + 4))) return false;
  if (!previous) return true;
  return code.slice(previous.end, region.start).includes('\n') && !/^[=(,[{+%]$/.test(previous.text);
}

/** Cuts code into pieces of code, and the asides between them. */
export function scan(code: string, lexer: Lexer): { pieces: Piece[]; asides: Region[] } {
  const pieces: Piece[] = [];
  const asides: Region[] = [];
  const { continuation, docstrings } = lexer.traits;
  let spaceStart = 0;
  let space = '';

  function addPiece(kind: Piece['kind'], start: number, text: string): void {
    const end = start + text.length;
    pieces.push({ kind, start, end, text, space: space + code.slice(spaceStart, start), readsAs: undefined });
    spaceStart = end;
    space = '';
  }

  function addCode(from: number, to: number): void {
    const stretch = code.slice(from, to);
    ATOM.lastIndex = 0;
    for (let atom; (atom = ATOM.exec(stretch));) {
      const start = from + atom.index;
      if (atom[0] !== continuation || code[start + 1] !== '\n') addPiece('code', start, atom[0]);
    }
  }

  function addAside(region: Region): void {
    space += `${code.slice(spaceStart, region.start)} `;
    spaceStart = region.end;
    const directive = region.kind === 'comment' ? findDirective(textOf(code, region)) : undefined;
    if (!directive) return void asides.push(region);
    const start = region.start + directive.index;
    const end = start + directive.text.length;
    pieces.push({ kind: 'directive', start, end, text: directive.text, space: '', readsAs: undefined });
    asides.push(
      ...[
        { ...region, end: start },
        { ...region, start: end },
      ].filter((part) => part.start < part.end),
    );
  }

  let done = 0;
  for (const found of lexer.regions(code)) {
    const region = trim(code, found);
    if (region.start >= region.end || region.start < done) continue;
    addCode(done, region.start);
    if (region.kind !== 'string') addAside(region);
    else if (docstrings && isDocstring(code, region, pieces.at(-1))) addAside({ ...region, kind: 'comment' });
    else addPiece('string', region.start, textOf(code, region));
    done = region.end;
  }
  addCode(done, code.length);
  return { pieces, asides };
}
