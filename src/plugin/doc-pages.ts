import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { LoadedContent } from '@docusaurus/plugin-content-docs';
import type { AllContent, LoadContext } from '@docusaurus/types';
import { readPage } from '../markdown/read-page.ts';
import { splitNames } from '../template/choices.ts';
import { routeOf, type VersionData } from '../template/site-data.ts';
import { proseOf } from '../tutorial/page-signs.ts';

export interface DocPage {
  /** The file that this locale shows. */
  path: string;
  /** Its original, relative to the site. */
  canonicalFile: string;
  route: string;
}

export function docPages(allContent: AllContent, { siteDir, baseUrl }: LoadContext): DocPage[] {
  const instances = Object.values(allContent['docusaurus-plugin-content-docs'] ?? {}) as LoadedContent[];
  return instances
    .flatMap(({ loadedVersions }) => loadedVersions)
    .flatMap(({ docs, contentPath, contentPathLocalized }) =>
      docs.map(({ source, permalink }) => {
        const path = join(siteDir, source.replace(/^@site\//, ''));
        const isTranslated = contentPathLocalized && path.startsWith(contentPathLocalized + sep);
        const canonical = isTranslated ? join(contentPath, relative(contentPathLocalized, path)) : path;
        const canonicalFile = relative(siteDir, canonical).replaceAll(sep, '/');
        return { path, canonicalFile, route: routeOf(permalink, baseUrl) };
      }),
    );
}

/** `::fields{names="a b"}` or `<Fields names="a b" />`. The build reports what is wrong with either. */
const FIELDS = /(?:::fields\{|<Fields\s)[^}>]*?\bnames=(?:"([^"]*)"|'([^']*)'|([\w-]+))/g;

/** By route, the placeholders whose first field is on that page. */
export function fieldsByRoute(pages: DocPage[]): VersionData['fields'] {
  const fields: VersionData['fields'] = {};
  const seen = new Set<string>();
  for (const { path, route } of pages) {
    // Lenient, since Docusaurus takes pages that are not valid UTF-8.
    const text = readFileSync(path, 'utf8');
    if (!/::fields|<Fields/.test(text)) continue;
    const prose = proseOf(readPage(text, 'mdx'));
    const names = [...prose.matchAll(FIELDS)].flatMap(([, ...forms]) => splitNames(forms.join('')));
    for (const name of names) {
      if (!seen.has(name)) (fields[route] ??= []).push(name);
      seen.add(name);
    }
  }
  return fields;
}
