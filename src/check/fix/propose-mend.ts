import { insideInnerFence } from '../../markdown/fence.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import type { Basis, Verdict } from '../cause/verdict.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isSameExample } from '../compare/same-example.ts';
import { isMarkedAsOutput } from '../languages/guess-language.ts';
import { findCertainSyntaxError } from '../languages/syntax/syntax-error.ts';
import { squeezed } from '../read/squeezed.ts';
import { quote } from '../rules/rule.ts';
import {
  changesNumber,
  doubtAboutMending,
  dropsOwnLine,
  strandsOption,
  losesIndentation,
  wordOfThePast,
} from './doubts.ts';
import { basisFor, mendDamage } from './mend-damage.ts';
import type { Proposal } from './merge.ts';
import { wordNeededByProse, wordQuotedByProse } from './needed-by-prose.ts';
import { restoreCode, wasTranslatedAsProse } from './translated-code.ts';

/** Nothing else on the page can rely on code that does not parse or was taken for prose, or on a tutorial's drift. */
export const isPlainSlip = (pair: PagePair, verdict: Verdict): boolean =>
  pair.exact || verdict.harm === 'breaks-code' || wasTranslatedAsProse(pair, verdict);

/** What speaks against mended code, now that it can be seen. */
function doubtAboutResult(
  pair: PagePair,
  block: CodeBlock,
  verdict: Verdict,
  code: string,
  today?: CodeBlock,
): string | undefined {
  const basis = verdict.basis as Basis;
  if (!pair.exact && dropsOwnLine(basis, code, verdict.harm === 'breaks-code'))
    return 'Mending it would lose a line that the translator added.';
  const oldWord = basis.until && today && wordOfThePast(block.code, code, today.code);
  if (oldWord) return `Mending it would bring back ${quote(oldWord)}, which the original has dropped.`;
  if (pair.exact || verdict.harm === 'breaks-code') return undefined;
  if (wasTranslatedAsProse(pair, verdict))
    return changesNumber(basis)
      ? 'The translator has changed a number in it too.'
      : wordQuotedByProse(pair, block, code);
  if (losesIndentation(block.code, code)) return "The original's indentation here may be its own mistake.";
  if (strandsOption(block.code, code)) return "The original's line break here may be its own mistake.";
  return wordNeededByProse(pair, block, today ?? basis.block, code);
}

/** A damaged block at the version that it follows, or why it is left. */
export async function proposeMend(
  pair: PagePair,
  block: CodeBlock,
  verdict: Verdict,
  today?: CodeBlock,
): Promise<Proposal> {
  const basis = verdict.basis as Basis;
  const isWhole = (code?: string): code is string =>
    code !== undefined && basisFor(pair, block, basis.block, code).faults.length === 0;
  const unwrapped = insideInnerFence(block.code);
  if (isWhole(unwrapped)) return { code: unwrapped };

  if (block.code.includes('```') && !basis.block.code.includes('```')) {
    const isOnlyReflowed = squeezed(block.code.replaceAll('```', '')) === squeezed(basis.block.code);
    return isOnlyReflowed
      ? { code: basis.block.code }
      : { obstacle: 'The block holds a fence, so it may have swallowed text.' };
  }
  if (isMarkedAsOutput(block.meta) && !pair.exact)
    return { obstacle: 'The block shows output, which may be translated.' };
  const isBroken = verdict.harm === 'breaks-code';
  const isProse = wasTranslatedAsProse(pair, verdict);
  const isRelated = isSameExample({ ...basis.comparison, changes: basis.faults });
  if (!isRelated && !isProse) return { obstacle: 'This is another example than that of the original.' };
  const isPlain = isPlainSlip(pair, verdict);
  if (!today && !isPlain) return { obstacle: 'The original no longer has this block.' };
  const doubt = isPlain ? undefined : doubtAboutMending(pair, verdict, basis, today);
  if (doubt) return { obstacle: doubt };

  const mended = isRelated ? mendDamage(pair, block, basis, isBroken) : undefined;
  const code = mended ?? [isProse ? restoreCode(basis) : undefined].find(isWhole);
  if (code === undefined) return { obstacle: 'Mending it would lose words that were translated, or move a comment.' };
  const obstacle = doubtAboutResult(pair, block, verdict, code, today);
  if (obstacle) return { obstacle };
  const isSketch = !pair.exact && !isProse && (await findCertainSyntaxError(basis.block));
  return isSketch ? { obstacle: 'The original does not parse either.' } : { code };
}
