import { normaliseText } from '../../markdown/read-page.ts';
import { readSaved } from '../read/document.ts';

/** What a report needs to know besides the result. */
export interface ReportContext {
  /** The site's path from the root of the repository, where GitHub's paths start. */
  base: string;
  /** Lockstep's own. */
  version: string;
  /** The arguments that named the site, for the commands that are suggested. */
  selection: string[];
  /** A page's lines as findings count them, or nothing if it cannot be read. `file` is relative to the site. */
  linesOf(file: string): string[] | undefined;
  /** Where a file can be read on the web, if that is known. */
  addressOf?(file: string): string | undefined;
}

/** GitHub shows a Markdown file's lines only in its plain view. */
export const lineAddress = (fileAddress: string | undefined, line: number): string | undefined =>
  fileAddress && `${fileAddress}?plain=1#L${line}`;

/** Reads each of a site's files once. */
export function lineReader(dir: string): ReportContext['linesOf'] {
  const read = new Map<string, string[] | undefined>();
  return (file) => {
    if (!read.has(file)) {
      const saved = readSaved({ dir }, file, '');
      read.set(file, 'text' in saved ? normaliseText(saved.text).split('\n') : undefined);
    }
    return read.get(file);
  };
}

export function reportContext(dir: string, given: Omit<ReportContext, 'linesOf'>): ReportContext {
  return { ...given, linesOf: lineReader(dir) };
}
