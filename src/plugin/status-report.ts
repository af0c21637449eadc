import { availableParallelism } from 'node:os';
import type { LoadContext } from '@docusaurus/types';
import { pageStatus } from '../check/commands/status-sections.ts';
import { translationStatus, type StatusOptions, type TranslationStatus } from '../check/commands/status.ts';
import { routeOf, type SiteData } from '../template/site-data.ts';
import { folderOf, type SitePublication } from './status-publication.ts';

const statusByBuild = new Map<string, Promise<TranslationStatus>>();

/** A build loads the plugin once per locale and needs one check; the development server needs a new one each time. */
export async function siteStatus(
  context: LoadContext,
  options: Pick<StatusOptions, 'declaration' | 'onlyTracked' | 'includes'>,
): Promise<TranslationStatus> {
  const { siteDir: dir, i18n } = context;
  const locales = i18n.locales.map((locale) => folderOf(context, locale));
  const defaultLocale = folderOf(context, i18n.defaultLocale);
  if (locales.length > 1 && !/^(?:\.\/)?i18n\/?$/.test(i18n.path))
    throw new Error(`The checker looks for translations in i18n, and this site has them in ${i18n.path}.`);
  const build = `${options.onlyTracked} ${dir}`;
  const known = process.env.NODE_ENV === 'production' ? statusByBuild.get(build) : undefined;
  const status =
    known ??
    translationStatus({ ...options, dir, locales, defaultLocale, cache: true, threads: availableParallelism() });
  statusByBuild.set(build, status);
  return status;
}

export function staleSections(
  context: LoadContext,
  status: TranslationStatus,
  { pageOf }: SitePublication,
): SiteData['staleSections'] {
  const locale = folderOf(context, context.i18n.currentLocale);
  const isStale = ({ rule }: { rule: string }): boolean => rule === 'section-stale';
  const stale: SiteData['staleSections'] = {};
  for (const page of status.pages) {
    const findings = status.findingsIn.get(page.translations.get(locale) ?? '');
    const route = findings?.some(isStale) ? pageOf(page).route : undefined;
    if (route === undefined) continue;
    for (const { anchor, locales } of pageStatus(status, page, [locale]).sections) {
      const section = locales[locale];
      // A section that is broken as well as stale is listed as broken, and needs the notice all the more.
      if (section?.problems.some(isStale)) (stale[routeOf(route, '')] ??= {})[section.anchor ?? anchor] = anchor;
    }
  }
  return stale;
}
