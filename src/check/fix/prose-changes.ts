import { paragraphText, type CodeBlock, type Page } from '../../markdown/page.ts';
import type { Basis } from '../cause/verdict.ts';
import { memory } from '../read/remember.ts';

const LINK_TARGET_OR_TAG = /\]\([^)]*\)|<\/?[A-Za-z][^<>`]*>(?!`)/g;
/** Spaces, emphasis, quotes and the signs that end a clause. Those of `-5`, `1.10` and `a < b` say something. */
const BETWEEN_WORDS = /[.,:;!?]+(?![\p{L}\d])|[\s*_`[\]()"'‘’“”]+|(?<=\p{L})-(?=\p{L})/gu;

const wordings = memory<string>();

function proseOfSection(page: Page, { section }: CodeBlock): string {
  const own = page.paragraphs.filter((paragraph) => paragraph.section === section);
  return own.map((paragraph) => paragraphText(page, paragraph)).join('\n');
}

const wordsAlone = (prose: string): string =>
  wordings(prose, () => prose.replace(LINK_TARGET_OR_TAG, '').replace(BETWEEN_WORDS, '').toLowerCase());

/**
 * Whether a word of the original's section has changed since it had the old code. Where none has, the prose that fitted
 * the old code fits the new, in any language. Where one has, even a single number, no search can say that it does.
 */
export function hasNewProse({ earlierPlace }: Basis, page: Page, today: CodeBlock): boolean {
  if (!earlierPlace) return false;
  const [then, now] = [proseOfSection(earlierPlace.page, earlierPlace.block), proseOfSection(page, today)];
  return then !== now && wordsAlone(then) !== wordsAlone(now);
}
