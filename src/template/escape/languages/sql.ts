import { backslashed, chain, doubled, only, without } from '../escaper.ts';
import { BACKSLASH_ESCAPE, BLOCK_COMMENT, lineComment } from '../regions.ts';
import type { Grammar } from '../scanner.ts';

const numberOrName = only(/^(\d+|[\p{L}_][\p{L}\p{N}_@$#]*(\.[\p{L}_][\p{L}\p{N}_@$#]*)*)$/u);

/** Standard SQL and T-SQL, where a backslash is an ordinary character. */
export const sql: Grammar = {
  regions: [
    lineComment(/--/y),
    BLOCK_COMMENT,
    { open: /'/y, close: /'/y, skip: /''/y, escape: doubled(/'/g) },
    { open: /"/y, close: /"/y, skip: /""/y, escape: doubled(/"/g) },
    { open: /\[/y, close: /\]/y, skip: /\]\]/y, escape: doubled(/\]/g) },
  ],
  bare: () => numberOrName,
};

/** Spark puts a setting in the place of `${name}` before it parses a statement, and nothing escapes that. */
const noVariable = without(/\$\{/);

/** Spark SQL, whose strings have backslash escapes and whose names are quoted with backticks. */
export const sparkSql: Grammar = {
  regions: [
    lineComment(/--/y),
    BLOCK_COMMENT,
    { open: /'/y, close: /'/y, skip: BACKSLASH_ESCAPE, escape: chain(noVariable, backslashed(/['\\]/g)) },
    { open: /"/y, close: /"/y, skip: BACKSLASH_ESCAPE, escape: chain(noVariable, backslashed(/["\\]/g)) },
    { open: /`/y, close: /`/y, skip: /``/y, escape: chain(noVariable, doubled(/`/g)) },
  ],
  bare: () => only(/^\w+(\.\w+)*$/),
};
