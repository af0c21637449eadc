import { join } from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';

/** Docusaurus' defaults suit sites of many pages. On this one they would load everything with the first page. */
export default function leanLoading({ siteDir }: LoadContext): Plugin {
  // The highlighter comes with some twenty grammars. The site's config lists the few that its pages need.
  const onlyListedGrammars = {
    test: /prism-react-renderer[\\/]dist[\\/]index\.m?js$/,
    loader: join(siteDir, 'src/plugin/without-grammars.cjs'),
  };
  return {
    name: 'lean-loading',
    getClientModules: () => [join(siteDir, 'src/theme/no-prefetch.ts')],
    configureWebpack: (_config, isServer) => ({
      module: { rules: [onlyListedGrammars] },
      // The "common" chunk takes whatever half of the pages use. With two pages that is all, on-demand code included.
      ...(!isServer && { optimization: { splitChunks: { cacheGroups: { common: false } } } }),
    }),
  };
}
