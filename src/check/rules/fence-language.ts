import { isKnown, languageId, traitsOf } from '../languages/language.ts';
import { isSound } from '../languages/syntax/syntax-error.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import { fenceChanges } from './fence-line.ts';
import { quote, type Rule } from './rule.ts';

/** `iex> `, `$ `. */
const SESSION = /^\S*[>$] /m;

/**
 * A template, a transcript or output has no one right language, and a translator may prefer another's colours. Nor
 * is a language wrong whose parser takes a block that nothing vouches for as the original's.
 */
async function onlyPicksColours({ original, translated }: BlockPair): Promise<boolean> {
  const { parser, isTemplate } = traitsOf(languageId(original.language));
  const isProgram = parser
    ? (await isSound(original)) && !original.code.includes('{{')
    : !isTemplate && !SESSION.test(original.code);
  return isKnown(languageId(translated.language)) && (!isProgram || (!parser && (await isSound(translated))));
}

export const fenceLanguage: Rule = {
  name: 'fence-language',
  severity: 'error',
  summary: "A block's language is not that of the original.",
  advice: 'The word after ``` names the programming language. Keep it as in the original.',
  concerns: 'fence line',
  translation: (page) =>
    Promise.all(
      fenceChanges('language', page).map(async ([pair, place]) => ({
        ...place,
        message: `The block's language is ${quote(pair.translated.language)}, not ${quote(pair.original.language)}.`,
        severity:
          page.settings.mode === 'ordinary' && (await onlyPicksColours(pair)) ? ('warning' as const) : undefined,
      })),
    ),
};
