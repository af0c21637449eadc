import type { CodeBlock, Page } from '../../markdown/page.ts';
import { readMendedPage } from '../../markdown/read-page.ts';
import type { Section } from '../../markdown/sections.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { identityOf } from '../pair/likeness.ts';
import { partsWhere, type Part } from '../read/beside.ts';
import type { LineFix } from '../rules/rule.ts';
import { editLines } from './edit-page.ts';

const partsOf = (page: Page, { line, endLine }: Section): Part[] =>
  partsWhere(page, (part) => part.line >= line && part.line <= endLine);

/** Whether a block ends or starts with another's code, as after the two were joined. */
function holdsAndMore(whole: CodeBlock, part: CodeBlock): boolean {
  const [outer, inner] = [identityOf(whole), identityOf(part)];
  return outer !== inner && (outer.startsWith(inner) || outer.endsWith(inner));
}

/** A lost block at its place, where its section is otherwise the original's paragraph for paragraph. */
export function restoreBlock(pair: PagePair, block: CodeBlock): LineFix | undefined {
  const { site, original, translation, missing } = pair;
  const index = original.sections().findLastIndex(({ line }) => line <= block.line);
  const [section, counterpart] = [original.sections()[index], pair.sections()[index]];
  // A block of no language may be text, which a translation has in other words.
  if (!section || !counterpart || (!block.language && !pair.exact)) return undefined;
  const theirs = partsOf(original.page, section).filter((part) => !missing.includes(part as CodeBlock));
  const ours = partsOf(translation.page, counterpart);
  const isInStep =
    theirs.length === ours.length && theirs.every((part, at) => 'code' in part === 'code' in (ours[at] ?? {}));
  const before = ours[theirs.findLastIndex(({ line }) => line < block.line)];
  if (!isInStep || !before) return undefined;

  const { lines, text, blocks } = translation.page;
  const isFenced = (line: number): boolean => blocks.some((other) => line >= other.line && line <= other.endLine);
  const inProse = lines
    .slice(counterpart.line - 1, counterpart.endLine)
    .filter((_, at) => !isFenced(counterpart.line + at))
    .join('\n');
  const isThereUnfenced = block.code.includes('\n') && inProse.includes(block.code.trim().split('\n')[0] ?? '');
  const isInNeighbour = ours.some((part) => 'code' in part && holdsAndMore(part, block));
  if (isThereUnfenced || isInNeighbour) return undefined;
  const gap = block.prefix.trimEnd();
  const written = original.page.lines.slice(block.line - 1, block.endLine);
  const followed = /[^\s>]/.test(lines[before.endLine] ?? '') ? [gap] : [];
  const fix = {
    line: before.endLine,
    count: 1,
    lines: [lines[before.endLine - 1] ?? '', gap, ...written, ...followed],
  };
  const after = readMendedPage(editLines(text, [fix]), site.dialectOf(translation.file), original.page).blocks;
  const readsBack =
    after.length === blocks.length + 1 && after.some(({ code, fault }) => code === block.code && !fault);
  return readsBack ? fix : undefined;
}
