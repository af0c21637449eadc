import { join } from 'node:path';
import { getSwcJsMinimizerOptions, rspack } from '@docusaurus/faster';
import type { LoadContext, Plugin } from '@docusaurus/types';

type MinimizerOptions = NonNullable<ConstructorParameters<typeof rspack.SwcJsMinimizerRspackPlugin>[0]>;

/** Docusaurus' own minimizer spells each letter outside ASCII in six characters, which swells a Russian page. */
function keepingLetters<Minimizer>(minimizer: Minimizer): Minimizer {
  if (!(minimizer instanceof rspack.SwcJsMinimizerRspackPlugin)) return minimizer;
  const usual = getSwcJsMinimizerOptions();
  const minimizerOptions = { ...usual, minify: true, format: { ...usual.format, ascii_only: false } };
  return new rspack.SwcJsMinimizerRspackPlugin({ minimizerOptions } as MinimizerOptions) as Minimizer;
}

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
    configureWebpack: (config, isServer) => ({
      mergeStrategy: { 'optimization.minimizer': 'replace' },
      module: { rules: [onlyListedGrammars] },
      // The "common" chunk takes whatever half of the pages use. With two pages that is all, on-demand code included.
      ...(!isServer && {
        optimization: {
          splitChunks: { cacheGroups: { common: false } },
          minimizer: config.optimization?.minimizer?.map(keepingLetters) ?? [],
        },
      }),
    }),
  };
}
