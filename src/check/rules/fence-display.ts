import { fenceChanges } from './fence-line.ts';
import type { Rule } from './rule.ts';

export const fenceDisplay: Rule = {
  name: 'fence-display',
  severity: 'warning',
  summary: "A block's title, marked lines or highlighting differ from the original.",
  advice: 'A translated title is fine. Keep file names and the rest as in the original.',
  routine: true,
  translation: (page) =>
    fenceChanges('display', page).map(([, place]) => ({
      ...place,
      message: 'The line that opens this block differs from the original.',
    })),
};
