import type { LineFix } from '../rules/rule.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import { findChanges } from '../compare/changes.ts';

/** What a block's code, or the text after its opening fence, should be. */
export interface BlockFix {
  block: CodeBlock;
  code?: string;
  info?: string;
}

interface Line {
  text: string;
  ending: string;
}

/** The page was read composed. A line that was saved with decomposed accents stays so. */
const inFormOf = (saved: string, text: string): string =>
  saved === saved.normalize('NFC') ? text : text.normalize('NFD');

function rewriteCode(block: CodeBlock, code: string, saved: Line[], ending: string): Line[] {
  const [before, after] = [block.code.split('\n').slice(0, saved.length), code.split('\n')];
  const lines: Line[][] = [];
  let copied = 0;
  for (const { removed, added } of findChanges(before, after)) {
    const written = after.slice(added.start, added.end).map((text, index) => {
      const at = removed.start + index;
      const old = at < removed.end ? saved[at] : undefined;
      if (!old || !before[at]) return { text: text ? block.prefix + text : block.prefix.trimEnd(), ending };
      const margin = old.text.slice(0, Math.max(0, block.margins[at] ?? 0));
      const intact =
        margin + before[at] === old.text.normalize('NFC') &&
        (margin.length >= block.prefix.length || !/^\s/.test(text));
      return { text: (intact ? margin : block.prefix) + inFormOf(old.text, text), ending: old.ending };
    });
    lines.push(saved.slice(copied, removed.start), written);
    copied = removed.end;
  }
  return [...lines.flat(), ...saved.slice(copied)];
}

function splitLines(text: string): Line[] {
  const parts = text.split(/(\r\n|\r|\n)/);
  return parts.flatMap((part, index) => (index % 2 === 0 ? { text: part, ending: parts[index + 1] ?? '' } : []));
}

/** Replaces lines of a page's text as it was saved. Of two fixes that overlap, the first is applied. */
export function editLines(text: string, fixes: LineFix[]): string {
  const saved = splitLines(text);
  const usual = saved[0]?.ending || '\n';
  const result: Line[][] = [];
  let copied = 0;
  for (const { line, count, lines } of fixes.toSorted((one, other) => one.line - other.line)) {
    if (line - 1 < copied) continue;
    const old = saved.slice(line - 1, line - 1 + count);
    const inOldForm = (written: string): string => inFormOf(old.map((own) => own.text).join(''), written);
    const endingAt = (index: number): string => (index === lines.length - 1 ? old.at(-1)?.ending : undefined) ?? usual;
    result.push(
      saved.slice(copied, line - 1),
      lines.map((written, index) => ({ text: inOldForm(written), ending: endingAt(index) })),
    );
    copied = line - 1 + count;
  }
  return [...result.flat(), ...saved.slice(copied)].map((line) => line.text + line.ending).join('');
}

/** Applies fixes to a page's text as it was saved. A line that needs no change keeps every byte. */
export function editPage(text: string, fixes: BlockFix[]): string {
  const lines = splitLines(text);
  const result: Line[][] = [];
  let copied = 0;
  for (const { block, code, info } of fixes.toSorted((one, other) => one.block.line - other.block.line)) {
    const fence = lines[block.line - 1] as Line;
    if (info !== undefined) {
      const opening = /^.*?(?:`{3,}|~{3,})[ \t]*/.exec(fence.text)?.[0] ?? '';
      fence.text =
        opening + inFormOf(fence.text, info) + fence.text.slice(Math.max(opening.length, fence.text.trimEnd().length));
    }
    if (code === undefined) continue;
    const [start, end] = [block.codeLine - 1, block.codeLine - 1 + block.margins.length];
    result.push(lines.slice(copied, start), rewriteCode(block, code, lines.slice(start, end), fence.ending || '\n'));
    copied = end;
  }
  return [...result.flat(), ...lines.slice(copied)].map((line) => line.text + line.ending).join('');
}
