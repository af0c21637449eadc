import { useLocation } from '@docusaurus/router';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import globalData from '@generated/globalData';
import { applies, withDerived } from '../template/choices.ts';
import type { Choices, Condition } from '../template/declaration.ts';
import { routeOf, type SiteData } from '../template/site-data.ts';
import { declarations } from './versions.ts';

export const site = globalData.lockstep?.default as SiteData;
/** Today's declaration. A page may have an older one: see `useReader().declaration`. */
export const [declaration] = declarations;

/** Whether a condition, which may name derived choices, holds for these choices. */
export function holds(condition: Condition, choices: Choices): boolean {
  return applies(condition, withDerived(declaration, choices));
}

/** The current page's route, which is the same in every locale. */
export function useRoute(): string {
  return routeOf(useLocation().pathname, useDocusaurusContext().siteConfig.baseUrl);
}

/** Makes addresses in any locale. They need a plain `<a>`: each locale is an application of its own. */
export function useLocaleUrl(): (locale: string, route: string, anchor?: string) => string {
  const { i18n, siteConfig } = useDocusaurusContext();
  return (locale, route, anchor) => {
    const { url = '', baseUrl = '/' } = i18n.localeConfigs[locale] ?? {};
    return `${url === siteConfig.url ? '' : url}${baseUrl}${route}${anchor ? `#${anchor}` : ''}`;
  };
}
