import { useLocation } from '@docusaurus/router';
import globalData from '@generated/globalData';
import type { Declaration } from '../template/declaration.ts';
import { unpackDeclarations } from '../template/packed-declarations.ts';
import { CURRENT, versionKey, type SiteData, type VersionData } from '../template/site-data.ts';

type DocsData = Record<string, { versions: { name: string; docs: { path: string }[] }[] }>;

const { versions, declarations: packed } = globalData.lockstep?.default as SiteData;
const docsInstances = (globalData['docusaurus-plugin-content-docs'] ?? {}) as DocsData;

export const declarations = unpackDeclarations(packed) as [Declaration, ...Declaration[]];

/** One page has several addresses: `/a`, `/a/`, `/a.html` and `/a/index.html`. */
const pageOf = (pathname: string): string => pathname.replace(/(\/index)?\.html$|\/$/, '').toLowerCase();

/** By page and not by prefix, since a version at the site's root shares its prefix with the blog. */
const frozenPages = new Map(
  Object.entries(docsInstances).flatMap(([instance, data]) =>
    data.versions.flatMap(({ name, docs }) => {
      const version = versions[versionKey({ instance, name })];
      return version ? docs.map(({ path }) => [pageOf(path), version] as const) : [];
    }),
  ),
);

export function versionAt(pathname: string): VersionData {
  return frozenPages.get(pageOf(pathname)) ?? (versions[CURRENT] as VersionData);
}

export function declarationAt(pathname: string): Declaration {
  return declarations[versionAt(pathname).declaration] as Declaration;
}

/** The declaration that was frozen with this page, or else today's. */
export function useDeclaration(): Declaration {
  return declarationAt(useLocation().pathname);
}
