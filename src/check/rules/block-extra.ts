import { identityOf } from '../pair/likeness.ts';
import { at, type Rule } from './rule.ts';

export const blockExtra: Rule = {
  name: 'block-extra',
  severity: 'error',
  summary: 'The translation has a code block that the original lacks.',
  advice:
    'The original has probably dropped or replaced it. Remove it, or waive the finding if this language needs it.',
  translation: ({ extra }) =>
    extra
      .filter(({ fault }) => !fault)
      .map((block) => ({
        ...at(block),
        message: 'This code block is not in the original.',
        actual: block.code,
        block,
        subject: identityOf(block),
      })),
};
