import type { LoadContext } from '@docusaurus/types';
import type { TranslationStatus } from '../check/commands/status-types.ts';
import { translationStatus } from '../check/commands/status.ts';
import type { SiteData } from '../template/site-data.ts';

const statusBySite = new Map<string, Promise<TranslationStatus>>();

/** A build loads the plugin once per locale and needs one check; the development server needs a new one each time. */
export function siteStatus({ siteDir: dir, i18n }: LoadContext, declaration?: string): Promise<TranslationStatus> {
  const { defaultLocale } = i18n;
  const locales = i18n.locales.filter((locale) => locale !== defaultLocale);
  const known = process.env.NODE_ENV === 'production' ? statusBySite.get(dir) : undefined;
  const status = known ?? translationStatus({ dir, declaration, locales, defaultLocale });
  statusBySite.set(dir, status);
  return status;
}

export function staleSections(
  { pages }: TranslationStatus,
  routes: Record<string, string>,
  locale: string,
): SiteData['staleSections'] {
  const stale: SiteData['staleSections'] = {};
  for (const { file, sections } of pages) {
    const route = routes[file];
    for (const { anchor, locales } of sections) {
      const section = locales[locale];
      // A section that is broken as well as stale is listed as broken, and needs the notice all the more.
      const isStale = section?.state === 'stale' || section?.problems.some(({ rule }) => rule === 'section-stale');
      if (route !== undefined && isStale) (stale[route] ??= {})[section?.anchor ?? anchor] = anchor;
    }
  }
  return stale;
}
