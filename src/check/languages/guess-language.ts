import { SHELL_PROMPT } from './regions/transcript.ts';
import { UNKNOWN_PROMPT } from './regions/unknown-language.ts';
import { looksLikeCommand } from './wording/commands.ts';
import { anyOf } from './wording/patterns.ts';

const BLANK_OR_COMMENT = /^\s*(?:#|\/\/|$)/;
/** `- item` or `key: value`. */
const YAML_LINE = /^\s*(?:- |[a-z][\w./-]*:(?: |$))/;
const HTML_ELEMENT = /^\s*<[a-z]+[ >][^]*<\/[a-z]+>\s*$/;
const SAMPLED_LINES = 50;

/** The language of a block whose fence names none. */
export function guessLanguage(code: string): string | undefined {
  const lines = code.split('\n', SAMPLED_LINES).filter((line) => !BLANK_OR_COMMENT.test(line));
  const onlyCommands =
    looksLikeCommand(lines[0] ?? '') && lines.every((line) => /^\s/.test(line) || looksLikeCommand(line));
  if (SHELL_PROMPT.test(code) || onlyCommands) return 'bash';
  if (lines.length > 1 && lines.every((line) => YAML_LINE.test(line)) && /:$/m.test(code)) return 'yaml';
  return HTML_ELEMENT.test(code) ? 'markup' : undefined;
}

/** `python out`, `js title="Output"`. */
const OUTPUT_MARK = /(?:^|\s|title=["']?)(?:out|output|result|stdout|stderr)(?:["'\s]|$)/i;

export const isMarkedAsOutput = (meta: string): boolean => OUTPUT_MARK.test(meta);

/** In a sentence, code between backticks stands for a word. */
const INLINE_CODE = /(?<=\p{L} )`[^`\n]+`/gu;
const WORDS_IN_A_ROW = /(?:(?:^| )\p{L}[\p{Ll}'’-]*[,.:;!?]?(?= |$)){5,}/gmu;

/** Whether a block in no known language is mostly sentences, as a note or a quotation in a fence is. */
export function isMostlyProse(code: string): boolean {
  const start = code.slice(0, 5000).replace(INLINE_CODE, 'it');
  return (start.match(WORDS_IN_A_ROW) ?? []).join('').length > start.length / 2;
}

const SIGN_OF_CODE = new RegExp(
  anyOf(
    /[{}]|[[(;,]\s*$|^\s*[)\]]/, // opens or closes something
    /\S ?:?= ?\S/, // size = 3
    /\w[([]/, // run(task)
    /\S \|>? \w/, // ls | sort
    /(?<!\S)\$\w/, // $name
    /\w --?[a-z]/, // ls --all
    /^\s*[a-z]\S* .*(?:"[^"]*"|\[.*\]|\(.*\))\s*$/, // print "Hello"
  ),
);
const LEAST_SHARE_OF_CODE = 0.4;

/** Whether a block whose fence names a language that nobody knows is a program, and not output or a note. */
export function looksLikeProgram(code: string): boolean {
  const lines = code.split('\n', SAMPLED_LINES).filter((line) => !BLANK_OR_COMMENT.test(line));
  const signs = lines.filter((line) => SIGN_OF_CODE.test(line.slice(0, 500))).length;
  return UNKNOWN_PROMPT.test(lines[0] ?? '') || (signs > 0 && signs >= LEAST_SHARE_OF_CODE * lines.length);
}
