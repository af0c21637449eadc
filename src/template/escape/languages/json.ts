import { only, type Escaper } from '../escaper.ts';
import type { Grammar } from '../grammar.ts';
import { BLOCK_COMMENT, DOUBLE_QUOTED, lineComment, SINGLE_QUOTED } from '../regions.ts';

export const inJsonString: Escaper = DOUBLE_QUOTED.escape;
export const jsonValue: Escaper = only(/^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/);

export const json: Grammar = {
  // Comments and single quotes are JSON5's.
  regions: [lineComment(/\/\//y), BLOCK_COMMENT, DOUBLE_QUOTED, SINGLE_QUOTED],
  bare: jsonValue,
};
