import { withNewNames } from '../cause/localised/localisation.ts';
import type { Basis } from '../cause/verdict.ts';
import { groupByLine } from '../compare/differences.ts';
import { isWord } from '../languages/brackets.ts';
import type { Lexed, Range, Token } from '../languages/token.ts';
import { within } from './counterparts.ts';
import { applyEdits, type Edit } from './edits.ts';

const MAX_LINES = 20;
/** A keyword may take this many words more in another language. */
export const MAX_ADDED_WORDS = 2;

/** The tokens of one line, unless there are more lines, or a comment or text stands among them. */
function statementOn(side: Lexed, line: Range): Token[] | undefined {
  const tokens = within(side.tokens, line);
  const extent = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
  const isOneLine = !side.code.slice(line.start, line.end).includes('\n');
  return tokens.length > 0 && isOneLine && within(side.asides, extent).length === 0 ? tokens : undefined;
}

const textsOf = (tokens: Token[], wanted: Token['kind']): string[] =>
  tokens.filter(({ kind }) => kind === wanted).map(({ text }) => text);

/**
 * The translated code with the original's statements in place of those that were translated as if they were
 * sentences, as in `'qs' से qs आयात करें;`. Their words are in another order, so no token can be mended alone.
 */
export function mendLines({ comparison, faults, renamed }: Basis): string | undefined {
  const { original, translated } = comparison;
  const differences = groupByLine(comparison, faults);
  const edits = differences.slice(0, MAX_LINES).flatMap(({ expected, actual }): Edit[] => {
    const [theirs, ours] = [statementOn(original, expected), statementOn(translated, actual)];
    if (!theirs || !ours) return [];
    const [words, ownWords] = [textsOf(theirs, 'code').filter(isWord), textsOf(ours, 'code')];
    const hasLostWord = words.some((word) => !ownWords.includes(withNewNames(word, renamed)));
    const hasSameStrings = textsOf(theirs, 'string').sort().join() === textsOf(ours, 'string').sort().join();
    const isOtherText =
      ownWords.filter(isWord).length > words.length + MAX_ADDED_WORDS &&
      !ours.some(({ text }) => theirs.some((token) => token.text === text));
    if (!hasLostWord || !hasSameStrings || isOtherText) return [];
    const text = theirs
      .map(
        ({ kind, text, space }, index) => (index ? space : '') + (kind === 'code' ? withNewNames(text, renamed) : text),
      )
      .join('');
    return [{ start: ours[0]?.start ?? 0, end: ours.at(-1)?.end ?? 0, text }];
  });
  return edits.length > 0 ? applyEdits(translated.code, edits) : undefined;
}
