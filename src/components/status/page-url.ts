import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useLocaleUrl } from '../site.ts';

/** Makes a page's address in any locale, with the trailing slash that the site's pages have or lack. */
export function usePageUrl(): (locale: string, route: string, anchor?: string) => string {
  const { trailingSlash } = useDocusaurusContext().siteConfig;
  const localeUrl = useLocaleUrl();
  return (locale, route, anchor) => {
    const bare = route.replace(/\/$/, '');
    const staysAsItIs = trailingSlash === undefined || bare === '';
    return localeUrl(locale, staysAsItIs ? route : trailingSlash ? `${bare}/` : bare, anchor);
  };
}
