import { createRequire } from 'node:module';
import { sep } from 'node:path';
import type { ConfigureWebpackUtils } from '@docusaurus/types';
import type { Aliases } from './theme-parts.ts';

type Rule = ReturnType<ConfigureWebpackUtils['getJSLoader']>;

/** The part of the classic theme that provides Docusaurus' React contexts. */
const PROVIDER = 'Layout/Provider';

const isBabel = ({ loader = '' }: Rule): boolean => loader.includes('babel-loader');

/** Docusaurus has Babel take whatever is spread for an array, which makes `[...new Set(a)]` a list of one set. */
function spreadingIterables(babel: Rule): Rule {
  return { ...babel, options: { ...(babel.options as object), assumptions: { iterableIsArray: false } } };
}

function compiling(source: string, jsLoader: Rule): Rule {
  if (isBabel(jsLoader)) return { use: [spreadingIterables(jsLoader)] };
  // Docusaurus compiles nothing under node_modules unasked.
  return source.split(sep).includes('node_modules') ? { use: [jsLoader] } : {};
}

/**
 * A site may have several copies of a Docusaurus package, each with React contexts of its own. Our components must get
 * the copies that the theme has, whichever the package manager has put nearest to us.
 */
function resolvingAsTheme(aliases: Aliases): Rule {
  const theme = aliases[`@theme-init/${PROVIDER}`] ?? aliases[`@theme-original/${PROVIDER}`];
  const themeFolders = theme ? createRequire(theme).resolve.paths('@docusaurus/theme-common') : undefined;
  return themeFolders ? { resolve: { modules: [...themeFolders, 'node_modules'] } } : {};
}

/** The bundler's rule for our components, which ship as source. */
export function sourceRule(source: string, aliases: Aliases, jsLoader: Rule): Rule {
  return { test: /\.tsx?$/, include: source, ...compiling(source, jsLoader), ...resolvingAsTheme(aliases) };
}
