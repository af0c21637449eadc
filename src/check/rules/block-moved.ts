import { identityOf } from '../pair/likeness.ts';
import { at, type Rule } from './rule.ts';

export const blockMoved: Rule = {
  name: 'block-moved',
  severity: 'warning',
  summary: 'A code block stands at another place than in the original.',
  advice: 'If the steps must be done in order, move it back.',
  translation: ({ sound }) =>
    sound
      .filter(({ moved, translated }) => moved && translated.fenced)
      .map(({ original, translated }) => ({
        ...at(translated),
        message: 'This code block is in another order than in the original.',
        originalLine: original.line,
        subject: identityOf(original),
      })),
};
