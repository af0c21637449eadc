import { CODE_INDENT, continueContainers, expandTabs, skipSpaces } from './containers.ts';
import { bare, type FenceGuide } from './fence-guide.ts';
import { parseFence, type Ending, type Opening, type Source } from './fence.ts';
import type { FenceFault } from './page.ts';

/** Too few backticks, the wrong character, or backticks that were escaped or retyped. */
export const WEAK_FENCE = /^(?:`+|~{2,}|(?:\\`){3}|'{3}|[´‘’｀]{3})$/;

export function faultAt(kind: FenceFault['kind'], lines: string[], index: number): FenceFault {
  const line = lines[index] ?? '';
  const fence = line.search(/`{2}|~{3}/);
  return { kind, line: index + 1, column: (fence === -1 ? Math.max(0, line.search(/\S/)) : fence) + 1 };
}

const ENDS_STATEMENT = /[;{}\]]\s*$/;
/** A heading, or a line that starts as a sentence does. */
const STARTS_PROSE = /^(?:##+ |\p{Lu}\p{Ll}*,? \p{Ll}+ |\p{Lo})/u;

/** A block with no closing fence ends with the last line before `limit` that the original has as code. */
function endUnclosed(lines: string[], opening: Opening, limit: number, guide: FenceGuide): Ending {
  let end = limit;
  while (end > opening.index + 1 && !guide.lines.has(bare(lines[end - 1]))) end--;
  if (!guide.lastLines.has(bare(lines[end - 1]))) while (end < limit && bare(lines[end])) end++;
  const isCodeToTheEnd =
    guide.lines.size === 0 && limit === lines.length && ENDS_STATEMENT.test(lines.findLast((line) => bare(line)) ?? '');
  if (isCodeToTheEnd && !lines.slice(end).some((line) => STARTS_PROSE.test(line))) end = limit;
  return { end, next: end, fault: faultAt('unclosed', lines, opening.index) };
}

/** Whether a bare fence is there to open the next block, not to close this one. */
function opensNextBlock(lines: string[], index: number, guide: FenceGuide): boolean {
  const [before, after] = [bare(lines[index - 1]), bare(lines[index + 1])];
  if (guide.lines.has(before) || !after) return false;
  return guide.firstLines.has(after) || (!before && guide.lines.has(bare(lines[index + 2])));
}

/** Where the author meant the block to end, and what stops a renderer from ending it there. */
export function mendEnding({ lines, dialect, open }: Source, opening: Opening, guide: FenceGuide): Ending {
  const anyIndent = dialect === 'mdx' || opening.indent >= CODE_INDENT;
  let fault: FenceFault | undefined;
  let outdented: number | undefined;
  let nested = 0;
  let index = opening.index + 1;
  for (; index < lines.length; index++) {
    const line = expandTabs(lines[index] ?? '');
    const text = bare(line);
    const { depth, offset } = continueContainers(line, open, dialect);
    if (depth < open.length) outdented ??= index;
    const fence = text.startsWith(opening.marker) ? parseFence(text) : undefined;
    const closed = (kind?: FenceFault['kind']): Ending => {
      const escaped = outdented === undefined ? undefined : faultAt('outdented', lines, outdented);
      return { end: index, next: index + 1, fault: fault ?? escaped ?? (kind && faultAt(kind, lines, index)) };
    };

    if (fence?.info === '') {
      if (nested > 0 && guide.lines.has(text)) {
        nested--;
        fault ??= faultAt('too-short', lines, opening.index);
        continue;
      }
      if (opensNextBlock(lines, index, guide)) break;
      if (fence.marker.length >= 2 * opening.marker.length && guide.firstLines.has(bare(lines[index + 1]))) {
        return { ...closed('fused'), next: index };
      }
      return closed(!anyIndent && skipSpaces(line, offset) - offset >= CODE_INDENT ? 'indented' : undefined);
    }
    if (guide.lines.has(text)) {
      if (fence) nested++;
      continue;
    }
    if (WEAK_FENCE.test(text) && !guide.lines.has(bare(lines[index + 1]))) {
      if (text.startsWith('``') || guide.lines.has(bare(lines[index - 1]))) return closed('too-short');
    }
    if (!fence && parseFence(text)?.info && guide.firstLines.has(bare(lines[index + 1]))) break;
    if (!text.includes(opening.marker)) continue;
    if (text.replace(' ', '').startsWith(opening.marker.repeat(2))) return { ...closed('fused'), next: index };
    const hasLanguage = /^[\w+#-]+(?:$|[{,:]| [^A-Za-z]|.*=)/.test(fence?.info ?? '');
    const codeFollows =
      guide.lines.size === 0
        ? bare(lines[index + 1]) !== ''
        : lines.slice(index + 1, index + 4).some((next) => guide.lines.has(bare(next)));
    const startsBlock =
      guide.lines.has(bare(lines[index + 1])) || ((hasLanguage || codeFollows) && !bare(lines[index - 1]));
    if (fence && (startsBlock || (bare(lines[index + 1]) && /^[\w+#-]+$/.test(fence.info)))) break;
    if (/^(?:[-+*]|\d+[.)]) +(?:```|~~~)/.test(text)) break;
    if (text.split(opening.marker).length === 2) return closed('fused');
  }
  return endUnclosed(lines, opening, outdented ?? index, guide);
}
