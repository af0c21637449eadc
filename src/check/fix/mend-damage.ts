import { findLocalisation } from '../cause/localised/localisation.ts';
import type { Basis } from '../cause/verdict.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { coveredBy, type Change } from '../languages/token-runs.ts';
import { textOf } from '../languages/token.ts';
import { hasJoinedLines, isCertainSlip } from './certain-slips.ts';
import { spellOut } from './fault.ts';
import { mendComments } from './mend-comments.ts';
import { mendLines } from './mend-lines.ts';
import { mendQuotes } from './mend-strings.ts';
import { patchTokens, withoutSwallowed } from './patch-tokens.ts';
import { indentStep, reindent } from './reindent.ts';
import { squeezed } from '../read/squeezed.ts';

/** A block with more is another text, which is better copied whole. */
const MAX_FAULTS = 500;

/** How code that is to replace a translated block would stand to a version of the original. */
export function basisFor(pair: PagePair, block: CodeBlock, original: CodeBlock, code: string): Basis {
  const comparison = compareWith(original, code, pair.settings);
  const blocks = pair.translation.page.blocks.map((other) => (other === block ? { ...block, code } : other));
  const translation = { ...pair.translation, page: { ...pair.translation.page, blocks } };
  return { block: original, comparison, ...findLocalisation({ pair: { ...pair, translation }, block, comparison }) };
}

function keepsNotes({ comparison: { original, translated } }: Basis, code: string): boolean {
  const [theirs, result] = [squeezed(original.code), squeezed(code)];
  return translated.asides.every((aside) => {
    const text = textOf(translated.code, aside);
    const isKept = (note: string): boolean => result.includes(squeezed(note)) || theirs.includes(squeezed(note));
    const lines = original.code.split('\n').filter((line) => text.includes(line.trim()));
    return isKept(text) || isKept(withoutSwallowed(text, lines.join('\n')));
  });
}

/** Whether the faults open or close a bracket round other lines, which then stand at another depth. */
function movesLines({ comparison: { original, translated }, faults }: Basis): boolean {
  const depth = (text: string): number => text.split(/[([{]/).length - text.split(/[)\]}]/).length;
  const shifts = faults.map(
    ({ removed, added }) =>
      depth(textOf(original.code, coveredBy(original, removed))) -
      depth(textOf(translated.code, coveredBy(translated, added))),
  );
  return shifts.some((shift) => shift > 0) && shifts.some((shift) => shift < 0);
}

/** The block without its faults, and with all else as it is. */
export function mendDamage(pair: PagePair, block: CodeBlock, damaged: Basis, isBroken: boolean): string | undefined {
  if (damaged.faults.length > MAX_FAULTS) return undefined;
  if (hasJoinedLines(damaged.comparison)) return damaged.block.code;
  const examine = (code: string): Basis => basisFor(pair, block, damaged.block, code);
  const after = (basis: Basis, code?: string): Basis => (code === undefined ? basis : examine(code));
  const commented = after(damaged, mendComments(damaged));
  const requoted = after(commented, mendQuotes(commented.comparison));
  // Whole lines come last, and only where the code cannot be right: they are more than the characters at fault.
  const isCertain = (fault: Change): boolean => isCertainSlip(pair, damaged, spellOut(damaged, fault));
  const reworded = isBroken || damaged.faults.every(isCertain) ? after(requoted, mendLines(requoted)) : requoted;
  for (const basis of new Set([requoted, commented, damaged, reworded])) {
    const patched = basis.faults.length === 0 ? basis.comparison.translated.code : patchTokens(basis);
    if (patched === undefined || !keepsNotes(basis, patched)) continue;
    const result = examine(patched);
    const [theirs, ours] = [indentStep(damaged.block.code), indentStep(block.code)];
    const needsIndent =
      (result.faults.length > 0 && result.comparison.lexer.traits.layout === 'indented') ||
      (movesLines(basis) && (ours ?? theirs) === theirs);
    const code = needsIndent ? reindent(result.comparison) : patched;
    if (code !== undefined && examine(code).faults.length === 0) return code;
  }
  return undefined;
}
