import { backslashed, only, plainWord, replacing, without } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import {
  BLOCK_COMMENT,
  BRACE_HOLE,
  DOLLAR_BRACE_HOLE,
  DOUBLE_QUOTED,
  interpolated,
  lineComment,
  SINGLE_QUOTED,
} from '../regions.ts';

const template: Region = { ...interpolated(/\$/, DOLLAR_BRACE_HOLE, backslashed(/[`\\$]/)), open: /`/y, close: /`/y };
const numbered = (character: string): string => `&#${character.charCodeAt(0)};`;

/** `/…/` where an operand is due, and so not a division. */
export const REGEX_LITERAL: Region = {
  open: /(?=\/)(?<=(?:[=(,:[!&|?~]|\b(?:return|when))\s*)\//y,
  close: /[/\n]/y,
  kind: 'other',
  skip: /\\.|\[(\\.|[^\]\n])*\]/y,
  escape: only(/^\w+$/),
};

export const javascript: Grammar = {
  regions: [
    lineComment(/\/\//y),
    BLOCK_COMMENT,
    // JSX has entities and no backslash escapes: in an attribute, and in the text before a closing tag.
    {
      open: /(?=["'])(?<=<[A-Za-z][\w.]*\s(?:[^<>;]|=>)*\w=)(["'])/y,
      close: (opening) => new RegExp(opening[0], 'y'),
      escape: replacing(/[&"']/, numbered),
    },
    {
      open: />(?=(?:[^<>{};=]|\{[^{}<>]*\})*<\/)(?<=<\/?[A-Za-z][\w.]*(?:\s[^<>]*)?>)/y,
      close: /(?=<)/y,
      kind: 'other',
      hole: BRACE_HOLE,
      escape: replacing(/[&<>{}]|(?<=\n\s*)\s|\s(?=\s*\n)/, numbered),
    },
    REGEX_LITERAL,
    // A tag function, such as String.raw, may read escapes its own way.
    { ...template, open: /(?<=[\w)])`/y, escape: without(/[`\\$]/) },
    template,
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
  ],
  bare: plainWord,
};
