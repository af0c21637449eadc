import type { CodeBlock } from '../../../markdown/page.ts';
import { memory } from '../../read/remember.ts';
import { isMarkedAsOutput } from '../guess-language.ts';
import { languageId, traitsOf } from '../language.ts';
import { SHELL_PROMPT } from '../regions/transcript.ts';
import type { SyntaxParser } from './parsers.ts';
import { allMatches } from '../../../markdown/matches.ts';

type Snippet = Pick<CodeBlock, 'code' | 'language' | 'meta'>;

export interface SyntaxProblem {
  parser: string;
  offset: number;
}

const MAX_PARSED = 100_000;
const MAX_SUSPECTS = 3;
/** Tables, transcripts and sentences are often tagged with the language that printed them. */
const OUTPUT = /^\s*(?:\+-{2,}[+-]|[│├└┌]|>>> |scala> |[A-Z][a-z]+:? [a-z]+ [a-z]+ )/m;
const ELISION = /\.\.\.(?![\w[({])|…/;
/** Elisions, templates and notebook magics. */
const INCOMPLETE = new RegExp(`${ELISION.source}|\\{\\{|\\{%|^\\s*[%!]\\w`, 'm');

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
  const closers = allMatches(code, /[)\]}]/g)
    .filter(([bracket]) => bracket === excess)
    .map(({ index }) => index);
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

function isOutput({ code, language, meta }: Snippet): boolean {
  const { layout, prompt } = traitsOf(languageId(language));
  return (
    isMarkedAsOutput(meta) ||
    Boolean(prompt?.test(code)) ||
    (layout === 'words' && (SHELL_PROMPT.test(code) || OUTPUT.test(code)))
  );
}

const known = memory<Promise<SyntaxProblem | undefined>>();

async function parse(parser: SyntaxParser, code: string): Promise<SyntaxProblem | undefined> {
  const offset = code.length > MAX_PARSED ? undefined : await findError(parser, code);
  if (offset === undefined) return undefined;
  return { parser: parser.name, offset: Math.min(offset, code.trimEnd().length) };
}

/** The parsers of a block's language, the strictest first. */
function parsersFor({ language }: Snippet): SyntaxParser[] {
  const { parser, lenientParser } = traitsOf(languageId(language));
  return [parser ?? [], lenientParser ?? []].flat();
}

function problemIn(code: string, like: Snippet, parser: SyntaxParser): Promise<SyntaxProblem | undefined> {
  return known(code, () => parse(parser, code), `${like.language} ${parsersFor(like).indexOf(parser)}`);
}

/** The ways in which a block may be a piece of a program. The first is to be a whole one. */
function framesOf(parser: SyntaxParser, code: string): ((code: string) => string)[] {
  // Any text at all parses between JSX tags.
  const fitting = (parser.surroundings ?? []).filter(([before]) => before !== '<>' || /^\s*</.test(code));
  return [
    (whole) => whole,
    ...fitting.map(
      ([before, after]) =>
        (piece: string) =>
          `${before}\n${piece}\n${after}`,
    ),
  ];
}

async function parsesAsFragment(code: string, like: Snippet, parser: SyntaxParser): Promise<boolean> {
  for (const frame of framesOf(parser, code)) if (!(await problemIn(frame(code), like, parser))) return true;
  return false;
}

/** A problem at the bracket that causes it. That takes more parses, so it is done only for one that is reported. */
export async function pinpoint(block: Snippet, problem: SyntaxProblem): Promise<SyntaxProblem> {
  const parser = parsersFor(block).at(-1);
  const stray = parser && (await findStrayBracket(parser, block.code, problem.offset));
  return { ...problem, offset: stray ?? problem.offset };
}

export async function findSyntaxError(block: Snippet): Promise<SyntaxProblem | undefined> {
  const parser = parsersFor(block).at(-1);
  return parser && !isOutput(block) ? problemIn(block.code, block, parser) : undefined;
}

/** For a block with no original to go by: an error that being a fragment or output does not explain. */
export async function findCertainSyntaxError(block: Snippet): Promise<SyntaxProblem | undefined> {
  const parser = parsersFor(block).at(-1);
  if (!parser || OUTPUT.test(block.code) || INCOMPLETE.test(block.code)) return undefined;
  const problem = await findSyntaxError(block);
  return problem && !(await parsesAsFragment(block.code, block, parser)) ? problem : undefined;
}

/** Where code stops parsing as a block did: whole, or as the same kind of fragment. */
export async function findNewSyntaxError(before: Snippet, code: string): Promise<SyntaxProblem | undefined> {
  if (code === before.code || isOutput(before) || isOutput({ ...before, code })) return undefined;
  for (const parser of parsersFor(before)) {
    if (!(await problemIn(code, before, parser))) return undefined;
    for (const frame of framesOf(parser, before.code)) {
      if (await problemIn(frame(before.code), before, parser)) continue;
      const problem = await problemIn(frame(code), before, parser);
      const offset = (problem?.offset ?? 0) - frame('\0').indexOf('\0');
      return problem && { ...problem, offset: Math.max(0, Math.min(offset, code.trimEnd().length)) };
    }
  }
  return undefined;
}

/** The same, unless the code is a sound piece of a program, such as an object of options or a sketch with dots. */
export async function findBreakage(original: Snippet, code: string): Promise<SyntaxProblem | undefined> {
  const problem = await findNewSyntaxError(original, code);
  const [parser] = parsersFor(original);
  if (!problem || !parser || (ELISION.test(code) && !ELISION.test(original.code))) return undefined;
  return (await parsesAsFragment(code, original, parser)) ? undefined : problem;
}

/** Whether the first ruleset, which parsed only whole programs and no component, would have seen a block break. */
export async function brokeInFirstRuleset(original: Snippet, code: string): Promise<boolean> {
  const parser = parsersFor(original).at(-1);
  if (!parser || parser.ruleset) return false;
  return !(await problemIn(original.code, original, parser)) && (await problemIn(code, original, parser)) !== undefined;
}

/** Whether a parser vouches for a block, whole or as a fragment. */
export async function isSound(block: Snippet): Promise<boolean> {
  const parser = parsersFor(block).at(-1);
  return parser !== undefined && !parser.partial && !isOutput(block) && parsesAsFragment(block.code, block, parser);
}
