import { fenceChanges } from './fence-line.ts';
import type { Rule } from './rule.ts';

export const fenceOption: Rule = {
  name: 'fence-option',
  severity: 'error',
  summary: 'An option on the fence line that a tool reads, such as `cell=` or `hidden`, was changed.',
  advice: 'On the line of the opening ```, only a title may be translated.',
  concerns: 'fence line',
  translation: (page) =>
    fenceChanges('option', page).map(([, place]) => ({
      ...place,
      message: "The block's options differ from the original.",
    })),
};
