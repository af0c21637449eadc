import { createRequire } from 'node:module';
import { sep } from 'node:path';
import type { ConfigureWebpackUtils } from '@docusaurus/types';
import type { Aliases } from './theme-parts.ts';

type Rule = ReturnType<ConfigureWebpackUtils['getJSLoader']>;

/** The part of the classic theme that provides Docusaurus' React contexts. */
const PROVIDER = 'Layout/Provider';

/**
 * A site may have several copies of a Docusaurus package, each with React contexts of its own. Our components must get
 * the copies that the theme has, whichever the package manager has put nearest to us.
 */
function sharingRules(source: string, aliases: Aliases): Rule[] {
  const theme = aliases[`@theme-init/${PROVIDER}`] ?? aliases[`@theme-original/${PROVIDER}`];
  if (!theme) return [];
  const themeFolders = createRequire(theme).resolve.paths('@docusaurus/theme-common') ?? [];
  return [{ test: /\.tsx?$/, include: source, resolve: { modules: [...themeFolders, 'node_modules'] } }];
}

/** The bundler's rules for our components, which ship as source. */
export function sourceRules(source: string, aliases: Aliases, jsLoader: Rule): Rule[] {
  // Docusaurus compiles nothing under node_modules unasked.
  const isInstalled = source.split(sep).includes('node_modules');
  const compiling = isInstalled ? [{ test: /\.tsx?$/, include: source, use: [jsLoader] }] : [];
  return [...compiling, ...sharingRules(source, aliases)];
}
