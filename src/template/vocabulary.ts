import { fenceWords } from './cell-flags.ts';

export interface DirectiveSpec {
  name: string;
  /** The same component as an MDX tag. */
  tag: string;
  /** A container (`:::name`) holds content; a leaf (`::name`) holds at most a label. */
  kind: 'container' | 'leaf';
  /** All are required. `when` takes the names of choices instead. */
  attributes: readonly string[];
}

export const DIRECTIVES: readonly DirectiveSpec[] = [
  { name: 'goals', tag: 'Goals', kind: 'container', attributes: [] },
  { name: 'checklist', tag: 'Checklist', kind: 'container', attributes: ['id'] },
  { name: 'flow', tag: 'Flow', kind: 'container', attributes: [] },
  { name: 'when', tag: 'When', kind: 'container', attributes: [] },
  { name: 'page-only', tag: 'PageOnly', kind: 'container', attributes: [] },
  { name: 'presets', tag: 'Presets', kind: 'leaf', attributes: [] },
  { name: 'choice', tag: 'Choice', kind: 'leaf', attributes: ['name'] },
  { name: 'fields', tag: 'Fields', kind: 'leaf', attributes: ['names'] },
  { name: 'values-summary', tag: 'ValuesSummary', kind: 'leaf', attributes: [] },
  { name: 'notebook', tag: 'Notebook', kind: 'leaf', attributes: [] },
  { name: 'run-all', tag: 'RunAll', kind: 'leaf', attributes: [] },
  { name: 'download', tag: 'Download', kind: 'leaf', attributes: ['file'] },
  { name: 'next-step', tag: 'NextStep', kind: 'leaf', attributes: ['href'] },
];

/** Docusaurus' own container directives. */
export const ADMONITIONS: readonly string[] = [
  'note',
  'tip',
  'info',
  'warning',
  'danger',
  'caution',
  'important',
  'success',
  'secondary',
];

/** Reads `cell=read-sample` or `output=read-sample` from the text after a fence's language. */
export function fenceOption(meta: string | null | undefined, key: 'cell' | 'output'): string | undefined {
  if (!meta?.includes(key)) return undefined;
  return /^[\w-]+/.exec(fenceWords(meta).find(({ name }) => name === key)?.value ?? '')?.[0];
}

export function fenceTitle(meta: string | null | undefined): string {
  return meta?.includes('title') ? (fenceWords(meta).find(({ name }) => name === 'title')?.value ?? '') : '';
}
