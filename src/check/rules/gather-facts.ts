import type { Page } from '../../markdown/page.ts';
import { findExplicitIds } from '../../markdown/inline.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { isMdx } from '../languages/mdx/mdx-error.ts';
import type { Document } from '../read/document.ts';
import { headingIdsOf, leadsTo } from '../read/markup/heading-ids.ts';
import { importsOf, namesDefinedIn } from '../read/markup/imports.ts';
import { decoded, isExternal, linksOf } from '../read/markup/links.ts';
import { positionOf, type Piece } from '../read/markup/prose.ts';
import { shortcodesOf } from '../read/markup/shortcodes.ts';
import { closedNamesOf, isComponent, tagsOf, type Tag } from '../read/markup/tags.ts';
import type { Site } from '../site/site.ts';
import { renamedComponents } from './markup/component-changed.ts';
import type { LostHeading, Mention, OriginalFacts, References, TranslationFacts } from './facts.ts';

/** Generators that look for an image from the folder of the page's file. */
const READ_IMAGES = ['Docusaurus', 'Starlight', 'VitePress'];
const NAMES_FILE = /^(?:!.*!)?(?:\.\.?|@site)\//;

/** The addresses in Hugo's `{{< ref "page.md#id" >}}`. */
const refsOf = (page: Page): Piece[] =>
  shortcodesOf(page)
    .filter(({ name }) => name === 'ref' || name === 'relref')
    .map(({ offset, arguments: address }) => ({ offset, text: address.replaceAll('"', '') }));

function referencesOf(site: Site, { file, page }: Document, compiles: boolean): References {
  const mention = (piece: Piece, text = decoded(piece.text)): Mention => ({ ...positionOf(page, piece), text });
  const links = linksOf(page).filter(({ text }) => !isExternal(text));
  const images = READ_IMAGES.includes(site.renderer.name ?? '')
    ? links.filter(({ kind, text }) => kind === 'image' && /^[\w.]/.test(text))
    : [];
  return {
    file,
    anchors: [...links, ...(site.renderer.name === 'Hugo' ? refsOf(page) : [])]
      .filter(({ text }) => text.indexOf('#') > 0)
      .map((link) => mention(link)),
    imports: (compiles ? importsOf(page) : [])
      .filter(({ source }) => NAMES_FILE.test(source))
      .map((found) => mention(found, found.source)),
    images: images.map((link) => mention(link)),
  };
}

function unimportedIn(page: Page): Tag[] {
  const tags = tagsOf(page).filter(isComponent);
  const defined = tags.length > 0 ? namesDefinedIn(page) : new Set();
  return tags.filter(({ name }) => !defined.has(name.split('.')[0] ?? ''));
}

export const factsOfOriginal = (site: Site, original: Document): OriginalFacts => ({
  ...referencesOf(site, original, isMdx(site, original)),
  components: [...new Set(unimportedIn(original.page).map(({ name }) => name))],
});

function findLostHeadings({ site, original, translation, sections }: PagePair): LostHeading[] {
  // An id that the author wrote out is the business of `heading-id`.
  if (original.page.headings.every(({ id }) => id !== undefined)) return [];
  const ours = headingIdsOf(translation.page, site.renderer);
  const exact = new Set(ours.map(({ id }) => id));
  const uncertain = ours.filter(({ certain }) => !certain);
  const lost = headingIdsOf(original.page, site.renderer).filter(
    ({ id, explicit }) => !explicit && !exact.has(id) && !uncertain.some((own) => leadsTo(id, own)),
  );
  const written = lost.length > 0 ? findExplicitIds(translation.page) : new Set();
  const lines = new Map(original.sections().map(({ line }, index) => [line, sections()[index]?.line]));
  return lost
    .filter(({ id, line }) => !written.has(id) && lines.has(line))
    .map(({ id, certain, line }) => ({ id, certain, originalLine: line, line: lines.get(line) }));
}

export function factsOfTranslation(pair: PagePair): TranslationFacts {
  const { site, original, translation } = pair;
  const compiles = isMdx(site, original);
  const explained = new Set([...tagsOf(original.page).map(({ name }) => name), ...namesDefinedIn(original.page)]);
  const unknown = (compiles ? unimportedIn(translation.page) : []).filter(
    ({ name }) => explained.size < explained.add(name).size,
  );
  const renamed = unknown.length > 0 ? renamedComponents(pair) : new Map();
  const isClosed = ({ name, text }: Tag): boolean => text.endsWith('/>') || closedNamesOf(translation.page).has(name);
  return {
    ...referencesOf(site, translation, compiles),
    locale: translation.locale,
    lostHeadings: findLostHeadings(pair),
    newComponents: unknown
      .filter((tag) => !renamed.has(tag.name) && isClosed(tag))
      .map((tag) => ({ ...positionOf(translation.page, tag), text: tag.name })),
  };
}
