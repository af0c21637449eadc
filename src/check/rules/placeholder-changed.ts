import { differencesOfKind } from './code-differences.ts';
import type { Rule } from './rule.ts';

export const placeholderChanged: Rule = {
  name: 'placeholder-changed',
  severity: 'error',
  summary: 'A placeholder in code was renamed, translated or lost.',
  advice: 'Keep the name between < and > exactly as in the original, and explain it in the prose.',
  concerns: 'code',
  translation: (pair) => differencesOfKind('placeholder', pair),
};
