import { differencesOfKind } from './code-differences.ts';
import type { Rule } from './rule.ts';

export const foreignCharacter: Rule = {
  name: 'foreign-character',
  severity: 'error',
  summary: 'Code holds a typographic, invisible or look-alike character.',
  advice:
    'An editor or keyboard layout probably put it there, and a computer reads it as something else. Copy the line from the original.',
  concerns: 'code',
  translation: (pair) => differencesOfKind('character', pair),
};
