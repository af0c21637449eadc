import { posix } from 'node:path';
import { leadsTo } from '../../read/markup/heading-ids.ts';
import type { Site } from '../../site/site.ts';
import type { PageFacts } from '../facts.ts';
import { quote, type FileDraft, type Rule } from '../rule.ts';
import { destinationOf } from './addresses.ts';

/** Generators that show the original where a page has no translation. */
const FALL_BACK = ['Docusaurus', 'Starlight'];

function sharedLength(one: string[], other: string[]): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Makes a function that finds the page that an address means, by the end of its path and then by nearness. */
function pageFinder(site: Site, pages: PageFacts[]): (from: PageFacts, path: string) => PageFacts | undefined {
  const partsOf = (path: string): string[] =>
    destinationOf(site, path)
      .split('/')
      .map((part) => part.replace(/^\d+[-_]/, ''));
  const byName = new Map<string, [PageFacts, string[]][]>();
  for (const page of pages) {
    const parts = partsOf(page.file);
    const name = parts.at(-1) ?? '';
    if (!byName.get(name)?.push([page, parts])) byName.set(name, [[page, parts]]);
  }
  return (from, path) => {
    const isFile = /\.mdx?$/.test(path) && path[0] !== '/';
    const wanted = partsOf(isFile ? posix.join(posix.dirname(from.file), path) : path);
    const scored = (byName.get(wanted.at(-1) ?? '') ?? []).map(([page, parts]) => ({
      page,
      ending: sharedLength(wanted.toReversed(), parts.toReversed()),
      nearness: sharedLength(partsOf(from.file), parts),
    }));
    // An address may start with a base that the files lack, and a version's folder may come between.
    const [best, second] = scored
      .filter(({ ending }) => ending >= wanted.length - (isFile ? 0 : 1))
      .map((found) => ({ ...found, ending: Math.min(found.ending, Math.max(1, wanted.length - 1)) }))
      .sort((one, other) => other.ending - one.ending || other.nearness - one.nearness);
    return second?.ending === best?.ending && second?.nearness === best?.nearness ? undefined : best?.page;
  };
}

/** Generators that take an address from the site's root as it stands, where Docusaurus puts the locale before it. */
const KEEP_ROOT = ['Starlight', 'VitePress'];

const leavesLocale = ({ renderer }: Site, path: string, locale: string): boolean =>
  KEEP_ROOT.includes(renderer.name ?? '') &&
  path[0] === '/' &&
  !path.toLowerCase().includes(`/${locale.toLowerCase()}/`);

function find(site: Site, pages: PageFacts[]): FileDraft[] {
  const lostIn = new Set(
    pages.flatMap(({ translations }) =>
      translations.filter(({ lostHeadings }) => lostHeadings.length > 0).map(({ locale }) => locale),
    ),
  );
  const findPage = lostIn.size > 0 ? pageFinder(site, pages) : undefined;
  const drafts = new Map<string, FileDraft>();
  for (const page of findPage ? pages : []) {
    const targets = new Map<string, PageFacts | undefined>();
    for (const locale of lostIn) {
      const own = page.translations.find((translation) => translation.locale === locale);
      const source = own ?? (FALL_BACK.includes(site.renderer.name ?? '') ? page : undefined);
      for (const { text, line } of source?.anchors ?? []) {
        const [path = '', id = ''] = text.split('#');
        if (leavesLocale(site, path, locale)) continue;
        if (!targets.has(path)) targets.set(path, findPage?.(page, path));
        const target = targets.get(path);
        const translation = target?.translations.find((other) => other.locale === locale);
        const lost = translation?.lostHeadings.find((heading) => leadsTo(id, heading));
        const key = `${translation?.file}#${id}`;
        if (!target || !translation || !lost?.line || drafts.has(key)) continue;
        drafts.set(key, {
          ...{ file: translation.file, locale, line: lost.line, column: 1, subject: id },
          ...{ originalFile: target.file, originalLine: lost.originalLine },
          message: `Translated, this heading no longer has the id ${quote(`#${id}`)}. ${source?.file}:${line} links to it.`,
          advice: `Give the heading that id, by writing ${idSyntax(site, id)} at the end of its line.`,
        });
      }
    }
  }
  return [...drafts.values()];
}

function idSyntax({ renderer: { name, mdx } }: Site, id: string): string {
  if (name === 'Docusaurus' && !mdx.headingIds) return `{/* #${id} */}`;
  return name === undefined || name === 'Starlight' ? `<a id="${id}"></a>` : `{#${id}}`;
}

export const anchorLost: Rule = {
  name: 'anchor-lost',
  severity: 'warning',
  ruleset: 2,
  summary: 'Another page links to a heading whose id changed when it was translated.',
  advice: 'Give the heading the id that it has in the original.',
  across: find,
};
