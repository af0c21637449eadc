import type { ConfigureWebpackUtils, LoadContext } from '@docusaurus/types';

type Compiler = InstanceType<ConfigureWebpackUtils['currentBundler']['instance']['Compiler']>;

const NAME = 'lockstep-status-files';
const filesByBuild = new Map<string, Map<string, string>>();

const buildOf = ({ siteDir, i18n }: LoadContext): string => `${i18n.currentLocale} ${siteDir}`;

/** Sets what the status page may fetch: each file's text, by its path under the base URL. */
export function setStatusFiles(context: LoadContext, files: Map<string, string>): void {
  filesByBuild.set(buildOf(context), files);
}

/**
 * A bundler plugin that emits those files, in a build and on the development server. As modules they would have to be
 * parsed and minified, and every page would load a list of their names.
 */
export function statusFilesPlugin(context: LoadContext): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, webpack }) {
      hooks.thisCompilation.tap(NAME, (compilation) => {
        compilation.hooks.processAssets.tap(NAME, () => {
          for (const [path, text] of filesByBuild.get(buildOf(context)) ?? [])
            compilation.emitAsset(path, new webpack.sources.RawSource(text));
        });
      });
    },
  };
}
