import type { NotebookCell } from './cells.ts';

/** Jupyter folds a hidden cell, Jupyter Book does so by the tag, and Run All goes on after a cell that may raise. */
function metadataOf(cell: NotebookCell): object {
  if (cell.kind === 'markdown') return {};
  const tags = [...(cell.hidden ? ['hide-input'] : []), ...(cell.mustFail ? ['raises-exception'] : [])];
  return { ...(cell.hidden && { jupyter: { source_hidden: true } }), ...(tags.length > 0 && { tags }) };
}

export function writeIpynb(cells: NotebookCell[], metadata: object): string {
  const notebook = {
    cells: cells.map((cell) => ({
      cell_type: cell.kind,
      metadata: metadataOf(cell),
      ...(cell.kind === 'code' && { execution_count: null, outputs: [] }),
      source: cell.text.split(/(?<=\n)/),
    })),
    metadata,
    nbformat: 4,
    nbformat_minor: 4,
  };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

/** By language, its usual kernel and that kernel's title. */
const KERNELS = new Map([
  ['python', ['python3', 'Python 3']],
  ['scala', ['scala', 'Scala']],
  ['bash', ['bash', 'Bash']],
  ['javascript', ['javascript', 'JavaScript (Node.js)']],
  ['go', ['gophernotes', 'Go']],
  ['r', ['ir', 'R']],
]);

export function kernelMetadata(language: string): object {
  const [name = language, title = language] = KERNELS.get(language) ?? [];
  return { kernelspec: { display_name: title, language, name }, language_info: { name: language } };
}
