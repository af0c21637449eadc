import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../tutorial/package-root.ts';

type Aliases = Record<string, string | undefined>;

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
  const components = aliases['@theme/MDXComponents'];
  return {
    ...Object.fromEntries(wrapped),
    ...(components && {
      '@lockstep-stock/MDXComponents$': components,
      '@theme/MDXComponents': ownFile('MDXComponents/index.tsx'),
    }),
  };
}

/** The files in which the site and its themes name their global MDX components. */
export function componentLists(aliases: Aliases): string[] {
  return [...new Set([aliases['@theme/MDXComponents'] ?? [], aliases['@theme-original/MDXComponents'] ?? []].flat())];
}

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|(['"`])(?:\\.|(?!\1).)*\1(?!\s*:)/g;

/** The tags that such a file may supply. It is read as text, so names that it spreads in from elsewhere are missed. */
export function tagsIn(file: string): string[] {
  const code = readFileSync(file, 'utf8').replace(COMMENT_OR_STRING, ' ');
  return code.match(/\b[A-Z]\w*/g) ?? [];
}
