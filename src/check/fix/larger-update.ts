import { paragraphText, type CodeBlock, type Page } from '../../markdown/page.ts';
import type { Basis } from '../cause/verdict.ts';
import { findChanges } from '../compare/changes.ts';
import type { Comparison } from '../compare/compare-code.ts';
import { isSameExample } from '../compare/same-example.ts';
import { isWord } from '../languages/brackets.ts';
import { tokensIn } from '../languages/token.ts';
import { likeness } from '../pair/likeness.ts';

/** Up to this many words of code, an update is a detail that the prose can be searched for. */
const DETAIL = 6;
/** Past this many, it is a new piece of the example. With no parser to vouch for it, less will do. */
const LARGEST_UPDATE = { parsed: 30, unparsed: 8 };
const LEAST_LIKENESS = 0.6;
const MOST_REMOVED = 0.3;
/** Up to this many words of prose are a correction of style. */
const COPY_EDIT = 4;
const WORD = /[\p{L}\d]+/gu;

/** The words between a block and its neighbours, with the heading above it. */
function proseAround(page: Page, block: CodeBlock): string[] {
  const own = page.paragraphs.filter(({ section }) => section === block.section);
  const text = (paragraphs: typeof own): string =>
    paragraphs.map((paragraph) => paragraphText(page, paragraph)).join(' ');
  const isProse = (paragraph: (typeof own)[number]): boolean => /^\s*[^\s<:{]/.test(paragraphText(page, paragraph));
  const before = own.filter((paragraph) => paragraph.line < block.line && isProse(paragraph)).slice(-2);
  const after = own.filter((paragraph) => paragraph.line > block.line && isProse(paragraph)).slice(0, 1);
  return (
    text([...before, ...after])
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .match(WORD) ?? []
  );
}

/** Why an update is more than a translated page can take without new prose. `update` compares old with new. */
export function needsNewProse(
  { block, earlierPlace }: Basis,
  update: Comparison,
  page: Page,
  today: CodeBlock,
): string | undefined {
  const { original, translated, changes } = update;
  const wordsIn = (side: 'removed' | 'added'): number =>
    changes
      .flatMap((change) => tokensIn(side === 'removed' ? original : translated, change[side]))
      .filter(({ text, kind }) => kind === 'string' || isWord(text)).length;
  const [removed, added] = [wordsIn('removed'), wordsIn('added')];
  const isDetail = removed + added <= DETAIL;
  const losesMuch =
    removed > DETAIL && removed > MOST_REMOVED * original.tokens.filter(({ text }) => isWord(text)).length;
  const isUnlike = removed > 0 && changes.length > 1 && likeness(block, today) < LEAST_LIKENESS;
  if (!isSameExample(update) || losesMuch || isUnlike)
    return 'The original has another example here, which may need other prose too.';
  if (removed + added > LARGEST_UPDATE[update.lexer.traits.parser ? 'parsed' : 'unparsed'])
    return 'The original has changed too much here to take over unread. `lockstep diff` shows how.';
  if (!earlierPlace) return undefined;
  const [then, now] = [proseAround(earlierPlace.page, earlierPlace.block), proseAround(page, today)];
  const edits = findChanges(then, now);
  const tokens = changes.flatMap((change) => [
    ...tokensIn(original, change.removed),
    ...tokensIn(translated, change.added),
  ]);
  const inCode = new Set(tokens.flatMap(({ text }) => text.toLowerCase().match(WORD) ?? []));
  const speaksOfChange = edits.some((edit) =>
    [...then.slice(edit.removed.start, edit.removed.end), ...now.slice(edit.added.start, edit.added.end)].some(
      (word) => word.length > 2 && inCode.has(word),
    ),
  );
  const isOnlyValues = isDetail && tokens.every(({ text, kind }) => kind === 'string' || /^\d/.test(text));
  const changed = edits.reduce(
    (sum, edit) => sum + Math.max(edit.removed.end - edit.removed.start, edit.added.end - edit.added.start),
    0,
  );
  return speaksOfChange || (changed > COPY_EDIT && !isOnlyValues)
    ? 'The original has changed its prose with this code. `lockstep diff` shows both.'
    : undefined;
}
