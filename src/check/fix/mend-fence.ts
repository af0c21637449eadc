import type { CodeBlock, FenceFault } from '../../markdown/page.ts';
import { readMendedPage } from '../../markdown/read-page.ts';
import { compareWith } from '../compare/compare-blocks.ts';
import type { Comparison } from '../compare/compare-code.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { Change } from '../languages/token-runs.ts';
import type { LineFix } from '../rules/rule.ts';
import { editLines } from './edit-page.ts';
import { countFilledLines } from './fault.ts';

/** A fence, or what was typed for one. */
const MARKER = /(?:\\`){3}|`+|~{2,}|'{3}|[´‘’｀]{3}/;
const FULL_MARKER = /`{3,}|~{3,}/;

function likelyFix(lines: string[], block: CodeBlock, original: CodeBlock, fault: FenceFault): LineFix {
  const { line, endLine, prefix } = block;
  const written = lines[fault.line - 1] ?? '';
  const marker = FULL_MARKER.exec(lines[line - 1] ?? '')?.[0] ?? '```';
  const inPlace = (...replacement: string[]): LineFix => ({ line: fault.line, count: 1, lines: replacement });
  const laidOut = (margin: string): LineFix => ({
    line,
    count: endLine - line + 1,
    lines: [marker + block.info, ...block.code.split('\n'), marker].map((text) => (margin + text).trimEnd()),
  });
  switch (fault.kind) {
    case 'unopened':
      return inPlace(`${prefix}\`\`\`${original.info}`, written);
    case 'unclosed':
      return { line: endLine, count: 1, lines: [lines[endLine - 1] ?? '', prefix + marker] };
    case 'too-short':
      return inPlace(written.replace(MARKER, marker));
    case 'outdented':
      return laidOut(prefix);
    case 'indented':
      return laidOut(original.prefix);
    case 'fused': {
      const at = written.search(FULL_MARKER);
      const [before, after] = [written.slice(0, at), written.slice(at + marker.length)];
      if (/[^\s>]/.test(before)) return inPlace(before.trimEnd(), prefix + written.slice(at));
      if (fault.line !== line) return inPlace(before + marker, '', prefix + after.trim());
      const info = after.startsWith(original.info) ? original.info : '';
      return inPlace(before + marker + info, prefix + after.slice(info.length).trim());
    }
  }
}

/** Whether a block starts and ends as the original does, on as many lines. What differs between is another finding. */
function hasSameExtent({ original, translated, changes }: Comparison): boolean {
  const isInside = ({ removed, added }: Change): boolean =>
    Math.min(removed.start, added.start) > 0 &&
    removed.end < original.tokens.length &&
    added.end < translated.tokens.length;
  const isAsLong = countFilledLines(original.code) === countFilledLines(translated.code);
  return changes.length === 0 || (isAsLong && changes.every(isInside));
}

/** A broken fence as it was meant, if the page then reads with the original's block there and all else as before. */
export function mendFence(
  { site, original, translation, settings }: PagePair,
  block: CodeBlock,
  today: CodeBlock,
): LineFix | undefined {
  const { page } = translation;
  const fault = block.fault ?? { kind: 'fused', line: block.line, column: block.column };
  const place = page.blocks.indexOf(block);
  const fix = likelyFix(page.lines, block, today, fault);
  const { blocks } = readMendedPage(editLines(page.text, [fix]), site.dialectOf(translation.file), original.page);
  const mended = blocks[place];
  const keepsOthers =
    blocks.length === page.blocks.length &&
    blocks.every(({ code }, index) => index === place || code === page.blocks[index]?.code);
  const isSound = mended !== undefined && !mended.fault && hasSameExtent(compareWith(today, mended.code, settings));
  return keepsOthers && isSound ? fix : undefined;
}
