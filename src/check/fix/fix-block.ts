import { insideInnerFence } from '../../markdown/fence.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import type { Basis, Verdict } from '../cause/verdict.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isSameExample } from '../compare/same-example.ts';
import { mayParseDifferently } from '../compare/same-syntax.ts';
import { languageOf } from '../compare/untranslated.ts';
import { isMarkedAsOutput } from '../languages/guess-language.ts';
import {
  findBreakage,
  findCertainSyntaxError,
  findNewSyntaxError,
  findSyntaxError,
} from '../languages/syntax/syntax-error.ts';
import { squeezed } from '../read/squeezed.ts';
import { quote } from '../rules/rule.ts';
import { nameLeftUndefined } from './dependents.ts';
import { doubtAboutUpdate } from './doubtful-update.ts';
import { doubtAboutMending, dropsOwnLine, strandsOption, losesIndentation, wordOfThePast } from './doubts.ts';
import type { BlockFix } from './edit-page.ts';
import { infoWithMarks } from './fence-line.ts';
import { doubtAboutSize } from './larger-update.ts';
import { basisFor, mendDamage } from './mend-damage.ts';
import { replaceCopy } from './misplaced-copy.ts';
import { mergeUpdate, type Proposal } from './merge.ts';
import { wordExplainedByOriginal, wordNeededByProse, wordQuotedByProse } from './needed-by-prose.ts';
import { hasNewProse } from './prose-changes.ts';
import { heldBySurroundings } from './surroundings.ts';
import { restoreCode, wasTranslatedAsProse } from './translated-code.ts';

const fencesIn = (code: string): number => code.match(/^\s*(?:```|~~~|:::)/gm)?.length ?? 0;
const lineCount = (code: string): number => code.split('\n').length;

/** How many addresses in some code have `/de/` or `/de-`. */
const linksToLanguage = (code: string, locale: string): number =>
  code
    .toLowerCase()
    .replaceAll('-', '/')
    .split(`/${languageOf(locale)}/`).length - 1;

/** Nothing else on the page can rely on code that does not parse or was taken for prose, or on a tutorial's drift. */
export const isPlainSlip = (pair: PagePair, verdict: Verdict): boolean =>
  pair.exact || verdict.harm === 'breaks-code' || wasTranslatedAsProse(pair, verdict);

async function wouldBreak({ settings }: PagePair, block: CodeBlock, target: CodeBlock, code: string): Promise<boolean> {
  if (fencesIn(code) > fencesIn(block.code)) return true;
  // The original's code is parsed once for all locales, and mostly answers for theirs.
  const parsesAsOriginal = !mayParseDifferently(compareWith(target, code, settings));
  if (parsesAsOriginal && block.language === target.language && !(await findSyntaxError(target))) return false;
  return ((await findNewSyntaxError(block, code)) ?? (await findBreakage(target, code))) !== undefined;
}

function proposeUpdate(pair: PagePair, block: CodeBlock, basis: Basis, today: CodeBlock): Proposal {
  if (!pair.exact && hasNewProse(basis, pair.original.page, today))
    return { obstacle: "The original has changed this section's prose too. `lockstep diff` shows both." };
  const update = pair.exact ? undefined : compareWith(basis.block, today.code, pair.settings);
  const obstacle = update && (doubtAboutSize(basis.block, update, today) ?? doubtAboutUpdate(update));
  if (obstacle) return { obstacle };
  if (basis.faults.length > 0) return { obstacle: 'The block follows no one version of the original.' };
  const merge = mergeUpdate(pair, block, basis, today);
  if ('obstacle' in merge || pair.exact) return merge;
  const held =
    wordNeededByProse(pair, block, today, merge.code) ??
    wordExplainedByOriginal(pair, merge.code) ??
    heldBySurroundings(pair, block, today, merge.code);
  return held ? { obstacle: held } : merge;
}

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
  if (wasTranslatedAsProse(pair, verdict)) return wordQuotedByProse(pair, block, code);
  if (losesIndentation(block.code, code)) return "The original's indentation here may be its own mistake.";
  if (strandsOption(block.code, code)) return "The original's line break here may be its own mistake.";
  return wordNeededByProse(pair, block, today ?? basis.block, code);
}

async function proposeMend(pair: PagePair, block: CodeBlock, verdict: Verdict, today?: CodeBlock): Promise<Proposal> {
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

/** What a block's code should be, or why that cannot be said. */
export async function fixBlock(
  pair: PagePair,
  block: CodeBlock,
  today: CodeBlock | undefined,
  verdict: Verdict,
): Promise<BlockFix | string | undefined> {
  const { cause, basis } = verdict;
  const isOtherCode = !basis || !isSameExample({ ...basis.comparison, changes: basis.faults });
  const forCopy = cause === 'damaged' && today && isOtherCode ? replaceCopy(pair, block, today) : undefined;
  if (forCopy) return forCopy;
  if (!basis || cause === 'localised') return undefined;
  const isUpdate = cause === 'outdated';
  const target = isUpdate ? today : basis.block;
  if (!target || (!isUpdate && basis.faults.length === 0)) return undefined;
  const proposal = isUpdate
    ? proposeUpdate(pair, block, basis, target)
    : await proposeMend(pair, block, verdict, today);
  if ('obstacle' in proposal) return proposal.obstacle;

  const { code } = proposal;
  if (linksToLanguage(code, pair.translation.locale) < linksToLanguage(block.code, pair.translation.locale))
    return "An address would no longer lead to the translation's language.";
  const undefinedName = nameLeftUndefined(block, code);
  if (undefinedName) return undefinedName;
  if (await wouldBreak(pair, block, target, code)) return 'The result would not parse.';

  if (!block.fenced || (!isUpdate && lineCount(code) === lineCount(block.code))) return { block, code };
  const info = infoWithMarks(target, block, code);
  if (info === undefined) return 'Its marked lines or words cannot be brought along.';
  return { block, code, ...(info !== block.info && { info }) };
}
