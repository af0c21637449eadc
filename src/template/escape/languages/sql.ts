import { backslashed, chain, doubled, only, without } from '../escaper.ts';
import { BACKSLASH_ESCAPE, BLOCK_COMMENT, DOUBLE_QUOTED, lineComment, SINGLE_QUOTED } from '../regions.ts';
import type { Grammar } from '../grammar.ts';

const numberOrName = only(/^(\d+|[\p{L}_][\p{L}\p{N}_@$#]*(\.[\p{L}_][\p{L}\p{N}_@$#]*)*)$/u);

/** Standard SQL and T-SQL, where a backslash is an ordinary character. */
export const sql: Grammar = {
  regions: [
    lineComment(/--/y),
    BLOCK_COMMENT,
    { open: /'/y, close: /'/y, skip: /''/y, escape: doubled(/'/) },
    { open: /"/y, close: /"/y, skip: /""/y, escape: doubled(/"/) },
    { open: /\[/y, close: /\]/y, skip: /\]\]/y, escape: doubled(/\]/) },
  ],
  bare: numberOrName,
};

export const mysql: Grammar = {
  regions: [
    lineComment(/--\s|#/y),
    BLOCK_COMMENT,
    { ...SINGLE_QUOTED, close: /'/y },
    { ...DOUBLE_QUOTED, close: /"/y },
    { open: /`/y, close: /`/y, skip: /``/y, escape: doubled(/`/) },
  ],
  bare: numberOrName,
};

/** Spark puts a setting in the place of `${name}` before it parses a statement, and nothing escapes that. */
const noVariable = without(/\$\{|(?<=\$)\{/);

/** Spark SQL, whose strings have backslash escapes and whose names are quoted with backticks. */
export const sparkSql: Grammar = {
  regions: [
    // A backslash at its end continues a comment.
    lineComment(/--/y, without(/\\/)),
    BLOCK_COMMENT,
    { open: /'/y, close: /'/y, skip: BACKSLASH_ESCAPE, escape: chain(noVariable, backslashed(/['\\]/)) },
    { open: /"/y, close: /"/y, skip: BACKSLASH_ESCAPE, escape: chain(noVariable, backslashed(/["\\]/)) },
    { open: /`/y, close: /`/y, skip: /``/y, escape: chain(noVariable, doubled(/`/)) },
  ],
  bare: only(/^\w+(\.\w+)*$/),
};
