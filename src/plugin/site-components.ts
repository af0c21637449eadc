// Which tags are a site's own. Its lists of global MDX components are read as text, since only a bundler can run them.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { stat } from '../check/site/files.ts';
import type { Aliases } from './theme-parts.ts';

const COMMENT = /\/\*[^]*?\*\/|(?<!:)\/\/.*/g;
/** `import shared from '../shared'` or `import * as shared from '@site/src/components'`. */
const OWN_IMPORT = /\bimport\s+([^'";]+?)\s+from\s+['"]((?:\.|@site\/)[^'"]*)['"]/g;
/** A key or an export, as in `{ Flow, Download: Link }` and `export function Flow(`, but not a word of a sentence. */
const COMPONENT_NAME = /\b[A-Z]\w*(?=['"]?\s*[,:(}=])/g;
const ENDINGS = ['', ...['js', 'jsx', 'ts', 'tsx', 'mjs'].flatMap((ending) => [`.${ending}`, `/index.${ending}`])];

const codeOf = (file: string): string => readFileSync(file, 'utf8').replace(COMMENT, ' ');

/** The site's files whose exports a list takes over with `...`. */
function spreadInto(list: string, siteDir: string): string[] {
  const code = codeOf(list);
  const spread = [...code.matchAll(/\.\.\.(\w+)/g)].map(([, name]) => name);
  return [...code.matchAll(OWN_IMPORT)].flatMap(([, names = '', source = '']) => {
    if (!names.split(/\W+/).some((name) => spread.includes(name))) return [];
    const path = source.startsWith('.') ? resolve(dirname(list), source) : join(siteDir, source.slice('@site'.length));
    return ENDINGS.map((ending) => path + ending).find((file) => stat(file)?.isFile()) ?? [];
  });
}

/** The files in which the site and its last theme name their global components. */
export function componentLists(aliases: Aliases, siteDir: string): string[] {
  const lists = ['@theme/MDXComponents', '@theme-original/MDXComponents'].flatMap((alias) => aliases[alias] ?? []);
  const files = [...new Set(lists)].filter((list) => stat(list)?.isFile());
  return files.flatMap((list) => [list, ...spreadInto(list, siteDir)]);
}

export const tagsIn = (list: string): string[] => codeOf(list).match(COMPONENT_NAME) ?? [];
