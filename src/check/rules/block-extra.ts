import { paragraphText, type CodeBlock } from '../../markdown/page.ts';
import { findInlinedCode } from '../compare/inlined-code.ts';
import { identityOf, withoutUsualComments } from '../pair/likeness.ts';
import type { Document } from '../read/document.ts';
import { boxLinesOf, isFencedBoxText, isOpener } from '../read/markup/admonitions.ts';
import { at, type Rule } from './rule.ts';

const INLINED = {
  severity: 'warning',
  message: 'The original includes its code from a file here, and this copy will not follow that.',
  advice: "Put the original's line that includes the file in its place.",
} as const;

const squeezedProse = new WeakMap<Document, string>();

/** Whether the original has the same code with no fence round it. The translator has then only marked it up. */
function standsUnfenced(block: CodeBlock, original: Document): boolean {
  const { page } = original;
  const withoutSigns = (text: string): string => text.replace(/[\s"'\\`]+|&\w+;/g, '');
  const prose =
    squeezedProse.get(original) ??
    withoutSigns(page.paragraphs.map((paragraph) => paragraphText(page, paragraph)).join(''));
  squeezedProse.set(original, prose);
  const lines = withoutUsualComments(block.code)
    .split('\n')
    .map((line) => withoutSigns(line.replace(/^\$ /, '')))
    .filter(Boolean);
  const isIndented = (line: string): boolean =>
    /^(?: {4}|\t)/.test(line) && withoutSigns(line).endsWith(lines[0] ?? '');
  const hasOwnLine = (): boolean =>
    page.paragraphs.some((paragraph) =>
      paragraphText(page, paragraph)
        .split('\n')
        .some((line) => isIndented(line) || withoutSigns(line.replace(/^ *\$ /, '')) === lines[0]),
    );
  return lines.length > 0 && lines.every((line) => prose.includes(line)) && hasOwnLine();
}

export const blockExtra: Rule = {
  name: 'block-extra',
  severity: 'error',
  summary: 'The translation has a code block that the original lacks.',
  advice:
    'The original has probably dropped or replaced it. Remove it, or waive the finding if this language needs it.',
  translation(pair) {
    const { extra, original, translation, settings } = pair;
    const isOrdinary = settings.mode === 'ordinary';
    // `admonition-broken` reports the box.
    const isBoxText = (block: CodeBlock): boolean =>
      isFencedBoxText(translation.page, block) && boxLinesOf(original.page).some(isOpener);
    return extra
      .filter((block) => !block.fault && !isBoxText(block) && !(isOrdinary && standsUnfenced(block, original)))
      .map((block) => ({
        ...at(block),
        message: 'This code block is not in the original.',
        actual: block.code,
        block,
        subject: identityOf(block),
        ...(isOrdinary && findInlinedCode(pair).has(block) && INLINED),
      }));
  },
};
