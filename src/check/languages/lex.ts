import { findDirective } from './tool-comments.ts';
import { gapReader } from './layout.ts';
import type { Lexer } from './lexer.ts';
import { stringKey } from './string-key.ts';
import { textOf, type Lexed, type Region, type Token } from './token.ts';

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

function isDocstring(code: string, region: Region, previous: Token | undefined): boolean {
  if (!/^[rRuU]?(?:"""|''')/.test(code.slice(region.start, region.start + 4))) return false;
  if (!previous) return true;
  return code.slice(previous.end, region.start).includes('\n') && !/^[=(,[{+%]$/.test(previous.text);
}

/** Cuts code into the tokens that must stay the same, and the asides that a translator may change. */
export function lex(code: string, lexer: Lexer): Lexed {
  const tokens: Token[] = [];
  const asides: Region[] = [];
  const readGap = gapReader(lexer.traits, code);
  const { continuation, foldsValues, docstrings } = lexer.traits;
  let spaceStart = 0;
  let space = '';

  function addToken(kind: Token['kind'], start: number, text: string): void {
    const isValue = foldsValues && kind === 'string' && /^[:|>-]$/.test(tokens.at(-1)?.text ?? '');
    const gap = readGap(isValue ? ' ' : space + code.slice(spaceStart, start), text, start);
    const key = gap + (kind === 'string' ? stringKey(text, start, code, lexer) : text);
    tokens.push({ kind, start, end: start + text.length, text, gap, key });
    spaceStart = start + text.length;
    space = '';
  }

  function addCode(from: number, to: number): void {
    const stretch = code.slice(from, to);
    ATOM.lastIndex = 0;
    for (let atom; (atom = ATOM.exec(stretch));) {
      const start = from + atom.index;
      if (atom[0] !== continuation || code[start + 1] !== '\n') addToken('code', start, atom[0]);
    }
  }

  function addAside(region: Region): void {
    space += `${code.slice(spaceStart, region.start)} `;
    spaceStart = region.end;
    const directive = region.kind === 'comment' ? findDirective(textOf(code, region)) : undefined;
    if (!directive) return void asides.push(region);
    const start = region.start + directive.index;
    const end = start + directive.text.length;
    tokens.push({ kind: 'directive', start, end, text: directive.text, gap: '', key: directive.text });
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
    else if (docstrings && isDocstring(code, region, tokens.at(-1))) addAside({ ...region, kind: 'comment' });
    else addToken('string', region.start, textOf(code, region));
    done = region.end;
  }
  addCode(done, code.length);
  return { code, tokens, asides };
}
