import { programOf } from '../cell-program.ts';
import type { NotebookCell } from './cells.ts';
import { kernelMetadata, writeIpynb } from './ipynb.ts';
import { kernelLanguage } from './kind.ts';

/** The first line of a cell that is in another language than its notebook. */
const MAGICS = new Map([
  ['sparksql', '%sql'],
  ['sql', '%sql'],
  ['python', '%python'],
  ['scala', '%scala'],
  ['bash', '%sh'],
]);

function magicOf(cell: NotebookCell, language: string): string | undefined {
  const own = cell.kind === 'code' ? kernelLanguage(cell.language) : language;
  return own === language ? undefined : MAGICS.get(own);
}

const textOf = (cell: NotebookCell): string => (cell.kind === 'code' ? programOf(cell.text, cell.language) : cell.text);

/** Databricks' source format. It takes the file for a notebook only if the first line is exactly this one. */
export function writeDatabricksSource(cells: NotebookCell[], language: string): string {
  const comment = language === 'python' ? '#' : '//';
  const bodies = cells.map((cell) => {
    const magic = cell.kind === 'markdown' ? '%md' : magicOf(cell, language);
    if (!magic) return cell.text;
    return [magic, ...textOf(cell).split('\n')].map((line) => `${comment} MAGIC${line && ' '}${line}`).join('\n');
  });
  return `${comment} Databricks notebook source\n${bodies.join(`\n\n${comment} COMMAND ----------\n\n`)}\n`;
}

export function writeDatabricksIpynb(cells: NotebookCell[], title: string, language: string): string {
  const withMagics = cells.map((cell) => ({
    ...cell,
    text: [magicOf(cell, language) ?? [], textOf(cell)].flat().join('\n'),
  }));
  // Databricks reads the language from its own key; Jupyter reads the other two.
  return writeIpynb(withMagics, {
    'application/vnd.databricks.v1+notebook': { language, notebookName: title },
    ...kernelMetadata(language),
  });
}
