import type { NotebookCell } from './cells.ts';

/** The languages that a Databricks notebook can have as its own. */
export const NOTEBOOK_LANGUAGES = {
  scala: { extension: 'scala', comment: '//', title: 'Scala', kernel: 'scala' },
  python: { extension: 'py', comment: '#', title: 'Python 3', kernel: 'python3' },
} as const;
export type NotebookLanguage = keyof typeof NOTEBOOK_LANGUAGES;

/** The first line of a cell that is in another language than its notebook. */
const MAGICS: Record<string, string | undefined> = {
  sparksql: '%sql',
  sql: '%sql',
  python: '%python',
  scala: '%scala',
};

function magicOf(cell: NotebookCell, language: NotebookLanguage): string | undefined {
  return cell.kind === 'code' && cell.language !== language ? MAGICS[cell.language] : undefined;
}

/** Databricks' source format. It takes the file for a notebook only if the first line is exactly this one. */
export function writeSource(cells: NotebookCell[], language: NotebookLanguage): string {
  const { comment } = NOTEBOOK_LANGUAGES[language];
  const bodies = cells.map((cell) => {
    const magic = cell.kind === 'markdown' ? '%md' : magicOf(cell, language);
    if (!magic) return cell.text;
    return [magic, ...cell.text.split('\n')].map((line) => `${comment} MAGIC${line && ' '}${line}`).join('\n');
  });
  return `${comment} Databricks notebook source\n${bodies.join(`\n\n${comment} COMMAND ----------\n\n`)}\n`;
}

export function writeIpynb(cells: NotebookCell[], title: string, language: NotebookLanguage): string {
  const { title: kernelTitle, kernel } = NOTEBOOK_LANGUAGES[language];
  const notebook = {
    cells: cells.map((cell) => ({
      cell_type: cell.kind,
      metadata: {},
      ...(cell.kind === 'code' && { execution_count: null, outputs: [] }),
      source: [magicOf(cell, language) ?? [], cell.text]
        .flat()
        .join('\n')
        .split(/(?<=\n)/),
    })),
    // Databricks reads the language from its own key; Jupyter reads the other two.
    metadata: {
      'application/vnd.databricks.v1+notebook': { language, notebookName: title },
      kernelspec: { display_name: kernelTitle, language, name: kernel },
      language_info: { name: language },
    },
    nbformat: 4,
    nbformat_minor: 4,
  };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
