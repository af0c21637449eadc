import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_DEPTH } from '../../markdown/containers.ts';
import { decodeText, EncodingError, type DecodedText } from '../../markdown/decode.ts';
import { findFragmentLinks, findInlineCode, type Span } from '../../markdown/inline.ts';
import type { Page } from '../../markdown/page.ts';
import { versionReader } from '../../markdown/parts.ts';
import { mendPage, readPage } from '../../markdown/read-page.ts';
import { splitSections, type Section } from '../../markdown/sections.ts';
import type { Site } from '../site/site.ts';
import { memory, once, perObject } from './remember.ts';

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
  obstacle: string;
  line: number;
  /** The ruleset that set the limit, if not the first. */
  ruleset?: number;
}

export function readSaved(
  site: Pick<Site, 'dir' | 'snapshot'>,
  file: string,
  locale: string,
): DecodedText | Unreadable {
  const path = join(site.dir, file);
  try {
    const earlier = site.snapshot?.read(file);
    if ((earlier?.length ?? statSync(path).size) <= MAX_FILE_BYTES) return decodeText(earlier ?? readFileSync(path));
    return {
      file,
      locale,
      line: 1,
      obstacle: `is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB. Split it, or ignore it in the config file.`,
    };
  } catch (error) {
    if (error instanceof EncodingError) return { file, locale, line: error.line, obstacle: error.message };
    return { file, locale, line: 1, obstacle: `cannot be read (${(error as NodeJS.ErrnoException).code}).` };
  }
}

/** Locales that have not translated a page yet share its text, with each other or with some version of the original. */
const pages = memory<Page>(MAX_FILE_BYTES / 2);

const viewsOf = perObject((page: Page) => ({
  page,
  inlineCode: once(() => findInlineCode(page)),
  links: once(() => findFragmentLinks(page)),
  sections: once(() => splitSections(page)),
}));

export function toDocument(
  site: Site,
  file: string,
  locale: string,
  saved: DecodedText,
  original?: Document,
): Document {
  const dialect = site.dialectOf(file);
  const page = mendPage(
    pages(saved.text, () => readPage(saved.text, dialect), dialect),
    dialect,
    original?.page,
  );
  return { file, locale, saved, ...viewsOf(page) };
}

/** Makes a function that reads the earlier versions of a document. */
export function earlierReader(
  site: Site,
  { file, locale, saved }: Document,
): (version: { content: Buffer; text(): string }) => Document {
  const dialect = site.dialectOf(file);
  const readVersion = versionReader(dialect);
  return (version) => {
    const read = version.content.length <= MAX_FILE_BYTES ? readVersion(version.content) : undefined;
    if (!read) return toDocument(site, file, locale, { ...saved, text: version.text() });
    return { file, locale, saved: { ...saved, text: read.text }, ...viewsOf(mendPage(read.page, dialect)) };
  };
}

export function readDocument(site: Site, file: string, locale: string, original?: Document): Document | Unreadable {
  const saved = readSaved(site, file, locale);
  if ('obstacle' in saved) return saved;
  const document = toDocument(site, file, locale, saved, original);
  const { blocks, tooDeepAt } = document.page;
  if (tooDeepAt) {
    const obstacle = `nests quotes and lists deeper than the limit of ${MAX_DEPTH}. Flatten them, or ignore it in the config file.`;
    return { file, locale, line: tooDeepAt, obstacle, ruleset: 2 };
  }
  if (blocks.length <= MAX_BLOCKS) return document;
  const obstacle = `has more than the limit of ${MAX_BLOCKS} code blocks. Split it, or ignore it in the config file.`;
  return { file, locale, line: 1, obstacle };
}
