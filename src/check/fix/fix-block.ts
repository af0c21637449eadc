import type { CodeBlock } from '../../markdown/page.ts';
import type { Verdict } from '../cause/verdict.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isSameExample } from '../compare/same-example.ts';
import { mayParseDifferently } from '../compare/same-syntax.ts';
import { languageOf } from '../compare/untranslated.ts';
import { findBreakage, findNewSyntaxError, findSyntaxError } from '../languages/syntax/syntax-error.ts';
import { nameLeftUndefined } from './dependents.ts';
import type { BlockFix } from './edit-page.ts';
import { infoWithMarks } from './fence-line.ts';
import { replaceCopy } from './misplaced-copy.ts';
import { proposeMend } from './propose-mend.ts';
import { proposeUpdate } from './propose-update.ts';

const fencesIn = (code: string): number => code.match(/^\s*(?:```|~~~|:::)/gm)?.length ?? 0;
const lineCount = (code: string): number => code.split('\n').length;

/** How many addresses in some code have `/de/` or `/de-`. */
const linksToLanguage = (code: string, locale: string): number =>
  code
    .toLowerCase()
    .replaceAll('-', '/')
    .split(`/${languageOf(locale)}/`).length - 1;

async function wouldBreak({ settings }: PagePair, block: CodeBlock, target: CodeBlock, code: string): Promise<boolean> {
  if (fencesIn(code) > fencesIn(block.code)) return true;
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
  const isOtherCode = (): boolean => !basis || !isSameExample({ ...basis.comparison, changes: basis.faults });
  const forCopy = cause === 'damaged' && today && isOtherCode() ? await replaceCopy(pair, block, today) : undefined;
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
