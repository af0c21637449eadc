import { allMatches } from '../../markdown/matches.ts';
import type { Basis } from '../cause/verdict.ts';
import { tokensIn } from '../languages/token.ts';
import { squeezed } from '../read/squeezed.ts';
import type { Fault } from './fault.ts';

type Test = (fault: Fault, basis: Basis) => boolean;

/** What a translation tool leaves behind: `<unk>`, `<0>`, `&gt;`. */
const TOOL_DEBRIS = /<unk>|<\/?\d>|&(?:lt|gt|amp|quot|apos|#\d+);/;

/** In markup, `&amp;` is at home. */
const holdsDebris: Test = ({ ours, theirLines, ourLines }, { comparison: { lexer } }) =>
  ours !== '' &&
  TOOL_DEBRIS.test(lexer.traits.family === 'markup' ? ourLines.replaceAll('&amp;', '&') : ourLines) &&
  !TOOL_DEBRIS.test(theirLines);

/** A closing bracket was taken for the end of a sentence. */
const addsFullStop: Test = ({ theirs, ours, ourLines }) =>
  theirs === '' && ours === '.' && /^\s*[)\]}]+\.\s*$/.test(ourLines);

/** `. atch(`, with what follows the space as a group. */
const SENTENCE_BREAK = /(?<=\S)\. (\S{2,5})/g;
const MAX_DOTS = 50;

/** A dot was taken for the end of a sentence, and the character after it for a space. */
const breaksAtDot: Test = ({ theirLines, ourLines }) => {
  const dots = allMatches(theirLines, /\.\w/g).slice(0, MAX_DOTS);
  const lostItsStart = ({ 0: broken, 1: after = '' }: RegExpExecArray): boolean =>
    dots.some(({ index }) => theirLines.startsWith(after, index + 2)) && !theirLines.includes(broken);
  return allMatches(ourLines, SENTENCE_BREAK).slice(0, MAX_DOTS).some(lostItsStart);
};

/** A line of a program is the original's but for its signs, which are those of Chinese or Japanese prose. */
const widensSigns: Test = ({ theirLines, ourLines, added }, { comparison: { lexer, translated } }) =>
  lexer.genre === 'code' &&
  tokensIn(translated, added).some(({ kind, text }) => kind === 'code' && /[：；，（）]/.test(text)) &&
  /^[\0-~]*$/.test(theirLines) &&
  squeezed(ourLines.normalize('NFKC')) === squeezed(theirLines);

const TESTS = [holdsDebris, addsFullStop, breaksAtDot, widensSigns];

/** Whether a fault shows that the code round it was handled as prose. */
export const isToolMark = (fault: Fault, basis: Basis): boolean => TESTS.some((test) => test(fault, basis));
