import { differencesOfKind } from './code-differences.ts';
import type { Rule } from './rule.ts';

export const codeChanged: Rule = {
  name: 'code-changed',
  severity: 'error',
  summary: 'The code of a block is not that of the original.',
  advice: 'Copy the code from the original. Only comments and text for people may be translated.',
  concerns: 'code',
  translation: (pair) => differencesOfKind('code', pair),
};
