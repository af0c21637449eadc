import { anyOf } from '../../languages/wording/patterns.ts';
import { piecesIn, positionOf } from '../../read/markup/prose.ts';
import { quote, type Rule } from '../rule.ts';
import { beside } from './shared.ts';

/** What translation tools put in the place of markup, and should have put back. */
const TOKEN = new RegExp(
  anyOf(
    /\{(?<![=$^_}\w\\{].)\d{1,3}\}|\{(?<=[a-z]{3}.)\d{1,3}\}(?![,}])/, // {1}
    /<\/?\d{1,3} ?\/?>/, // <0>, </0>
    /<(?:x|g|ph|bpt|ept|bx|ex|mrk) id=[^<>]*>/, // XLIFF
    /crwdn[sd]\d+:\d+\w*/, // Crowdin's in-context editor
    /(?:@@|__|%%|\[\[|\{\{)[A-Z][A-Z_]{1,40}\d{1,4}(?:@@|__|%%|\]\]|\}\})/, // @@CODE_BLOCK_1@@
    /\b(?:CODE_?BLOCK|INLINE_?CODE|PLACEHOLDER|NOTRANSLATE)_?\d+/, // CODEBLOCK_1
    /⟦\w+⟧/,
  ),
  'g',
);

/** `__ISO9001__` may be the original's `**ISO9001**`. */
const withoutBold = (text: string): string => text.replace(/^__(.*)__$/, '$1');
const MAX_TOKENS = 500;

export const toolToken: Rule = {
  name: 'tool-token',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: "A translation tool's token was left in the page.",
  advice: 'Put in its place the tag, link or code that the original has there.',
  translation(pair) {
    const { original, translation } = pair;
    const tokens = piecesIn(translation.page, TOKEN)
      .slice(0, MAX_TOKENS)
      .filter(({ text }) => !original.page.text.includes(withoutBold(text)));
    const lines = tokens.map((token) => positionOf(translation.page, token).line);
    return tokens
      .filter((_, index) => lines[index] !== lines[index - 1])
      .map((token) => ({
        ...beside(pair, token),
        message: `${quote(token.text)} is a token of a translation tool, and not in the original.`,
      }));
  },
};
