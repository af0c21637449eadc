import type { PackedDeclaration } from './packed-declarations.ts';

/** What the plugin hands to every page. Routes here are relative to a locale's base URL. */
export interface SiteData {
  /** Each declaration that differs from the others, in the page's language. The first is today's. */
  declarations: PackedDeclaration[];
  /** Frozen versions of the docs by `versionKey`, and all other pages under `CURRENT`. */
  versions: Record<string, VersionData>;
  /** The browser storage key, which all locales and versions share. */
  storageKey: string;
  /** By route, this locale's stale sections: their heading ids here, each with the id in the original. */
  staleSections: Record<string, Record<string, string>>;
}

export interface VersionData {
  /** Its place among the declarations. */
  declaration: number;
  /** By route, the placeholders whose first field is on that page. */
  fields: Record<string, string[]>;
}

export const CURRENT = 'current';

export const versionKey = ({ instance, name }: { instance: string; name: string }): string => `${instance}/${name}`;

/** A link names a preset as `?preset=quick`. */
export const PRESET_PARAMETER = 'preset';

export function routeOf(pathname: string, baseUrl: string): string {
  return pathname.slice(baseUrl.length).replace(/(^|\/)index\.html$|\/$/, '');
}
