import type { Lexer } from './lexer.ts';
import { textOf, toPiece, type Piece, type Region } from './token.ts';
import { findDirective } from './tool-comments.ts';

/**
 * Words, numbers, operators and single other characters. Only spaces, tabs and line ends are whitespace: a no-break
 * space is a character that a compiler trips over.
 */
const ATOM =
  /\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}_]+|[=!]==?|[-+*/<>:|]=|<<|=>|->|<-|&&|\|\||\+\+|--|::|\*\*|\.\.\.?|\?[?.]|[^ \t\n]/uy;

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9;
const isPlainLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const ASCII = 128;
/** By character code: whether it can be the second sign of an operator. */
const CONTINUES_OPERATOR = Array.from({ length: ASCII }, (_, code) =>
  '=<>-&|+:*.?'.includes(String.fromCharCode(code)),
);

/** Plain words and single signs are most of any code, and need no pattern. */
function endOfAtom(code: string, start: number, limit: number): number {
  let end = start;
  while (end < limit && isPlainLetter(code.charCodeAt(end))) end++;
  const isWord = end > start;
  if (!isWord) end++;
  if (end === limit && isWord) return end;
  const first = code.charCodeAt(start);
  const next = end < limit ? code.charCodeAt(end) : 0;
  const isPlain = first < ASCII && next < ASCII && !isDigit(first);
  if (isPlain && !(isWord ? isDigit(next) : CONTINUES_OPERATOR[next])) return end;
  ATOM.lastIndex = start;
  if (ATOM.test(code) && ATOM.lastIndex <= limit) return ATOM.lastIndex;
  ATOM.lastIndex = 0;
  return ATOM.test(code.slice(start, limit)) ? start + ATOM.lastIndex : start + 1;
}

function trim(code: string, region: Region): Region {
  let { start, end } = region;
  while (start < end && isSpace(code.charCodeAt(start))) start++;
  while (end > start && isSpace(code.charCodeAt(end - 1))) end--;
  return { kind: region.kind, start, end };
}

export function findRegions(code: string, lexer: Lexer): Region[] {
  const regions: Region[] = [];
  let done = 0;
  for (const found of lexer.regions(code)) {
    const region = trim(code, found);
    if (region.start >= region.end || region.start < done) continue;
    regions.push(region);
    done = region.end;
  }
  return regions;
}

function isDocstring(code: string, region: Region, previous: Piece | undefined): boolean {
  if (!/^[rRuU]?(?:"""|''')/.test(code.slice(region.start, region.start + 4))) return false;
  if (!previous) return true;
  return code.slice(previous.end, region.start).includes('\n') && !/^[=(,[{+%]$/.test(previous.text);
}

/** Cuts code into pieces of code, and the asides between them. */
export function scan(code: string, regions: Region[], lexer: Lexer): { pieces: Piece[]; asides: Region[] } {
  const pieces: Piece[] = [];
  const asides: Region[] = [];
  const { continuation, docstrings } = lexer.traits;
  let spaceStart = 0;
  let space = '';

  function addPiece(kind: Piece['kind'], start: number, text: string): void {
    pieces.push(toPiece(kind, start, text, start === spaceStart ? space : space + code.slice(spaceStart, start)));
    spaceStart = start + text.length;
    space = '';
  }

  function addCode(from: number, to: number): void {
    for (let start = from, end; start < to; start = end) {
      end = start + 1;
      if (isSpace(code.charCodeAt(start))) continue;
      end = endOfAtom(code, start, to);
      const atom = code.slice(start, end);
      if (atom !== continuation || code[start + 1] !== '\n') addPiece('code', start, atom);
    }
  }

  function addAside(region: Region): void {
    space += `${code.slice(spaceStart, region.start)} `;
    spaceStart = region.end;
    const directive = region.kind === 'comment' ? findDirective(textOf(code, region)) : undefined;
    if (!directive) return void asides.push(region);
    const start = region.start + directive.index;
    const end = start + directive.text.length;
    pieces.push(toPiece('directive', start, directive.text, ''));
    asides.push(
      ...[
        { ...region, end: start },
        { ...region, start: end },
      ].filter((part) => part.start < part.end),
    );
  }

  let done = 0;
  for (const region of regions) {
    addCode(done, region.start);
    if (region.kind !== 'string') addAside(region);
    else if (docstrings && isDocstring(code, region, pieces.at(-1))) addAside({ ...region, kind: 'comment' });
    else addPiece('string', region.start, textOf(code, region));
    done = region.end;
  }
  addCode(done, code.length);
  return { pieces, asides };
}
