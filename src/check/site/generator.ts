import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { GeneratorName } from '../types.ts';
import { listFiles, listNames, stat } from './files.ts';

/** The program that builds a site. Its config is searched as text, and never run. */
export interface Generator {
  name: GeneratorName;
  /** The folder of its config, relative to the site. */
  root: string;
  config: string;
}

const MAX_CONFIG_BYTES = 1_000_000;

/** Each generator's config files, as a folder and a pattern for their names. */
const CONFIGS: [GeneratorName, folder: string, names: RegExp, proof?: RegExp][] = [
  ['Docusaurus', '', /^docusaurus\.config\.\w+$/],
  ['Starlight', '', /^astro\.config\.\w+$/, /starlight/i],
  ['VitePress', '.vitepress', /^config\.\w+$/],
  ['VitePress', '.vitepress/config', /\.[cm]?[jt]s$/],
  ['MkDocs', '', /^mkdocs\.ya?ml$/],
  ['Hugo', '', /^hugo\.(?:toml|ya?ml|json)$/],
  ['Hugo', 'config/_default', /^(?:hugo|config|languages)\.(?:toml|ya?ml|json)$/],
  ['Hugo', '', /^config\.(?:toml|ya?ml)$/, /baseURL|defaultContentLanguage|contentDir/i],
];

export function readSmallFile(path: string): string {
  const found = stat(path);
  try {
    return found?.isFile() && found.size <= MAX_CONFIG_BYTES ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

export function generatorIn(dir: string, root: string): Generator | undefined {
  for (const [name, folder, names, proof] of CONFIGS) {
    const files = listNames(join(dir, root, folder)).filter((file) => names.test(file));
    const config = files.map((file) => readSmallFile(join(dir, root, folder, file))).join('\n');
    if (files.length > 0 && (proof?.test(config) ?? true)) return { name, root, config };
  }
  return undefined;
}

/** The generator whose config lies nearest above a page. */
export function generatorAbove(dir: string, file: string): Generator | undefined {
  const folder = posix.dirname(file);
  const isTop = folder === '.' || posix.basename(folder) === '..';
  return generatorIn(dir, folder === '.' ? '' : folder) ?? (isTop ? undefined : generatorAbove(dir, folder));
}

const COMPONENT_MAP = /mdx-?components/i;

/** The source in which a site may name the components that its pages need not import. */
export function globalComponentSource(dir: string, generator: Generator | undefined): string {
  const folder = join(dir, generator?.root ?? '', 'src');
  const files = listFiles(folder, /\.[jt]sx?$/).filter((file) => COMPONENT_MAP.test(file));
  return [generator?.config, ...files.map((file) => readSmallFile(join(folder, file)))].join('\n');
}
