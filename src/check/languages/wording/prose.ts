import { looksLikeCommand } from './commands.ts';
import type { Lexer } from '../lexer.ts';
import { keepsCode } from './code-in-text.ts';
import { anyOf } from './patterns.ts';
import { differsOnlyInDescriptions } from './placeholders.ts';

const CODE_LINE = new RegExp(
  anyOf(
    /[;{]$|^[)}\]]/, // opens or closes something
    /^[\w.$[\]-]+ ?[:+]?= ?\S/, // size = 3
    /\w\([^()]*\)[;,]?$/, // run(task)
    /^(?:import|from|const|let|var|def|func|fn|class|return) \S+ ?\S/,
    /^"[^"]+":/, // "size": 3
    /^(?:GET|POST|PUT|DELETE) \//,
    /^[^\s<[]*[\w][|^$=/\\@*]\S*$/, // src/main.js
    /^[|@/]{2}\S+$/, // ||example.org
    /^\/\w\S*$/, // /etc
    /^[a-z][\w.-]*:[a-z][\w:.-]*$/, // build:docs
  ),
);
const SENTENCE = /^\W{0,4}\p{Lu}[\p{Ll}']*[,:]?(?: \S+)? \p{Ll}+[,:]? \p{L}+|^\p{Lu}\p{Ll}+(?:,? \p{L}+)*[.!?:]+$/u;
const ECHOED_WORDS = /^(?:\$ )?echo (?:\p{L}+,? \p{L}[^|>&;]*|\p{Lu}\p{Ll}+[.!]*)$/u;
const FILE_TREE = /^[│├└┣┗┃]/;
/** `+ enabled: true`, in a diff. */
const CHANGED_SETTING = /^[+-] +[a-z][\w.-]*: \S+$/;
/** `TITLE=My first app`, as in a `.env` file. */
const WORDY_SETTING = /^[A-Z]+_\w+=\p{Lu}\p{Ll}+ [^=;]+$/u;
const ELISION = /^[([<]?(?:\.\.\.|…) ?\p{L}+ [^(){}=;]*$/u;

const MIN_SENTENCE_WORDS = 4;

/** A line of words, which no language would take for code: `Then the server sends this:`. */
export const isSentence = (line: string): boolean =>
  /^\p{Lu}\p{Ll}*,? \p{Ll}/u.test(line) &&
  !/[;={}()]/.test(line) &&
  line.split(/ \p{Ll}/u).length >= MIN_SENTENCE_WORDS;

const splitLines = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

const HAS_BOX_DRAWING = /[\u2500-\u257F]/;
/** The share of its lines from which a block of no language is a text, and any block a drawing. */
const [MANY_SENTENCES, MOST_LINES] = [0.2, 0.5];

/** Whether a block is for reading as a whole: a prompt, a note, a table that a program drew. */
export function isForReading(code: string, { genre }: Lexer): boolean {
  if (genre !== 'plain' && !HAS_BOX_DRAWING.test(code)) return false;
  const lines = splitLines(code);
  const shareOf = (test: (line: string) => boolean): number => lines.filter(test).length / lines.length;
  return genre === 'plain'
    ? shareOf((line) => isSentence(line.replace(/^[-*] /, ''))) >= MANY_SENTENCES
    : shareOf((line) => HAS_BOX_DRAWING.test(line.charAt(0))) > MOST_LINES;
}

const splitSettings = (text: string): string => text.replace(/^([A-Z]+_\w+)=/gm, '$1 ');

function isCode(line: string): boolean {
  if (WORDY_SETTING.test(line)) return false;
  const code = line.replace(/^[+-] +/, '');
  return CHANGED_SETTING.test(line) || looksLikeCommand(code) || CODE_LINE.test(code);
}

/** Whether lines that differ outside any string are still only words for people: output, a sketch, a note. */
export function isTranslatedProse(original: string, translated: string, { genre, mode }: Lexer): boolean {
  const [theirs, ours] = [splitLines(original), splitLines(translated)];
  if ((genre === 'shell' || genre === 'plain') && differsOnlyInDescriptions(theirs.join('\n'), ours.join('\n')))
    return true;
  if (genre === 'plain')
    return (
      !(theirs.length > 0 ? theirs : ours).some(isCode) && keepsCode(splitSettings(original), splitSettings(translated))
    );
  const isProse = (line: string): boolean =>
    ELISION.test(line) ||
    FILE_TREE.test(line) ||
    (mode === 'ordinary' && isSentence(line)) ||
    (genre === 'shell' && (SENTENCE.test(line) || (ECHOED_WORDS.test(line) && translated.includes('echo '))));
  return theirs.length > 0 && ours.length > 0 && theirs.every(isProse) && keepsCode(original, translated);
}
