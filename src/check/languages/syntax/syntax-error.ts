import { languageId, traitsOf } from '../language.ts';
import { SHELL_PROMPT } from '../regions/transcript.ts';
import type { SyntaxParser } from './parsers.ts';

export interface SyntaxProblem {
  parser: string;
  offset: number;
}

const MAX_PARSED = 100_000;
const MAX_SUSPECTS = 3;
/** Tables, transcripts and sentences are often tagged with the language that printed them. */
const OUTPUT = /^\s*(?:\+-{2,}[+-]|[│├└┌]|>>> |scala> |[A-Z][a-z]+:? [a-z]+ [a-z]+ )/m;
/** Elisions, templates and notebook magics. */
const INCOMPLETE = /\.\.\.(?![\w[({])|…|\{\{|\{%|^\s*[%!]\w/m;

async function findError(parser: SyntaxParser, code: string): Promise<number | undefined> {
  try {
    return await parser.findError(code);
  } catch (error) {
    // Nesting too deep for the parser's stack says nothing about the code.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A parser stumbles some way after a bracket too many. The culprit is the one without which the code parses. */
async function findStrayBracket(parser: SyntaxParser, code: string, stumbled: number): Promise<number | undefined> {
  const excess = ['()', '[]', '{}'].find(
    ([open = '', close = '']) => code.split(close).length === code.split(open).length + 1,
  )?.[1];
  if (!excess) return undefined;
  const closers = [...code.matchAll(/[)\]}]/g)].filter(([bracket]) => bracket === excess).map(({ index }) => index);
  const nearest = [
    ...closers
      .filter((at) => at <= stumbled)
      .slice(-MAX_SUSPECTS)
      .reverse(),
    ...closers.filter((at) => at > stumbled).slice(0, MAX_SUSPECTS),
  ];
  for (const at of nearest) {
    if ((await findError(parser, `${code.slice(0, at)} ${code.slice(at + 1)}`)) === undefined) return at;
  }
  return undefined;
}

export function isOutput(code: string, language: string): boolean {
  return traitsOf(languageId(language)).layout === 'words' && (SHELL_PROMPT.test(code) || OUTPUT.test(code));
}

export async function findSyntaxError(code: string, language: string): Promise<SyntaxProblem | undefined> {
  const parser = traitsOf(languageId(language)).parser;
  if (!parser || code.length > MAX_PARSED || isOutput(code, language)) return undefined;
  const offset = await findError(parser, code);
  if (offset === undefined) return undefined;
  return {
    parser: parser.name,
    offset: (await findStrayBracket(parser, code, offset)) ?? Math.min(offset, code.trimEnd().length),
  };
}

/** For a block with no original to go by: an error that being a fragment or output does not explain. */
export async function findCertainSyntaxError(code: string, language: string): Promise<SyntaxProblem | undefined> {
  if (OUTPUT.test(code) || INCOMPLETE.test(code)) return undefined;
  const problem = await findSyntaxError(code, language);
  if (!problem) return undefined;
  for (const [before, after] of traitsOf(languageId(language)).parser?.surroundings ?? []) {
    // Any text at all parses between JSX tags.
    if (before === '<>' && !/^\s*</.test(code)) continue;
    if (!(await findSyntaxError(`${before}\n${code}\n${after}`, language))) return undefined;
  }
  return problem;
}
