import { findDirective } from './tool-comments.ts';
import { languageId, traitsOf } from './language.ts';
import { memory } from '../read/remember.ts';

const STRING = /"(?!"")(?:\\.|[^"\\\n])*"(?!")|'(?!'')(?:\\.|[^'\\\n])*'(?!')/;
/** Each finds a string, or a comment (group 1), or something after which only a real lexer knows which is which (2). */
const HASH = new RegExp(`${STRING.source}|((?<!\\S)#.*(?:\\n[ \\t]*#.*)*)|(["'\`]|<<|<#)`, 'g');
const SLASH = new RegExp(
  `${STRING.source}|((?<!\\S)//.*(?:\\n[ \\t]*//.*)*|(?<!\\S)/\\*(?:[^*/]|\\*(?!/)|/(?!\\*))*\\*/)|(["'\`]|<<<|</|[@rR#]"|\\\\\\n)`,
  'g',
);
const SCANNERS = { '#': HASH, '//': SLASH };
const MAX_SCANNED = 20_000;

function withoutComments(code: string, scanner: RegExp): string | undefined {
  let certain = code.length <= MAX_SCANNED;
  const rest = code.slice(0, MAX_SCANNED).replace(scanner, (match, comment?: string, doubt?: string) => {
    if (doubt || comment?.split('\n').some((line) => findDirective(line.trimStart()))) certain = false;
    return comment ? '\0' : match;
  });
  return certain ? rest : undefined;
}

const known = memory<string | false>();

/**
 * Most blocks that differ at all differ in nothing but the words of their comments, which takes no lexer to see.
 * `false` means only that the lexer must decide.
 */
export function differsOnlyInPlainComments(original: string, translated: string, language: string): boolean {
  const { plainComments } = traitsOf(languageId(language));
  const scanner = plainComments && SCANNERS[plainComments];
  if (!scanner) return false;
  const bare = (code: string): string | false =>
    known(code, () => withoutComments(code, scanner) ?? false, plainComments);
  return bare(original) !== false && bare(original) === bare(translated);
}
