import type { PagePair } from '../../compare/compare-pages.ts';
import { closedNamesOf, isComponent, tagsOf, type Tag } from '../../read/markup/tags.ts';
import { bySection, without } from './shared.ts';

/** The elements of HTML that a page of docs may hold. */
const ELEMENTS = new Set([
  ...['a', 'abbr', 'b', 'bdi', 'bdo', 'big', 'cite', 'code', 'del', 'dfn', 'em', 'font', 'i', 'ins', 'kbd', 'mark'],
  ...['nobr', 'q', 'rp', 'rt', 'ruby', 's', 'samp', 'small', 'span', 'strike', 'strong', 'sub', 'sup', 'time', 'tt'],
  ...['u', 'var', 'address', 'article', 'aside', 'blockquote', 'center', 'details', 'div', 'figcaption', 'figure'],
  ...['footer', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'head', 'header', 'main', 'nav', 'p', 'pre', 'section', 'summary'],
  ...['dd', 'dl', 'dt', 'li', 'ol', 'ul', 'caption', 'colgroup', 'table', 'tbody', 'td', 'tfoot', 'th', 'thead', 'tr'],
  ...['audio', 'button', 'form', 'iframe', 'label', 'object', 'picture', 'script', 'style', 'svg', 'title', 'video'],
]);

const nameOf = ({ name }: Tag): string => name;

/** Elements that HTML lacks, in the place of ones that it has: `<resumen>` for `<summary>`. */
export function renamedElements(pair: PagePair): [ours: Tag, theirs: Tag][] {
  const { original, translation } = pair;
  const isInvented = (tag: Tag): boolean =>
    !isComponent(tag) &&
    !ELEMENTS.has(tag.name) &&
    !tag.name.includes('-') &&
    !closedNamesOf(original.page).has(tag.name);
  const closedIn = ({ page }: typeof original): Tag[] =>
    tagsOf(page).filter((tag) => !isComponent(tag) && closedNamesOf(page).has(tag.name));
  const ours = closedIn(translation);
  if (!ours.some(isInvented)) return [];
  const renamed = new Map<string, [Tag, Tag]>();
  for (const section of bySection(pair, closedIn(original), ours)) {
    const lost = without(section.theirs, section.ours, nameOf);
    const gained = section.ours.filter(isInvented);
    for (const [index, tag] of lost.length === gained.length ? gained.entries() : [])
      if (!renamed.has(tag.name)) renamed.set(tag.name, [tag, lost[index] as Tag]);
  }
  return [...renamed.values()];
}
