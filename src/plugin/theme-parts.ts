import { join } from 'node:path';
import { packageRoot } from '../tutorial/package-root.ts';

export type Aliases = Record<string, string | undefined>;

/** The parts of the theme that Lockstep wraps, each with its file. A site's own wrappers go around these. */
const PARTS = {
  'CodeBlock/Content': 'CodeBlock/Content/index.tsx',
  'CodeBlock/Content/String': 'CodeBlock/Content/String.tsx',
  CodeInline: 'CodeInline/index.tsx',
  'DocItem/Content': 'DocItem/Content/index.tsx',
  'DocItem/TOC/Desktop': 'DocItem/TOC/Desktop/index.tsx',
  'MDXComponents/Heading': 'MDXComponents/Heading.tsx',
  'TOCItems/Tree': 'TOCItems/Tree.tsx',
};

const ownFile = (file: string): string => join(packageRoot(), 'src/components/theme', file);

/**
 * Puts Lockstep's wrappers around whatever the site's themes supply, which they import as `@lockstep-stock/…`.
 * A theme folder would not do: of several themes with the same part, Docusaurus keeps only the first and the last.
 */
export function themeAliases(aliases: Aliases): Record<string, string> {
  const wrapped = Object.entries(PARTS).flatMap(([part, file]) => {
    const stock = aliases[`@theme-original/${part}`];
    if (!stock) return [];
    const isSwizzled = aliases[`@theme/${part}`] !== stock;
    const names = isSwizzled ? [`@theme-original/${part}`] : [`@theme-original/${part}`, `@theme/${part}`];
    return [[`@lockstep-stock/${part}$`, stock], ...names.map((name) => [name, ownFile(file)])];
  });
  // This one goes around the site's too, which may be a copy that takes nothing from the themes.
  const content = aliases['@theme/MDXContent'];
  return {
    ...Object.fromEntries(wrapped),
    ...(content && { '@lockstep-stock/MDXContent$': content, '@theme/MDXContent': ownFile('MDXContent/index.tsx') }),
  };
}
