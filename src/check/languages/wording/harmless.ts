import { allMatches } from '../../../markdown/matches.ts';
import { isName } from '../names.ts';
import type { Lexer } from '../lexer.ts';
import { changedLines, type Change } from '../token-runs.ts';
import { linesAround, textOf, tokensIn, type Lexed, type Token } from '../token.ts';
import { isAboutStyle } from '../tool-comments.ts';

/** A change, with the tokens that went and came. */
interface Edit extends Change {
  original: Lexed;
  translated: Lexed;
  theirs: Token[];
  ours: Token[];
  lexer: Lexer;
}

type Test = (edit: Edit) => boolean;

const lineOf = ({ code }: Lexed, token: Token): string => textOf(code, linesAround(code, token));
const keysOf = (tokens: Token[]): string => tokens.map(({ key }) => key).join('\0');

/** Whether a change lies on such lines. The semicolon before one seems needed, and so may be part of the change. */
function liesOnLines({ original, translated, theirs, ours }: Edit, line: RegExp): boolean {
  const counts = ({ text }: Token): boolean => text !== ';';
  const areOnLines = (side: Lexed, tokens: Token[]): boolean =>
    tokens.every((token) => !counts(token) || line.test(lineOf(side, token)));
  return areOnLines(original, theirs) && areOnLines(translated, ours) && (theirs.some(counts) || ours.some(counts));
}

const addsStyleComment: Test = ({ theirs, ours }) =>
  theirs.length === 0 && ours.every(({ kind, text }) => kind === 'directive' && isAboutStyle(text));

/** The original's no-break spaces are its own fault. */
const dropsNoBreakSpaces: Test = ({ theirs, ours }) => {
  const rest = theirs.filter(({ text }) => text !== '\u00A0');
  const texts = (tokens: Token[]): string => tokens.map(({ text }) => text).join('\0');
  return rest.length < theirs.length && texts(rest) === texts(ours);
};

