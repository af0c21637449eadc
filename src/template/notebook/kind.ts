import { interpreterOf, isSparkLanguage } from '../cell-languages.ts';

export const NOTEBOOK_FORMATS = ['scala', 'py', 'ipynb', 'sh', 'js'] as const;
export type NotebookFormat = (typeof NOTEBOOK_FORMATS)[number];

export interface NotebookKind {
  /** The notebook's own language, as Jupyter names it. */
  language: string;
  /** A page that has cells in Scala or Spark SQL is for Databricks. */
  isForDatabricks: boolean;
  /** The first is the default. */
  formats: [NotebookFormat, ...NotebookFormat[]];
}

const SCRIPT_FORMATS = new Map<string, NotebookFormat>([
  ['python', 'py'],
  ['javascript', 'js'],
  ['bash', 'sh'],
]);

/** Jupyter's name for a fence's language. */
export function kernelLanguage(fenceLanguage: string): string {
  const interpreter = interpreterOf(fenceLanguage);
  return interpreter === 'node' ? 'javascript' : (interpreter ?? fenceLanguage.toLowerCase());
}

/** `all` are the languages of a page's cells, and `shown` those of the cells that this reader gets, in order. */
export function notebookKind(all: string[], shown: string[]): NotebookKind {
  if (all.some(isSparkLanguage)) {
    const language = shown.find((name) => name === 'python' || name === 'scala') ?? 'scala';
    return { language, isForDatabricks: true, formats: [language === 'python' ? 'py' : 'scala', 'ipynb'] };
  }
  const languages = shown.map(kernelLanguage).filter(Boolean);
  // Each of these can run the cells of those after it.
  const host = Array.from(SCRIPT_FORMATS.keys()).find((name) => languages.includes(name));
  const script = SCRIPT_FORMATS.get(host ?? '');
  return {
    language: host ?? languages[0] ?? 'python',
    isForDatabricks: false,
    formats: script ? [script, 'ipynb'] : ['ipynb'],
  };
}
