import { fenceChanges } from './fence-line.ts';
import { quote, type Rule } from './rule.ts';

export const fenceLanguage: Rule = {
  name: 'fence-language',
  severity: 'error',
  summary: "A block's language is not that of the original.",
  advice: 'The word after ``` names the programming language. Keep it as in the original.',
  concerns: 'fence line',
  translation: (page) =>
    fenceChanges('language', page).map(([pair, place]) => ({
      ...place,
      message: `The block's language is ${quote(pair.translated.language)}, not ${quote(pair.original.language)}.`,
    })),
};
