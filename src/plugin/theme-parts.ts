import { readFileSync } from 'node:fs';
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
  MDXContent: 'MDXContent/index.tsx',
  'TOCItems/Tree': 'TOCItems/Tree.tsx',
};

const ownFile = (file: string): string => join(packageRoot(), 'src/components/theme', file);

/** A site's wrapper imports the part that it wraps. An ejected copy does not. */
const wraps = (file: string, part: string): boolean =>
  new RegExp(`['"]@theme-original/${part}['"]`).test(readFileSync(file, 'utf8'));

/**
 * Puts Lockstep's wrappers around whatever the site's themes supply, or the site's ejected copy, which they import as
 * `@lockstep-stock/…`. A theme folder would not do: of several themes with the same part, Docusaurus keeps only the
 * first and the last.
 */
export function themeAliases(aliases: Aliases): Record<string, string> {
  const forPart = ([part, file]: [string, string]): [string, string][] => {
    const [shown, original, stock] = [`@theme/${part}`, `@theme-original/${part}`, `@lockstep-stock/${part}$`];
    const [sites, themes] = [aliases[shown], aliases[original]];
    if (!sites || !themes) return [];
    const isWrapped = sites !== themes && wraps(sites, part);
    return [
      [stock, isWrapped ? themes : sites],
      [isWrapped ? original : shown, ownFile(file)],
    ];
  };
  return Object.fromEntries(Object.entries(PARTS).flatMap(forPart));
}
