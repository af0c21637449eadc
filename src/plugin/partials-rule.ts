import { join } from 'node:path';
import { packageRoot } from '../tutorial/package-root.ts';

/** The bundler's rule for partials-loader.ts. With a `test`, Docusaurus would take it for a content plugin's rule. */
export function partialsRule(siteDir: string): object {
  const loader = join(packageRoot(), 'dist/partials-loader.mjs');
  return { resource: /\.mdx?$/i, enforce: 'pre', use: [{ loader, options: { siteDir } }] };
}
