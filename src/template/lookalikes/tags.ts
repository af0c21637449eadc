const MARKUP =
  /^(x?html?|xml|svg|markup|xaml|xslt?|plist|csproj|vue|svelte|astro|[jt]sx|mdx?|markdown|erb|razor|jsp)$/i;
/** Markup in which every element is closed, and `link` or `source` is a name like any other. */
const XML = /^(xml|xaml|xslt?|plist|csproj)$/i;

const VOID_ELEMENTS = 'area base br col embed hr img input link meta param source track wbr'.split(' ');
const HTML_ELEMENTS = [
  ...VOID_ELEMENTS,
  ...'a article aside audio body button dd details div dl dt fieldset footer form head header html label'.split(' '),
  ...'li main nav ol option p picture script section select span style table tbody td template th tr ul video'.split(
    ' ',
  ),
];

/** `<a>`, `</a>`, `<a />` or `<a href="<url>">`. */
const TAG = /<(\/?)([A-Za-z][\w:.-]*)(?:\s+[\w:@.{-](?:"[^"]*"|'[^']*'|=>|[^<>"'])*?)?\s*(\/?)>/g;
/** A line that ends inside a string, such as `<a href="` or `fetch("`. */
const OPEN_QUOTE = /[=(:,]\s*("[^"]*|'[^']*|`[^`]*)$/;
/** What follows the first tag of an excerpt: an element, a comment or dots. */
const CHILD = /^\s*(<([\w:.-]+)(\s|\/>|>[^]*<\/\2>)|<!--|\.\.\.|…)/;

interface Opening {
  name: string;
  start: number;
  /** Where its closing tag starts. */
  closedAt?: number;
  /** The element that ended while this one was still open. */
  parent?: string;
}

export const isMarkup = (language: string): boolean => MARKUP.test(language);

/** The offsets in `code` at which `<name>` opens an element. */
export function findTags(code: string, language: string): Set<number> {
  const openings = pairTags(code);
  const contents = new Set<Opening>();
  for (const [index, inner] of openings.entries()) {
    if (inner.closedAt === undefined || code[inner.start + inner.name.length + 1] !== '>') continue;
    const outer = openings.slice(0, index).findLast(({ name }) => name === inner.name);
    if (!outer || outer.closedAt !== undefined || !holdsNamesake(code, outer, inner)) continue;
    outer.closedAt = inner.closedAt;
    contents.add(inner);
  }
  const isTag = (tag: Opening): boolean => tag.closedAt !== undefined || isLeftOpen(code, tag, language);
  return new Set(openings.filter((tag) => !contents.has(tag) && isTag(tag)).map(({ start }) => start));
}

function pairTags(code: string): Opening[] {
  const openings: Opening[] = [];
  const open: Opening[] = [];
  for (const { 1: slash, 2: name = '', 3: closesItself, index: start } of code.matchAll(TAG)) {
    if (closesItself) continue;
    if (!slash) {
      const opening = { name, start };
      openings.push(opening);
      open.push(opening);
      continue;
    }
    const depth = open.findLastIndex((tag) => tag.name === name);
    const [closed, ...unclosed] = depth < 0 ? [] : open.splice(depth);
    if (closed) closed.closedAt = start;
    for (const tag of unclosed) tag.parent = name;
  }
  return openings;
}

/** In `<port><port></port>` the first is the tag, though the second is nearer to the closing one. */
function holdsNamesake(code: string, outer: Opening, inner: Opening): boolean {
  const between = code.slice(outer.start, inner.start);
  const standsLikeTag = /(^|[\n>"'`]) *$/.test(code.slice(0, outer.start));
  return standsLikeTag && /^<("[^"]*"|[^>"])*>(?![^]*(["'`]|<\/))/.test(between);
}

/** A tag with no closing one: an `<input>`, or the start of an excerpt. */
function isLeftOpen(code: string, { name, start, parent = '' }: Opening, language: string): boolean {
  if (!isMarkup(language)) return VOID_ELEMENTS.includes(name) && HTML_ELEMENTS.includes(parent);
  const before = code.slice(code.lastIndexOf('\n', start) + 1, start);
  if (OPEN_QUOTE.test(before)) return false;
  if (!XML.test(language) && HTML_ELEMENTS.includes(name)) return true;
  return before.trim() === '' && CHILD.test(code.slice(start + name.length + 2));
}
