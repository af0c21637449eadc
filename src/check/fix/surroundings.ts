import { allMatches } from '../../markdown/matches.ts';
import { paragraphText, type CodeBlock, type Page } from '../../markdown/page.ts';
import { mentions, timesIn } from '../cause/localised/page-code.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { contentOf } from '../languages/wording/literals.ts';
import { perObject } from '../read/remember.ts';
import { squeezed } from '../read/squeezed.ts';
import { quote } from '../rules/rule.ts';
import { lexed, wordsIn } from './block-words.ts';

/** `![…](shots/oven.png)`, `<img src="oven.png">` or `<img src={Oven} />`, with the picture's own name as a group. */
const PICTURE = /(?:!\[[^\]]*\]\(|<(?:img|video|Image)\b[^>]*\bsrc=["'{])(?:[^\s"')}]*\/)?([^\s"')}]+)/g;

/** The pictures between a block and the next block or heading, which may show its result. */
function picturesAfter({ lines, blocks, headings }: Page, block: CodeBlock): string[] {
  const following = [blocks, headings].map((parts) => parts.find(({ line }) => line > block.line)?.line ?? Infinity);
  const text = lines.slice(block.endLine, Math.min(...following) - 1).join('\n');
  return allMatches(text, PICTURE).map(([, name = '']) => name);
}

const linesOf = (code: string): string[] => code.split('\n').map((line) => squeezed(line.replace(/^\$ /, '')));
const lineSetOf = perObject(({ code }: CodeBlock) => new Set(linesOf(code)));

/** Whether lines would go that the original still has, in another block of the section, and the translation has not. */
function movesLinesAway(
  { original, translation }: PagePair,
  block: CodeBlock,
  today: CodeBlock,
  code: string,
): boolean {
  const remaining = new Set(linesOf(code));
  const lost = linesOf(block.code).filter((line) => line !== '' && !remaining.has(line));
  const isBeside = ({ blocks }: Page, own: CodeBlock, line: string): boolean =>
    blocks.some((other) => other !== own && other.section === own.section && lineSetOf(other).has(line));
  return lost.some((line) => isBeside(original.page, today, line) && !isBeside(translation.page, block, line));
}

/** A value that an update takes out of a block, and that the next block, often its output, still shows. */
function valueShownNext({ translation: { page } }: PagePair, block: CodeBlock, code: string): string | undefined {
  const next = page.blocks[page.blocks.indexOf(block) + 1];
  if (next?.section !== block.section || next.language === block.language) return undefined;
  const values = lexed(block).tokens.flatMap(({ kind, text }) => (kind === 'string' ? contentOf(text) : []));
  return values.find((value) => value.length > 2 && !code.includes(value) && mentions(next.code, value));
}

/** From this length, a string or a number is the same thing wherever the page has it. */
const TELLING = { string: 12, number: 3 };

/** A value that an update changes, and that the page's prose or a block that is up to date still has. */
function valueLeftOnPage(
  { translation: { page }, pairs }: PagePair,
  block: CodeBlock,
  code: string,
): string | undefined {
  const values = lexed(block)
    .tokens.filter(({ kind, text }) =>
      kind === 'string' ? text.length >= TELLING.string : text.length >= TELLING.number && /^\d+$/.test(text),
    )
    .map(({ text }) => contentOf(text).replace(/\/$/, ''))
    .filter((value) => timesIn(code, value) < timesIn(block.code, value));
  const isInCurrentOutput = (value: string): boolean =>
    value.includes(' ') &&
    pairs.some(
      ({ original, translated }) =>
        translated !== block &&
        translated.language !== block.language &&
        [original, translated].every((other) => other.code.includes(value)),
    );
  const isInProse = (value: string): boolean =>
    page.paragraphs.some((paragraph) => mentions(paragraphText(page, paragraph), value));
  return values.find((value) => isInCurrentOutput(value) || isInProse(value));
}

/** A word that an update changes, and that the original's front matter has changed too, as a lesson's answer may. */
function wordOfFrontMatter({ original, translation }: PagePair, block: CodeBlock, code: string): string | undefined {
  const [theirs, ours] = [original.page.frontMatter, translation.page.frontMatter];
  if (!/[{(=;]/.test(theirs)) return undefined;
  const isChanged = (word: string): boolean => timesIn(block.code, word) !== timesIn(code, word);
  return [...wordsIn(block.code), ...wordsIn(code)].find(
    (word) => isChanged(word) && timesIn(theirs, word) !== timesIn(ours, word),
  );
}

/** Why what stands round a translated block keeps it from being updated alone. */
export function heldBySurroundings(
  pair: PagePair,
  block: CodeBlock,
  today: CodeBlock,
  code: string,
): string | undefined {
  const current = picturesAfter(pair.original.page, today);
  if (picturesAfter(pair.translation.page, block).some((picture) => !current.includes(picture)))
    return 'The picture after it may show what the old code does.';
  const shown = valueShownNext(pair, block, code);
  if (shown) return `The next block still shows ${quote(shown)}.`;
  const left = valueLeftOnPage(pair, block, code);
  if (left) return `The page still has ${quote(left)} elsewhere.`;
  const inFrontMatter = wordOfFrontMatter(pair, block, code);
  if (inFrontMatter) return `The front matter is not up to date with ${quote(inFrontMatter)} either.`;
  if (movesLinesAway(pair, block, today, code))
    return 'The original has moved some of its lines to a block that the translation lacks.';
  return pair.missing.some(({ section }) => section === today.section)
    ? "The original's section has a block that the translation lacks, and that the new code may need."
    : undefined;
}
