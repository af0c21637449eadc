import type { CodeBlock } from '../../markdown/page.ts';
import type { Section } from '../../markdown/sections.ts';
import { languageId } from '../languages/language.ts';
import type { Document } from '../read/document.ts';
import { once } from '../read/remember.ts';
import { usesLockstep } from '../read/tutorial-page.ts';
import type { Site } from '../site/site.ts';
import { alignBlocks, type Alignment } from './align-blocks.ts';
import { alignSections } from './align-sections.ts';

/** A translation beside its original. */
export interface AlignedPages extends Alignment {
  site: Site;
  original: Document;
  translation: Document;
  /** Whether the original is a tutorial, whose code, fence lines, inline code and directives are compared exactly. */
  exact: boolean;
  /** For each section of the original, the translation's. */
  sections(): (Section | undefined)[];
}

export function isIgnored(site: Site, block: CodeBlock): boolean {
  return site.config.ignoreLanguages?.some((language) => languageId(language) === languageId(block.language)) ?? false;
}

export function alignPages(site: Site, original: Document, translation: Document, align = alignBlocks): AlignedPages {
  const { pairs, missing, extra } = align(original.page, translation.page);
  // Indented text is as often a nested paragraph as code, so it may come and go.
  const counts = (block: CodeBlock): boolean => block.fenced && !isIgnored(site, block);
  return {
    site,
    original,
    translation,
    exact: usesLockstep(original, site),
    pairs: pairs.filter((pair) => !isIgnored(site, pair.original)),
    missing: missing.filter(counts),
    extra: extra.filter(counts),
    sections: once(() => alignSections(original.sections(), translation.sections())),
  };
}
