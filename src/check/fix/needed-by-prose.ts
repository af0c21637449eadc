import { withoutInlineCode } from '../../markdown/inline.ts';
import { paragraphText, type CodeBlock } from '../../markdown/page.ts';
import { mentions } from '../cause/localised/page-code.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { findUntranslated } from '../compare/untranslated.ts';
import { definedNames } from '../languages/names.ts';
import { textOf } from '../languages/token.ts';
import { paragraphsBeside } from '../read/beside.ts';
import type { Document } from '../read/document.ts';
import { proseOf } from '../read/markup/prose.ts';
import { squeezed } from '../read/squeezed.ts';
import { quote } from '../rules/rule.ts';
import { lexed, wordsIn } from './block-words.ts';

const SHORT_WORD = 4;
const LINK_TARGET = /\]\([^)]*\)/g;
/** `maxAge`, `max_age`, `8080`, `v2.1`: what prose would not say by chance. */
const DISTINCTIVE = /\p{Ll}\p{Lu}|\w_\w|\d\d|\d\.\d/u;

const stillInText = (word: string): string => `The text round it still speaks of ${quote(word)}.`;

const commentsIn = (block: CodeBlock, code: string): string[] =>
  lexed(block, code).asides.map((aside) => textOf(code, aside));

/** The comments that new code has made of bare words, by giving them their marker. */
function newlyMarked(block: CodeBlock, code: string): string[] {
  return commentsIn(block, code).filter(
    (comment) => !block.code.includes(comment) && block.code.includes(comment.replace(/^\S+ /, '')),
  );
}

/** The words of a block that its new code lacks. */
function wordsGone(block: CodeBlock, code: string): string[] {
  const kept = wordsIn(code);
  const marked = newlyMarked(block, code).join('\n');
  return [...wordsIn(block.code)].filter((word) => !kept.has(word) && !mentions(marked, word));
}

function proseNames({ page, inlineCode }: Document, section: number, word: string): boolean {
  const isInCode = inlineCode().some(({ text, paragraph }) => paragraph.section === section && mentions(text, word));
  if (isInCode || !DISTINCTIVE.test(word)) return isInCode;
  const own = page.paragraphs.filter((paragraph) => paragraph.section === section);
  return own.some((paragraph) =>
    mentions(withoutInlineCode(paragraphText(page, paragraph)).replace(LINK_TARGET, ''), word),
  );
}

/** Inline code that quotes more than a word of a block, and that its new code no longer has. */
function quotedByProse({ inlineCode }: Document, block: CodeBlock, code: string): string | undefined {
  const [before, after] = [squeezed(block.code), squeezed(code)];
  const isLost = (text: string): boolean => /\w\W|\W\w/.test(text) && before.includes(text) && !after.includes(text);
  return inlineCode().find(({ text, paragraph }) => paragraph.section === block.section && isLost(squeezed(text)))
    ?.text;
}

/** In another language, a word of the code is no chance word, and even less so a name that the block defines. */
function isBorrowed(pair: PagePair, block: CodeBlock, code: string, word: string): boolean {
  const { page } = pair.translation;
  const isOwnName = definedNames(lexed(block)).has(word);
  const isSpeltInCode = !isOwnName && code.toLowerCase().includes(word.toLowerCase());
  if ((word.length <= SHORT_WORD && !isOwnName) || isSpeltInCode || findUntranslated(pair).isWholePage) return false;
  const paragraphs = isOwnName
    ? page.paragraphs.filter(({ section }) => section === block.section)
    : paragraphsBeside(page, block);
  const text = paragraphs.map((paragraph) => paragraphText(page, paragraph)).join(' ');
  return mentions(text.replace(LINK_TARGET, '').toLowerCase(), word.toLowerCase());
}

/** A word that new code lacks, and that a comment of the translator's in it still uses. */
function neededByComment(block: CodeBlock, today: CodeBlock, code: string, gone: string[]): string | undefined {
  const comments = commentsIn(block, code).filter((comment) => !today.code.includes(comment));
  const isCode = (word: string): boolean => lexed(block).tokens.some(({ text }) => mentions(text, word));
  return gone.filter(isCode).find((word) => comments.some((comment) => mentions(comment, word)));
}

/** A word that a mend takes out of a block, and that the section names between backticks. */
export function wordQuotedByProse({ translation }: PagePair, block: CodeBlock, code: string): string | undefined {
  const isQuoted = (word: string): boolean =>
    translation.inlineCode().some(({ text, paragraph }) => paragraph.section === block.section && text === word);
  const named = wordsGone(block, code).find(isQuoted);
  return named && stillInText(named);
}

/** A word that an update brings in, and that only the original's text explains. */
export function wordExplainedByOriginal({ original, translation }: PagePair, code: string): string | undefined {
  const explained = new Set(original.inlineCode().map(({ text }) => text));
  const word = [...wordsIn(code)].find((name) => explained.has(name) && !mentions(translation.page.text, name));
  return word && `The original's text explains ${quote(word)}, and the translation does not yet.`;
}

const VERSION = /(?<![\d.])\d+(?:\.\d+)+|(?<![\d.])\d\d(?![\d.])/g;

/** A version in a word that goes, such as the 21 of `jdk-21`, that the translation's text names and the original's does not. */
function versionInProse({ original, translation }: PagePair, gone: string[], code: string): string | undefined {
  const names = ({ page }: Document, version: string): boolean =>
    mentions(proseOf(page).text, version) || page.headings.some(({ title }) => mentions(title, version));
  return gone
    .flatMap((word) => word.match(VERSION) ?? [])
    .find((version) => !code.includes(version) && names(translation, version) && !names(original, version));
}

/** A word that a fix takes out of a block, and that the prose round it or a comment in it still speaks of. */
export function wordNeededByProse(
  pair: PagePair,
  block: CodeBlock,
  today: CodeBlock,
  code: string,
): string | undefined {
  const gone = wordsGone(block, code);
  const isInText = (word: string): boolean =>
    proseNames(pair.translation, block.section, word) ||
    isBorrowed(pair, block, code, word) ||
    (mentions(block.meta, word) && !mentions(today.meta, word));
  const named =
    gone.filter((word) => word.length > 1).find(isInText) ??
    quotedByProse(pair.translation, block, code) ??
    versionInProse(pair, gone, code);
  if (named) return stillInText(named);
  const inComment = neededByComment(block, today, code, gone);
  return inComment && `A translated comment still speaks of ${quote(inComment)}.`;
}
