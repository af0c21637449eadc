import { matchRegions, withoutOverlaps, blankOut } from '../token.ts';
import type { RegionFinder } from '../traits.ts';
import { genericRegions } from './generic.ts';
import { sessionRegions } from './transcript.ts';

/** `> ls`, `〉ls`, `gleam> 1 + 1`, `(main)> ls`. */
export const UNKNOWN_PROMPT = /^(?:(?:\w*|\(\w+\))>+ |[〉❯] ?|\$ )/m;
const PROMPTS = new RegExp(UNKNOWN_PROMPT, 'gm');
/** A line of a table or a frame that a program drew. */
const DRAWN_LINE = /^.*[\u2500-\u257F].*/gm;
const SPACED_HASH_COMMENT = /(?<!\S)#(?: |$)/m;
const LINE_FROM_HASH = /^[ \t]*#(?![[!{]).*/gm;
/** `;; a note`, as in Lisp. */
const FROM_SEMICOLONS = /(?<!\S);; .*/g;

/** The comments, strings and output of a program in a language that has no lexer. */
export function unknownLanguageRegions(original: string): RegionFinder {
  const hasHashComments = SPACED_HASH_COMMENT.test(original);
  const inProgram: RegionFinder = (code) => {
    const comments = withoutOverlaps([
      ...(hasHashComments ? matchRegions(code, LINE_FROM_HASH, 'comment') : []),
      ...matchRegions(code, FROM_SEMICOLONS, 'comment'),
    ]);
    const lines = withoutOverlaps([...comments, ...matchRegions(blankOut(code, comments), DRAWN_LINE, 'text')]);
    return withoutOverlaps([...lines, ...genericRegions(blankOut(code, lines))]);
  };
  // Nobody types a prompt, so one may come or go.
  const inSession: RegionFinder = (code) =>
    withoutOverlaps([...matchRegions(code, PROMPTS, 'comment'), ...sessionRegions(code, inProgram, UNKNOWN_PROMPT)]);
  return (code) => (UNKNOWN_PROMPT.test(code) ? inSession(code) : inProgram(code));
}
