import { ADMONITIONS } from '../template/vocabulary.ts';
import { remarkLockstep, type RemarkOptions } from './remark-lockstep.ts';
import { remarkTocConditions } from './remark-toc-conditions.ts';

interface MdxLoaderOptions {
  beforeDefaultRemarkPlugins?: unknown[];
  remarkPlugins?: unknown[];
  dependencies?: string[];
  processors?: unknown;
  admonitions?: boolean | { keywords?: string[] };
}

interface LoaderUse {
  loader?: string;
  options?: MdxLoaderOptions;
}

/**
 * Docusaurus gives a plugin no hook for remark, so this adds the transform to each MDX loader in the bundler's rules.
 * That is what lets a site adopt Lockstep with one entry in its config.
 */
export function addRemarkTransform(rules: unknown[], options: RemarkOptions, dependencies: string[]): void {
  const loaders = rules
    .flatMap((rule) => (rule as { use?: LoaderUse | LoaderUse[] } | null)?.use ?? [])
    .filter((use) => /[\\/]mdx-loader[\\/]/.test(use?.loader ?? ''));
  if (loaders.length === 0) throw new Error('Lockstep found no Markdown loader. List it after your content plugins.');

  for (const loader of loaders) {
    const {
      admonitions,
      beforeDefaultRemarkPlugins = [],
      remarkPlugins = [],
      dependencies: own = [],
    } = loader.options ?? {};
    const keywords = typeof admonitions === 'object' ? (admonitions.keywords ?? []) : [];
    const otherDirectives = [...ADMONITIONS, ...keywords, ...options.otherDirectives];
    loader.options = {
      ...loader.options,
      beforeDefaultRemarkPlugins: [...beforeDefaultRemarkPlugins, [remarkLockstep, { ...options, otherDirectives }]],
      remarkPlugins: [...remarkPlugins, remarkTocConditions],
      dependencies: [...own, ...dependencies],
      // These were built ahead, without the transform.
      processors: undefined,
    };
  }
}
