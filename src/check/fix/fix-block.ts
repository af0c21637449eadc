import type { CodeBlock } from '../../markdown/page.ts';
import type { Verdict } from '../cause/verdict.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isSameExample } from '../compare/same-example.ts';
import { mayParseDifferently } from '../compare/same-syntax.ts';
import {
  findBreakage,
  findCertainSyntaxError,
  findNewSyntaxError,
  findSyntaxError,
} from '../languages/syntax/syntax-error.ts';
import { languageOf } from '../compare/untranslated.ts';
import { quote } from '../rules/rule.ts';
import { nameLeftUndefined } from './dependents.ts';
import { doubtAboutUpdate } from './doubtful-update.ts';
import { doubtAboutMending, dropsOwnLine, losesIndentation, wordOfThePast } from './doubts.ts';
import type { BlockFix } from './edit-page.ts';
import { infoWithMarks } from './fence-line.ts';
import { needsNewProse } from './larger-update.ts';
import { mendDamage } from './mend-damage.ts';
import { mergeUpdate } from './merge.ts';
import { wordExplainedByOriginal, wordNeededByProse } from './needed-by-prose.ts';
import { heldBySurroundings } from './surroundings.ts';

const fencesIn = (code: string): number => code.match(/^\s*(?:```|~~~)/gm)?.length ?? 0;
const lineCount = (code: string): number => code.split('\n').length;

/** How many addresses in some code have `/de/` or `/de-`. */
const linksToLanguage = (code: string, locale: string): number =>
  code
    .toLowerCase()
    .replaceAll('-', '/')
    .split(`/${languageOf(locale)}/`).length - 1;

/** Nothing else on the page can rely on code that does not parse, or on a tutorial's having drifted. */
export const isPlainSlip = ({ exact }: PagePair, { harm }: Verdict): boolean => exact || harm === 'breaks-code';

async function wouldBreak({ settings }: PagePair, block: CodeBlock, target: CodeBlock, code: string): Promise<boolean> {
  // The original's code is parsed once for all locales, and mostly answers for theirs.
  const parsesAsOriginal = !mayParseDifferently(compareWith(target, code, settings));
  if (parsesAsOriginal && block.language === target.language && !(await findSyntaxError(target))) return false;
  return ((await findNewSyntaxError(block, code)) ?? (await findBreakage(target, code))) !== undefined;
}

/** What a block's code should be, or why that cannot be said. */
export async function fixBlock(
  pair: PagePair,
  block: CodeBlock,
  today: CodeBlock | undefined,
  verdict: Verdict,
): Promise<BlockFix | string | undefined> {
  const { cause, basis } = verdict;
  if (!basis || cause === 'localised') return undefined;
  const isUpdate = cause === 'outdated';
  const target = isUpdate ? today : basis.block;
  if (!target || (!isUpdate && basis.faults.length === 0)) return undefined;
  const isUnrelated = !isUpdate && !isSameExample({ ...basis.comparison, changes: basis.faults });
  if (isUnrelated) return 'This is another example than that of the original.';
  const update = isUpdate && !pair.exact ? compareWith(basis.block, target.code, pair.settings) : undefined;
  const needsPerson = update && (needsNewProse(basis, update, pair.original.page, target) ?? doubtAboutUpdate(update));
  if (needsPerson) return needsPerson;
  if (isUpdate && basis.faults.length > 0) return 'The block follows no one version of the original.';
  const doubt = isUpdate || isPlainSlip(pair, verdict) ? undefined : doubtAboutMending(pair, verdict, basis, today);
  if (doubt) return doubt;
  const isSketch = !isUpdate && !pair.exact && (await findCertainSyntaxError(target));
  if (isSketch) return 'The original does not parse either.';

  const mended = isUpdate ? undefined : mendDamage(pair, block, basis, verdict.harm === 'breaks-code');
  const merge = isUpdate ? mergeUpdate(pair, block, basis, target) : undefined;
  if (merge && 'obstacle' in merge) return merge.obstacle;
  const code = merge?.code ?? mended;
  if (code === undefined) return 'Mending it would lose words that were translated, or move a comment.';

  if (!isUpdate && !pair.exact && dropsOwnLine(basis, code))
    return 'Mending it would lose a line that the translator added.';
  const mayBeCorrected = !isUpdate && !isPlainSlip(pair, verdict) && losesIndentation(block.code, code);
  if (mayBeCorrected) return "The original's indentation here may be its own mistake.";
  const oldWord = !isUpdate && basis.until && today && wordOfThePast(block.code, code, today.code);
  if (oldWord) return `Mending it would bring back ${quote(oldWord)}, which the original has dropped.`;
  if (linksToLanguage(code, pair.translation.locale) < linksToLanguage(block.code, pair.translation.locale))
    return "An address would no longer lead to the translation's language.";
  if ((await wouldBreak(pair, block, target, code)) || fencesIn(code) > fencesIn(block.code))
    return 'The result would not parse.';
  const neededByProse = isPlainSlip(pair, verdict) ? undefined : wordNeededByProse(pair, block, today ?? target, code);
  const held =
    isUpdate && !pair.exact
      ? (wordExplainedByOriginal(pair, code) ?? heldBySurroundings(pair, block, target, code))
      : undefined;
  const needed = neededByProse ?? held ?? nameLeftUndefined(block, code);
  if (needed) return needed;

  if (!block.fenced || (!isUpdate && lineCount(code) === lineCount(block.code))) return { block, code };
  const info = infoWithMarks(target, block, code);
  if (info === undefined) return 'Its marked lines or words cannot be brought along.';
  return { block, code, ...(info !== block.info && { info }) };
}
