import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, EncodingError, type DecodedText } from '../../markdown/decode.ts';
import { findFragmentLinks, findInlineCode, type Span } from '../../markdown/inline.ts';
import type { Page } from '../../markdown/page.ts';
import { readMendedPage } from '../../markdown/read-page.ts';
import { splitSections, type Section } from '../../markdown/sections.ts';
import type { Site } from '../site/site.ts';

export const MAX_FILE_BYTES = 10_000_000;
export const MAX_BLOCKS = 50_000;

export interface Document {
  file: string;
  locale: string;
  saved: DecodedText;
  page: Page;
  /** Worked out on first use. */
  inlineCode(): Span[];
  links(): Span[];
  sections(): Section[];
}

export interface Unreadable {
  file: string;
  locale: string;
  /** Reads on from the file's name. */
  cause: string;
  line: number;
}

export function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

export function readSaved(site: Site, file: string, locale: string): DecodedText | Unreadable {
  const path = join(site.dir, file);
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return decodeText(readFileSync(path));
    return {
      file,
      locale,
      line: 1,
      cause: `is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB. Split it, or ignore it in the config file.`,
    };
  } catch (error) {
    if (error instanceof EncodingError) return { file, locale, line: error.line, cause: error.message };
    return { file, locale, line: 1, cause: `cannot be read (${(error as NodeJS.ErrnoException).code}).` };
  }
}

export function readDocument(site: Site, file: string, locale: string, original?: Document): Document | Unreadable {
  const saved = readSaved(site, file, locale);
  if ('cause' in saved) return saved;
  const page = readMendedPage(saved.text, site.dialectOf(file), original?.page);
  if (page.blocks.length > MAX_BLOCKS) {
    return {
      file,
      locale,
      line: 1,
      cause: `has more than the limit of ${MAX_BLOCKS} code blocks. Split it, or ignore it in the config file.`,
    };
  }
  return {
    file,
    locale,
    saved,
    page,
    inlineCode: once(() => findInlineCode(page)),
    links: once(() => findFragmentLinks(page)),
    sections: once(() => splitSections(page)),
  };
}
