import type { Region } from '../token.ts';
import { allMatches } from '../../../markdown/matches.ts';

const STRING = /"(?:\\.|[^"\\\n]){0,2000}"|(?<![\p{L}\d])'(?:\\.|[^'\\\n]){0,2000}'(?![\p{L}\d])/u;
const COMMENT =
  /(?<!\S)(?:#+(?!\S)|#(?=\p{L}+ \p{L}|[^\P{L}\p{sc=Latin}])|\/\/).*|^[ \t]*(?:#(?=\p{L}+ )|;+ |-- ).*|(?<![\w*/])\/\*\s[^]{0,5000}?\*\/|<!--[^]{0,5000}?-->/u;
const STRING_OR_COMMENT = new RegExp(`(${STRING.source})|${COMMENT.source}`, 'gmu');

/** The strings and comments that most languages share, for code in a language that has no lexer. */
export function genericRegions(code: string, base = 0): Region[] {
  return allMatches(code, STRING_OR_COMMENT).map(({ index, 0: text, 1: string }) => ({
    kind: string === undefined ? 'comment' : 'string',
    start: base + index,
    end: base + index + text.length,
  }));
}
