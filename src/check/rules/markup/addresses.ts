import { memory, perObject } from '../../read/remember.ts';
import { decoded, isExternal } from '../../read/markup/links.ts';
import type { Site } from '../../site/site.ts';

const patterns = new WeakMap<Site, RegExp>();
/** `/en-us/`, `/zh_CN/`: a locale of another site. */
const TAG_WITH_REGION = '[a-z]{2}[-_](?:[a-z]{2}|han[st])(?=/)';

/** An address without the locales that it names, in its host, its folders (`de/`, Jekyll's `_de/`) or a file's name. */
export function withoutLocales(site: Site, address: string): string {
  if (!patterns.has(site)) {
    const locales = [site.defaultLocale, ...site.allLocales].flatMap((locale) => [locale, ...locale.split(/[-_]/)]);
    const names = [...new Set(locales)]
      .sort((one, other) => other.length - one.length)
      .map((name) => name.replace(/[\W_]/g, '[-_]'));
    const any = `(?:${TAG_WITH_REGION}|${names.join('|')})`;
    patterns.set(
      site,
      new RegExp(
        `(?<=^|/)(?:lang/|intl/|_)?${any}(?:/|$)|(?<=^|/)_(?=\\w+/)|(?<=//)${any}[.-]|[._-]${any}(?=\\.\\w+$)`,
        'gi',
      ),
    );
  }
  return address.replace(patterns.get(site) as RegExp, '');
}

const PAGE_ENDING = /(?:\/?(?:_?index|README))?(?:\.(?:mdx?|html?))?\/*$/;

/** What two addresses of the same thing have in common. Their fragments are the business of `anchor-lost`. */
export function destinationOf(site: Site, address: string): string {
  return destinations(address, () => findDestination(site, address), localesOf(site));
}

const localesOf = perObject(({ defaultLocale, allLocales }: Site) => [defaultLocale, ...allLocales].join());
const destinations = memory<string>();

function findDestination(site: Site, address: string): string {
  const path = withoutLocales(site, decoded(address).replace(/[?&](?:hl|lang|locale|language)=[\w-]+|#.*/g, ''));
  const bare = path
    .replace(/^https?:\/\/(?:www\.)?/, '//')
    .replace(/\/?\?$/, '')
    .replace(PAGE_ENDING, '');
  return isExternal(address) ? bare : bare.replace(/^(?:\.{0,2}\/|@site\/|~\/)+/, '');
}
