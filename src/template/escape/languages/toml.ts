import { chain, notAsIndent, only, without, type Escaper } from '../escaper.ts';
import type { Grammar } from '../grammar.ts';
import { DOUBLE_QUOTED, lineComment } from '../regions.ts';

const bareKey = only(/^[\w-]+$/);
const bareValue = only(/^([+-]?(0|[1-9]\d*)(\.\d+)?|true|false|\d{4}-\d\d-\d\d[\dT:.Z+-]*)$/);

const asKeyOrValue: Escaper = (value, around) => {
  const isKey = /^[\w.\ue000 -]*=/.test(around.after) || /^\s*\[+[^=,]*$/.test(around.before);
  return (isKey ? bareKey : bareValue)(value, around);
};

export const toml: Grammar = {
  regions: [
    lineComment(/#/y),
    { ...DOUBLE_QUOTED, open: /"""/y, close: /"{3,}/y, escape: chain(notAsIndent, DOUBLE_QUOTED.escape) },
    DOUBLE_QUOTED,
    { open: /'''/y, close: /'{3,}/y, escape: without(/'['\ue000]|(?<=')'/) },
    { open: /'/y, close: /['\n]/y, escape: without(/'/) },
  ],
  bare: asKeyOrValue,
};