/** `+  // A note`, in code that is shown as a change. */
const MARKED_COMMENT = /^[+*-] *(?:\/\/|# )/;

const marksComment: Test = (edit) => edit.lexer.traits.family === 'script' && liesOnLines(edit, MARKED_COMMENT);

/** `=> 42`, below the statement that gives it. */
const RESULT = /^\s*=> /;

const changesResult: Test = (edit) =>
  edit.lexer.traits.family === 'script' && edit.theirs.length > 0 && liesOnLines(edit, RESULT);

const changesCaseOfKeywords: Test = ({ theirs, ours, lexer: { traits } }) =>
  theirs.every(({ kind, text }) => kind === 'code' && traits.anyCase?.includes(text.toLowerCase())) &&
  keysOf(theirs).toLowerCase() === keysOf(ours).toLowerCase();

const BRANCH = /^(?:[|`+-]|--|[\u2500-\u257F\u00A0])$/;
const TREE = /[├└]─/;

const isBranch = ({ text }: Token): boolean => BRANCH.test(text);

const redrawsTree: Test = ({ original, theirs, ours }) =>
  theirs.every(isBranch) && ours.every(isBranch) && TREE.test(original.code);

/** `generates` or `or:`, on a line that stands apart between two pieces of code. */
const LINKING_WORDS = /^\s*\p{L}\p{Ll}+(?: \p{Ll}+)*:?\s*$/u;
const ONLY_WORDS = /^[\p{L}\p{M}\s:：,，、.。'’]+$/u;

/** Not in a language like Ruby, where a bare word may be a call. */
const rewordsLink: Test = ({ original, translated, removed, added, theirs, lexer }) => {
  if (!theirs.every((token) => token.text === ':' || isName(token))) return false;
  const line = changedLines(original, removed, translated, added);
  const [before, after] = [original.code.slice(0, line.start), original.code.slice(line.end)];
  const standsApart = /^\n[ \t]*\n\s*\S/.test(after) && /\S\s*\n[ \t]*\n$/.test(before.slice(-200));
  const isUsedAsName = (token: Token): boolean =>
    original.tokens.some((other) => other.text === token.text && (other.end < line.start || other.start > line.end));
  return (
    lexer.genre === 'code' &&
    standsApart &&
    LINKING_WORDS.test(textOf(original.code, line)) &&
    ONLY_WORDS.test(textOf(translated.code, changedLines(translated, added, original, removed))) &&
    theirs.every((token) => token.text === ':' || !isUsedAsName(token)) &&
    !lexer.traits.hasSymbols
  );
};

/** `<#path to the file#>`, which Xcode shows as a gap to fill. */
const isInGap = ({ code }: Lexed, { start }: Token): boolean =>
  code.lastIndexOf('<#', start) > code.lastIndexOf('#>', start) && code.includes('#>', start);

const rewordsGap: Test = ({ original, translated, theirs, ours }) =>
  original.code.includes('<#') &&
  theirs.every((token) => isInGap(original, token)) &&
  ours.every((token) => isInGap(translated, token));

/** `(the default)` after a word, where no shell would run it. */
const REMARK = /(?<=[\p{L}\d] {1,40})\([\p{L}\p{M} ,'’-]+\)/gu;

const isInRemark = (side: Lexed, token: Token): boolean => {
  const { start } = linesAround(side.code, token);
  const remarks = allMatches(lineOf(side, token), REMARK);
  return remarks.some(({ index, 0: text }) => start + index < token.start && token.end < start + index + text.length);
};

const rewordsRemark: Test = ({ original, translated, theirs, ours, lexer }) =>
  lexer.language === 'bash' &&
  theirs.every((token) => isInRemark(original, token)) &&
  ours.every((token) => isInRemark(translated, token));

const inKebabCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();

/** A template takes `<KeepAlive>` and `<keep-alive>` for one component. */
const respellsComponent: Test = ({ original, removed, theirs, ours, lexer }) => {
  if (lexer.traits.family !== 'markup') return false;
  const [from, to] = [theirs, ours].map((tokens) => tokens.map(({ text }) => text).join('')) as [string, string];
  const isTagName = /^<?\/?$/.test(original.tokens[removed.start - 1]?.text ?? ' ');
  const isTemplate = lexer.language === 'vue' || /\s(?:v-|[:@])\w[\w.:-]*=/.test(original.code);
  return isTagName && isTemplate && (inKebabCase(from) === to || inKebabCase(to) === from) && /-/.test(from + to);
};

/** A piece of JSON has gained the braces that make it a whole. */
const framesFragment: Test = ({ original, translated, theirs, ours, lexer }) => {
  const isBrace = ({ text }: Token): boolean => text === '{' || text === '}';
  if (lexer.traits.family !== 'json' || theirs.length > 0 || !ours.every(isBrace)) return false;
  const { tokens } = translated;
  const isFramed = tokens[0]?.text === '{' && tokens.at(-1)?.text === '}';
  return isFramed && original.code.trimStart().startsWith('"') && tokens.length === original.tokens.length + 2;
};

/** `🍞 Baking…`, which a program printed. */
const PROGRESS = /^\s*\p{Extended_Pictographic}\S* +\p{Lu}/u;

const changesProgress: Test = (edit) => edit.lexer.genre === 'shell' && liesOnLines(edit, PROGRESS);

const TESTS = [
  changesProgress,
  framesFragment,
  rewordsRemark,
  respellsComponent,
  rewordsGap,
  addsStyleComment,
  dropsNoBreakSpaces,
  marksComment,
  changesResult,
  changesCaseOfKeywords,
  redrawsTree,
  rewordsLink,
];

/** Whether a change lies in what an author writes round the code, or leaves the program as it is. */
export function isHarmless(original: Lexed, translated: Lexed, change: Change, lexer: Lexer): boolean {
  if (lexer.mode !== 'ordinary') return false;
  const theirs = tokensIn(original, change.removed);
  const ours = tokensIn(translated, change.added);
  const edit = { removed: change.removed, added: change.added, original, translated, theirs, ours, lexer };
  return TESTS.some((test) => test(edit));
}
