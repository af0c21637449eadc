import { chain, doubled, plainPath, replacing, verbatim, without, type Escaper } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { DOLLAR_PAREN_HOLE, lineComment } from '../regions.ts';

// PowerShell takes typographic quotes for plain ones.
const inSingleQuotes = doubled(/['‘’‚‛]/);
const withBacktick = (character: string): string => `\`${character}`;
const BACKTICK_ESCAPE = /`[^]/y;
const VARIABLE = /(?<=(?<!`)(``)*)\$([\w:?]*|\{[^}]*)$/;

const expandable: Region = {
  open: /["“”„]/y,
  close: /["“”„]/y,
  skip: /`[^]|""/y,
  // The string finds the end of `$(…)` by counting brackets, and takes the escapes off its quotes.
  hole: { ...DOLLAR_PAREN_HOLE, limit: without(/[()`"“”„]/) },
  swallows: VARIABLE,
  escape: replacing(/[`$"“”„]/, withBacktick),
};

/** After `=`, a bracket or an operator, a bare word would be run as a command. */
const OPERAND_IS_DUE = /([=(,+[]|\s-[ci]?(eq|ne|like|match|contains|in)|\breturn)\s*$/i;
const INTEGER = /^(0|[1-9]\d*)$/;

/** A command's argument, up to the value. A backtick can make any sign in one literal. */
const UP_TO_ARGUMENT = /([\w"')\ue000]|^) +(?![$@[(])[^\s(,]*$/;
/** ASCII's signs but for those of a path, typographic dashes and quotes, and a dash that would start a parameter. */
const SIGN = /[\s!-,;-@[\]^`{-~–—―‘-„]|(?<= )-/;
const inArgument = chain(without(/(?<= )\s/), replacing(SIGN, withBacktick));

const asWord: Escaper = (value, around) => {
  const { before, after, example } = around;
  const isWhole = /(^|[\s(,{]|(^|[\s{;])\$?[\w:.]+=)$/.test(before) && /^([\s),;}|]|$)/.test(after);
  if (!isWhole) return (UP_TO_ARGUMENT.test(before) ? inArgument : plainPath)(value, around);
  const isNumber = INTEGER.test(value) && INTEGER.test(example);
  const isPlainArgument = /^[A-Za-z][\w./:-]*$/.test(value) && !OPERAND_IS_DUE.test(before);
  return isNumber || isPlainArgument ? value : `'${inSingleQuotes(value, around)}'`;
};

export const powershell: Grammar = {
  skip: BACKTICK_ESCAPE,
  swallows: VARIABLE,
  regions: [
    { open: /<#/y, close: /#>/y, kind: 'comment', escape: without(/#>|(?<=#)>/) },
    lineComment(/(?<=^|[\s;(){}])#/y),
    { ...expandable, open: /@"(?= *\n)/y, close: /\n["“”„]@/y, kind: 'document', skip: BACKTICK_ESCAPE },
    { open: /@'(?= *\n)/y, close: /\n['‘’‚‛]@/y, kind: 'document', escape: verbatim },
    expandable,
    { open: /['‘’‚‛]/y, close: /['‘’‚‛]/y, skip: /''/y, escape: inSingleQuotes },
  ],
  bare: asWord,
};
