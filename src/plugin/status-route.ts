import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { AllContent, LoadContext, PluginContentLoadedActions } from '@docusaurus/types';
import { statusSummary } from '../check/commands/status-summary.ts';
import type { StatusSummary } from '../check/commands/status-types.ts';
import type { SiteData } from '../template/site-data.ts';
import { packageRoot } from '../tutorial/package-root.ts';
import type { LockstepOptions } from './options.ts';
import { ownerOfRoute } from './status-clash.ts';
import { setStatusFiles } from './status-files.ts';
import { findPermalinks } from './status-permalinks.ts';
import { sitePublication } from './status-publication.ts';
import { siteStatus, staleSections } from './status-report.ts';
import { warn } from './warn.ts';

/** Each may override those before it. */
const STYLE_SHEETS = ['page', 'badges', 'table', 'sections', 'locales', 'filters', 'list', 'findings'];

/** With no summary, the page says that the check failed. */
function addPage(
  { baseUrl }: LoadContext,
  route: string,
  actions: PluginContentLoadedActions,
  summary?: StatusSummary,
): void {
  const components = join(packageRoot(), 'src/components');
  // Docusaurus would put an imported style sheet into the one that every page loads.
  const style = STYLE_SHEETS.map((name) => readFileSync(join(components, `styles/status/${name}.css`), 'utf8')).join(
    '',
  );
  actions.addRoute({
    path: posix.join(baseUrl, route),
    exact: true,
    component: join(components, 'status/StatusPage.tsx'),
    props: { style, ...(summary && { summary }) },
  });
}

/**
 * Checks the site and adds its status page. Returns this locale's stale sections, for the notices on other pages.
 * Nothing that goes wrong here fails the build.
 */
export async function addStatus(
  context: LoadContext,
  { declaration, statusRoute = 'status' }: LockstepOptions,
  allContent: AllContent,
  actions: PluginContentLoadedActions,
): Promise<SiteData['staleSections']> {
  let route = statusRoute;
  try {
    const permalinks = findPermalinks(allContent);
    const owner = route && ownerOfRoute(context, permalinks, route);
    if (owner) {
      warn(
        `The site has its own page at "${route}" (${owner}), so the translation status is left out. Set the option statusRoute to another route, or to false.`,
      );
      route = false;
    }
    const publication = sitePublication(context, allContent, permalinks);
    const status = await siteStatus(context, { declaration, onlyTracked: !route, includes: publication.isPublic });
    const stale = staleSections(context, status, publication);
    if (route) {
      const { summary, files } = statusSummary(status, publication);
      setStatusFiles(context, files);
      addPage(context, route, actions, summary);
    }
    return stale;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    warn(`The translations could not be checked, so the site is built without their status. ${cause}`);
    if (route) addPage(context, route, actions);
    return {};
  }
}
