import { readFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { decodeText, encodeText } from '../markdown/decode.ts';
import { InputError } from '../template/input-error.ts';
import { linesOf } from '../template/output-pattern.ts';
import type { VariantRun } from './run-variants.ts';

/** The new text of an output block. `line` is the block's first line of text. */
export interface BlockOutput {
  line: number;
  cell: string;
  output: string;
}

/** Writes what the cells printed into their output blocks, and returns the files that changed. */
export function updateOutputs(root: string, runs: VariantRun[]): string[] {
  return writeBlocks(root, blocksByFile(runs));
}

/** Returns the files that changed. Nothing is written unless every block is found. */
export function writeBlocks(root: string, blocksOfFiles: Map<string, BlockOutput[]>): string[] {
  const edits = [...blocksOfFiles].flatMap(([file, blocks]) => {
    const page = decodeText(readFileSync(path.join(root, file)));
    const text = blocks
      .sort((a, b) => b.line - a.line)
      .reduce((draft, block) => fillBlock(draft, block, file), page.text);
    return text === page.text ? [] : { file, bytes: encodeText({ ...page, text }) };
  });
  for (const { file, bytes } of edits) {
    try {
      writeFileAtomic.sync(path.join(root, file), bytes);
    } catch (error) {
      throw new InputError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
    }
  }
  return edits.map(({ file }) => file);
}

function blocksByFile(runs: VariantRun[]): Map<string, BlockOutput[]> {
  const files = new Map<string, BlockOutput[]>();
  for (const { variant, results } of runs) {
    const blocks = files.get(variant.file) ?? [];
    files.set(variant.file, blocks);
    for (const [index, { id, expected }] of variant.cells.entries()) {
      const output = results[index]?.output;
      if (!expected || output === undefined) continue;
      const known = blocks.find(({ line }) => line === expected.line);
      if (!known) blocks.push({ line: expected.line, cell: id, output });
      else if (known.output !== output) {
        const cause = `The output of ${id} depends on the choices, so one block cannot show it.`;
        throw new InputError(`${variant.file}:${expected.line}: ${cause} Give each choice a block of its own.`);
      }
    }
  }
  return files;
}

/** Replaces the text between a block's fences, keeping its indentation and the file's line ends. */
function fillBlock(page: string, { line, cell, output }: BlockOutput, file: string): string {
  const lines = page.split(/(?<=\n|\r(?!\n))/);
  const [, lead = '', fence, info = '', eol = ''] =
    /^(.*?)(`{3,}|~{3,})(.*)(\r?\n|\r)$/.exec(lines[line - 2] ?? '') ?? [];
  const closing = new RegExp(`^[\\s>]*${fence}+\\s*$`);
  const end = lines.findIndex((text, index) => index >= line - 1 && closing.test(text));
  if (!fence || !info.includes(cell) || end < 0) {
    throw new InputError(
      `${file}:${line}: The output block of ${cell} is not closed, or the file changed during the run.`,
    );
  }
  const indent = lead.replace(/[^>\s]/g, ' ');
  let safeFence = fence;
  while (output.includes(safeFence)) safeFence += fence.charAt(0);
  return [
    ...lines.slice(0, line - 2),
    lead + safeFence + info + eol,
    ...linesOf(output).map((text) => (indent + text).trimEnd() + eol),
    lines[end]?.replace(/`+|~+/, (old) => (old.length < safeFence.length ? safeFence : old)),
    ...lines.slice(end + 1),
  ].join('');
}
