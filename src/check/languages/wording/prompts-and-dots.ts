import type { Lexer } from '../lexer.ts';

const ELISION = /^(?:- )?[.…⋯][.…⋯ ]*,?$/;
const SHORT_DOTS = /^(?:- )?\.\.?,?$/;

function withoutPromptsAndDots(lines: string, { traits, genre }: Lexer): string {
  const isElision = (line: string): boolean => !traits.ellipsisIsCode && ELISION.test(line) && !SHORT_DOTS.test(line);
  return lines
    .split('\n')
    .map((line) => (genre === 'shell' ? line.replace(/^\s*(?:\$|>>>|➜) +/, '') : line))
    .filter((line) => line.trim() && !isElision(line.trim()))
    .join('\n');
}

/** Whether lines differ only in what nobody types: a `$` prompt, or dots that stand for lines left out. */
export function differsOnlyInPromptsAndDots(original: string, translated: string, lexer: Lexer): boolean {
  return original !== translated && withoutPromptsAndDots(original, lexer) === withoutPromptsAndDots(translated, lexer);
}
