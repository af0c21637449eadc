import type { Declaration } from './declaration.ts';

/** What the plugin hands to every page. */
export interface SiteData {
  /** In the page's language. */
  declaration: Declaration;
  /** The browser storage key, which all locales share. */
  storageKey: string;
  /** By placeholder, the route of the first page with its field. Routes here are relative to a locale's base URL. */
  fieldRoutes: Record<string, string>;
  /** By route, this locale's stale sections: their heading ids here, each with the id in the original. */
  staleSections: Record<string, Record<string, string>>;
}

/** A link names a preset as `?preset=quick`. */
export const PRESET_PARAMETER = 'preset';

export function routeOf(pathname: string, baseUrl: string): string {
  return pathname.slice(baseUrl.length).replace(/(^|\/)index\.html$|\/$/, '');
}
