import type { CodeBlock } from '../../markdown/page.ts';
import type { Comparison } from '../compare/compare-code.ts';
import { isSameExample } from '../compare/same-example.ts';
import { isWord } from '../languages/brackets.ts';
import { tokensIn } from '../languages/token.ts';
import { likeness } from '../pair/likeness.ts';

/** Up to this many words of code, an update is a detail. */
const DETAIL = 6;
/** Past this many, it is a new piece of the example. With no parser to vouch for it, less will do. */
const LARGEST_UPDATE = { parsed: 30, unparsed: 8 };
const LEAST_LIKENESS = 0.6;
const MOST_REMOVED = 0.3;

/** Why an update is more than a translated page can take without new prose. `update` compares old with new. */
export function doubtAboutSize(block: CodeBlock, update: Comparison, today: CodeBlock): string | undefined {
  const { original, translated, changes } = update;
  const wordsIn = (side: 'removed' | 'added'): number =>
    changes
      .flatMap((change) => tokensIn(side === 'removed' ? original : translated, change[side]))
      .filter(({ text, kind }) => kind === 'string' || isWord(text)).length;
  const [removed, added] = [wordsIn('removed'), wordsIn('added')];
  const losesMuch =
    removed > DETAIL && removed > MOST_REMOVED * original.tokens.filter(({ text }) => isWord(text)).length;
  const isUnlike = removed > 0 && changes.length > 1 && likeness(block, today) < LEAST_LIKENESS;
  if (!isSameExample(update) || losesMuch || isUnlike)
    return 'The original has another example here, which may need other prose too.';
  if (removed + added > LARGEST_UPDATE[update.lexer.traits.parser ? 'parsed' : 'unparsed'])
    return 'The original has changed too much here to take over unread. `lockstep diff` shows how.';
  return undefined;
}
