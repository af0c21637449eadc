import { resolve } from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import { stat } from '../check/site/files.ts';
import { routeOf } from '../template/site-data.ts';
import type { Permalinked } from './status-permalinks.ts';

const withoutSlashes = (path: string): string => path.replace(/^\/|\/$/g, '');

/** The addresses that the options of `@docusaurus/plugin-client-redirects` take. */
function redirectedRoutes({ siteConfig }: LoadContext): string[] {
  const options = siteConfig.plugins.flatMap((plugin) => (Array.isArray(plugin) ? [plugin[1]] : []));
  const redirects = options.flatMap((own) => (Array.isArray(own?.redirects) ? own.redirects : []));
  return redirects.flatMap((redirect) => redirect?.from).filter((from) => typeof from === 'string');
}

/** What the site itself has at a route, in words. */
export function ownerOfRoute(context: LoadContext, permalinks: Permalinked[], given: string): string | undefined {
  const { siteDir, siteConfig, baseUrl } = context;
  const route = withoutSlashes(given);
  const page = permalinks.find(
    ({ permalink }) => permalink.startsWith(baseUrl) && routeOf(permalink, baseUrl) === route,
  );
  if (page) return page.file ?? 'a generated page';
  if (redirectedRoutes(context).map(withoutSlashes).includes(route)) return 'a redirect';
  return siteConfig.staticDirectories
    .flatMap((folder) => [`${folder}/${route}`, `${folder}/${route}.html`, `${folder}/${route}/index.html`])
    .find((file) => stat(resolve(siteDir, file))?.isFile());
}
