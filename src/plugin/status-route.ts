import { join, posix } from 'node:path';
import type { AllContent, LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import type { SiteData } from '../template/site-data.ts';
import { packageRoot } from '../tutorial/package-root.ts';
import { docPages } from './doc-pages.ts';
import type { LockstepOptions } from './options.ts';
import { siteStatus, staleSections } from './status-report.ts';

/** Checks the site and adds its status page. Returns this locale's stale sections, for the notices on other pages. */
export async function addStatus(
  context: LoadContext,
  { declaration, statusRoute = 'status' }: LockstepOptions,
  allContent: AllContent,
  actions: PluginContentLoadedActions,
): Promise<SiteData['staleSections']> {
  const routes = Object.fromEntries(
    docPages(allContent, context).map(({ canonicalFile, route }) => [canonicalFile, route]),
  );
  const status = await siteStatus(context, declaration);
  if (statusRoute !== false) {
    actions.addRoute({
      path: posix.join(context.baseUrl, statusRoute),
      exact: true,
      component: join(packageRoot(), 'src/components/status/StatusPage.tsx'),
      props: { report: { ...status, routes } },
    });
  }
  return staleSections(status, routes, context.i18n.currentLocale);
}
