import { join } from 'node:path';
import type { CodeBlock } from '../../markdown/page.ts';
import { alignBlocks } from '../pair/align-blocks.ts';
import { readDocument, type Document, type Unreadable } from '../read/document.ts';
import { writeWhole } from '../site/files.ts';
import { selectSite } from '../site/site.ts';
import { languageId, traitsOf } from '../languages/language.ts';
import type { SiteOptions } from '../types.ts';

export interface ExtractedBlock {
  /** The line of the opening fence. */
  line: number;
  language: string;
  meta: string;
  code: string;
  /** The number of the original's block that this is, or translates, counted from 1. An extra block has none. */
  canonicalBlock?: number;
}

export interface ExtractedPage {
  locale: string;
  file: string;
  canonical: string;
  blocks: ExtractedBlock[];
}

export interface Extraction {
  version: 1;
  pages: ExtractedPage[];
  unreadable: { file: string; message: string }[];
}

function extractPage(original: Document, { file, locale, page }: Document): ExtractedPage {
  const fenced = (blocks: CodeBlock[]): CodeBlock[] => blocks.filter((block) => block.fenced);
  const numbers = new Map(fenced(original.page.blocks).map((block, index) => [block, index + 1]));
  const originals = new Map(
    alignBlocks(original.page, page).pairs.map((pair) => [pair.translated, numbers.get(pair.original)]),
  );
  const blocks = fenced(page.blocks).map((block) => {
    const { line, language, meta, code } = block;
    return { line, language, meta, code, canonicalBlock: originals.get(block) };
  });
  return { locale, file, canonical: original.file, blocks };
}

/** Every fenced block of the originals and their translations. */
export async function extract(options: SiteOptions): Promise<Extraction> {
  const site = await selectSite(options);
  const extraction: Extraction = { version: 1, pages: [], unreadable: [] };
  const skip = ({ file, obstacle }: Unreadable): void =>
    void extraction.unreadable.push({ file, message: `${file} ${obstacle}` });
  for (const { file, translations } of site.pages) {
    const original = readDocument(site, file, site.defaultLocale);
    if ('obstacle' in original) {
      skip(original);
      continue;
    }
    const translated = site.locales.flatMap((locale) => {
      const path = translations.get(locale);
      return path ? readDocument(site, path, locale, original) : [];
    });
    for (const document of [original, ...translated]) {
      if ('obstacle' in document) skip(document);
      else extraction.pages.push(extractPage(original, document));
    }
  }
  return extraction;
}

/** Writes `<locale>/<original page>/<number>.<language>`, so that `diff -r` compares two locales block by block. */
export async function writeBlocks({ pages }: Extraction, folder: string): Promise<number> {
  let written = 0;
  for (const { locale, canonical, blocks } of pages) {
    for (const { canonicalBlock, line, language, code } of blocks) {
      const id = languageId(language);
      const extension = traitsOf(id).extension ?? (/^[a-z\d]{1,16}$/.test(id) ? id : 'txt');
      const name = canonicalBlock ? String(canonicalBlock).padStart(3, '0') : `extra-line-${line}`;
      const inside = `${locale}/${canonical}`.split('/').filter((segment) => segment !== '..');
      await writeWhole(join(folder, ...inside, `${name}.${extension}`), `${code}\n`);
      written++;
    }
  }
  return written;
}
