import { InputError } from '../input-error.ts';
import { partsFor, languagesIn } from '../outline.ts';
import type { ValueRange } from '../render.ts';
import { notebookCells, type NotebookCell, type NotebookSource } from './cells.ts';
import { writeDatabricksIpynb, writeDatabricksSource } from './databricks.ts';
import { inLanguage } from './guest-cells.ts';
import { kernelMetadata, writeIpynb } from './ipynb.ts';
import { notebookKind, type NotebookFormat, type NotebookKind } from './kind.ts';
import { writeScript } from './script.ts';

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

function write(cells: NotebookCell[], title: string, kind: NotebookKind, format: NotebookFormat): string {
  const { language } = kind;
  if (kind.isForDatabricks) {
    return format === 'ipynb' ? writeDatabricksIpynb(cells, title, language) : writeDatabricksSource(cells, language);
  }
  if (format !== 'ipynb') return writeScript(inLanguage(cells, language, 'script'), language);
  return writeIpynb(inLanguage(cells, language, 'jupyter'), { ...kernelMetadata(language), title });
}

export function renderNotebook(request: NotebookRequest): Notebook {
  const { outline, declaration, choices } = request;
  const { cells, ranges } = notebookCells(request);
  const kind = notebookKind(languagesIn(outline.parts), languagesIn(partsFor(outline, declaration, choices)));
  const { format = kind.formats[0] } = request;
  if (!kind.formats.includes(format)) {
    const hasCode = cells.some((cell) => cell.kind === 'code');
    const cause = hasCode ? `These cells are in ${kind.language}, so their` : 'This page has no cells, so its';
    throw new InputError(`${cause} notebook is .${kind.formats.join(' or .')}, not .${format}.`);
  }
  const namesOf = (some: ValueRange[]): string[] => Array.from(new Set(some.map(({ name }) => name)));
  return {
    text: write(cells, outline.title, kind, format),
    format,
    unfilled: namesOf(ranges.filter(({ filled }) => !filled)),
    secrets: namesOf(ranges.filter(({ filled, secret }) => filled && secret)),
  };
}
