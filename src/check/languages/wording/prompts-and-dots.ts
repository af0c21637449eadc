import type { Lexer } from '../lexer.ts';
import { SHELL_PROMPT } from '../regions/transcript.ts';

const BARE_PROMPT = /^\s*(?:\$|>>>|➜) +/;
const ELISION = /^(?:- )?[.…⋯][.…⋯ ]*,?$/;
const SHORT_DOTS = /^(?:- )?\.\.?,?$/;

function withoutPromptsAndDots(lines: string, { traits, genre, mode }: Lexer): string {
  const isElision = (line: string): boolean => !traits.ellipsisIsCode && ELISION.test(line) && !SHORT_DOTS.test(line);
  const withoutPrompt = (line: string): string =>
    (mode === 'ruleset 1' ? line : line.replace(SHELL_PROMPT, '$ ')).replace(BARE_PROMPT, '');
  return lines
    .split('\n')
    .map((line) => (genre === 'shell' ? withoutPrompt(line) : line))
    .filter((line) => line.trim() && !isElision(line.trim()))
    .join('\n');
}

/** Whether lines differ only in what nobody types: a prompt, or dots that stand for lines left out. */
export function differsOnlyInPromptsAndDots(original: string, translated: string, lexer: Lexer): boolean {
  return original !== translated && withoutPromptsAndDots(original, lexer) === withoutPromptsAndDots(translated, lexer);
}
