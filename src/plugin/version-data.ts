import type { Declaration } from '../template/declaration.ts';
import { packDeclarations } from '../template/packed-declarations.ts';
import { CURRENT, versionKey, type SiteData, type VersionData } from '../template/site-data.ts';
import { frozenVersionOf, isLentTo, type FrozenVersion } from '../tutorial/frozen-versions.ts';
import { fieldsByRoute, type DocPage } from './doc-pages.ts';
import type { SiteDeclarations } from './site-declarations.ts';

/** Each frozen version with the declaration that its readers get. */
export function shownVersions({ file, current, versions }: SiteDeclarations): [FrozenVersion, Declaration][] {
  // A version that is older than the declaration has placeholders only on the pages that the transform marks.
  const lent = { ...current, pages: [] };
  return versions.map((version) => [version, version.copy?.declaration ?? (isLentTo(version, file) ? lent : current)]);
}

export function versionData(site: SiteDeclarations, pages: DocPage[]): Pick<SiteData, 'declarations' | 'versions'> {
  const distinct: Declaration[] = [];
  const dataOf = (declaration: Declaration, folder?: string): VersionData => {
    const known = distinct.findIndex((other) => JSON.stringify(other) === JSON.stringify(declaration));
    const own = pages.filter(({ canonicalFile }) => frozenVersionOf(canonicalFile)?.folder === folder);
    return {
      declaration: known === -1 ? distinct.push(declaration) - 1 : known,
      fields: declaration.placeholders.length > 0 ? fieldsByRoute(own) : {},
    };
  };
  const versions = Object.fromEntries([
    [CURRENT, dataOf(site.current)],
    ...shownVersions(site).map(([version, declaration]) => [versionKey(version), dataOf(declaration, version.folder)]),
  ]);
  return { declarations: packDeclarations(distinct), versions };
}
