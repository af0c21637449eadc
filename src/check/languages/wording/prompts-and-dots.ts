import type { Lexer } from '../lexer.ts';
import { SHELL_PROMPT } from '../regions/transcript.ts';

const OTHER_PROMPT = /^\s*(?:>>>|➜) /;
const ELISION = /^(?:- )?[.…⋯][.…⋯ ]*,?$/;
const SHORT_DOTS = /^(?:- )?\.\.?,?$/;

function withoutPromptsAndDots(lines: string, { traits, genre }: Lexer): string {
  const isElision = (line: string): boolean => !traits.ellipsisIsCode && ELISION.test(line) && !SHORT_DOTS.test(line);
  return lines
    .split('\n')
    .map((line) => (genre === 'shell' ? line.replace(SHELL_PROMPT, '').replace(OTHER_PROMPT, '').trimStart() : line))
    .filter((line) => line.trim() && !isElision(line.trim()))
    .join('\n');
}

/** Whether lines differ only in what nobody types: a prompt, or dots that stand for lines left out. */
export function differsOnlyInPromptsAndDots(original: string, translated: string, lexer: Lexer): boolean {
  return original !== translated && withoutPromptsAndDots(original, lexer) === withoutPromptsAndDots(translated, lexer);
}
