import { InputError } from '../input-error.ts';
import type { ValueRange } from '../render.ts';
import { notebookCells, type NotebookCell, type NotebookSource } from './cells.ts';
import { NOTEBOOK_LANGUAGES, writeIpynb, writeSource, type NotebookLanguage } from './formats.ts';

export type NotebookFormat = 'scala' | 'py' | 'ipynb';

export interface Notebook {
  text: string;
  format: NotebookFormat;
  /** Placeholders that still read `<name>`. */
  unfilled: string[];
  /** Secrets that the text holds in the clear. */
  secrets: string[];
}

export interface NotebookRequest extends NotebookSource {
  /** By default, the source format of the cells' language. */
  format?: NotebookFormat;
}

/** That of the first cell in a language that a notebook can have. */
function languageOf(cells: NotebookCell[]): NotebookLanguage {
  const languages = cells.map((cell) => (cell.kind === 'code' ? cell.language : ''));
  return languages.find((name): name is NotebookLanguage => Object.hasOwn(NOTEBOOK_LANGUAGES, name)) ?? 'scala';
}

export function renderNotebook(request: NotebookRequest): Notebook {
  const { cells, ranges } = notebookCells(request);
  const language = languageOf(cells);
  const { extension } = NOTEBOOK_LANGUAGES[language];
  const { format = extension, outline } = request;
  if (format !== 'ipynb' && format !== extension)
    throw new InputError(
      `These cells are in ${language}, so their notebook is .${extension} or .ipynb, not .${format}.`,
    );
  const namesOf = (some: ValueRange[]): string[] => Array.from(new Set(some.map(({ name }) => name)));
  return {
    text: format === 'ipynb' ? writeIpynb(cells, outline.title, language) : writeSource(cells, language),
    format,
    unfilled: namesOf(ranges.filter(({ filled }) => !filled)),
    secrets: namesOf(ranges.filter(({ filled, secret }) => filled && secret)),
  };
}
