import { join, relative, sep } from 'node:path';
import { withoutPlaceholders } from '../template/scope.ts';
import { pageSetting, type SiteSetting } from './page-setting.ts';
import { rehypeScope } from './rehype-scope.ts';
import { remarkLockstep, type RemarkOptions } from './remark-lockstep.ts';
import { remarkPersonalLinks, type LinkOptions } from './remark-personal-links.ts';

interface MdxLoaderOptions {
  beforeDefaultRemarkPlugins?: unknown[];
  remarkPlugins?: unknown[];
  rehypePlugins?: unknown[];
  dependencies?: string[];
  processors?: unknown;
  isMDXPartial?(path: string): boolean;
}

interface LoaderUse {
  loader?: string;
  options?: MdxLoaderOptions;
}

interface Rule {
  include?: unknown;
  use?: LoaderUse | LoaderUse[];
}

interface Settings extends Omit<RemarkOptions, 'sourceOf'> {
  /** This locale's folder of translations. */
  localizationDir: string;
  /** The files on which every page's result depends. */
  dependencies: string[];
}

const isInside = (path: string, folder: string): boolean => path.startsWith(join(folder, sep));

/** A content plugin lists each folder of translations just before the folder of their originals. */
function originalOf(path: string, folders: string[], localizationDir: string): string {
  const index = folders.findIndex((folder) => isInside(folder, localizationDir) && isInside(path, folder));
  const [translations, originals] = [folders[index], folders[index + 1]];
  return translations && originals ? join(originals, relative(translations, path)) : path;
}

function linkOptions(site: SiteSetting): LinkOptions {
  return {
    pageAt(path, text) {
      const { file, declaration, isFilled, isContent, mayFail } = pageSetting(site, { path, text });
      // A link that cannot be filled in fails the build.
      const takesValues = isFilled && (!isContent || mayFail());
      return { file, declaration: takesValues ? declaration : withoutPlaceholders(declaration) };
    },
  };
}

/** A bundler also takes `false` and `undefined` for a rule or a loader. */
function withTransform(rule: Rule | undefined, settings: Settings): Rule | undefined {
  if (!rule?.use) return rule;
  const folders = [rule.include].flat().filter((folder) => typeof folder === 'string');
  const extend = (use: LoaderUse): LoaderUse => {
    if (!/[\\/]mdx-loader[\\/]/.test(use?.loader ?? '')) return use;
    const {
      beforeDefaultRemarkPlugins = [],
      remarkPlugins = [],
      rehypePlugins = [],
      dependencies = [],
      isMDXPartial,
    } = use.options ?? {};
    const sourceOf: RemarkOptions['sourceOf'] = (path) => ({
      original: originalOf(path, folders, settings.localizationDir),
      isPartial: isMDXPartial?.(path) ?? false,
      isContent: folders.length > 0,
    });
    const site = { ...settings, sourceOf };
    const options = {
      ...use.options,
      beforeDefaultRemarkPlugins: [[remarkPersonalLinks, linkOptions(site)], ...beforeDefaultRemarkPlugins],
      // Last, so that the site's own plugins have taken the directives that are theirs.
      remarkPlugins: [...remarkPlugins, [remarkLockstep, site]],
      rehypePlugins: [...rehypePlugins, [rehypeScope, site]],
      dependencies: [...dependencies, ...settings.dependencies],
      // These were built ahead, without the transform.
      processors: undefined,
    };
    return { ...use, options };
  };
  return { ...rule, use: Array.isArray(rule.use) ? rule.use.map(extend) : extend(rule.use) };
}

/**
 * Docusaurus gives a plugin no hook for remark, so this adds the transform to each MDX loader in the bundler's rules.
 * As a plugin of the bundler it sees them all, wherever Lockstep stands in the site's config.
 */
export function remarkTransformPlugin(settings: Settings): { apply(compiler: BundlerOptions): void } {
  return {
    apply({ options: { module } }) {
      module.rules = module.rules.map((rule) => withTransform(rule as Rule | undefined, settings));
    },
  };
}

interface BundlerOptions {
  options: { module: { rules: unknown[] } };
}
