import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { PublishedPage } from '../../check/commands/status-types.ts';
import { usePageUrl } from './page-url.ts';

/** The checker calls a locale by its folder under `i18n`, and so do these. */
export interface Locales {
  current: string;
  original: string;
  labelOf(locale: string): string;
  languageOf(locale: string): string | undefined;
  /** Nothing if the page is not known to be there. */
  linkTo(page: PublishedPage | undefined, locale: string, anchor?: string): string | undefined;
}

export function useLocales(): Locales {
  const { currentLocale, defaultLocale, locales, localeConfigs } = useDocusaurusContext().i18n;
  const pageUrl = usePageUrl();
  const folderOf = (name: string): string => localeConfigs[name]?.path ?? name;
  const nameOf = (locale: string): string => locales.find((name) => folderOf(name) === locale) ?? locale;
  return {
    current: folderOf(currentLocale),
    original: folderOf(defaultLocale),
    labelOf: (locale) => localeConfigs[nameOf(locale)]?.label ?? locale,
    languageOf: (locale) => localeConfigs[nameOf(locale)]?.htmlLang,
    linkTo(page, locale, anchor) {
      const name = nameOf(locale);
      // A build of one locale gives them all its own address.
      const isNotBuilt = name !== currentLocale && pageUrl(name, '') === pageUrl(currentLocale, '');
      if (page?.route === undefined || page.elsewhere?.includes(locale) || isNotBuilt) return undefined;
      return pageUrl(name, page.route, anchor);
    },
  };
}
