import { join, posix } from 'node:path';
import type { GeneratorName } from '../types.ts';
import { isFolder, listNames } from './files.ts';
import { generatorIn, type Generator } from './generator.ts';
import type { Inventory } from './inventory.ts';
import { findPagesByPattern } from './pattern.ts';

/** Where a site's pages were found, as the options that would have named them. */
export interface FoundLayout extends Inventory {
  generator: Generator;
  canonical: string;
  translations: string;
}

const SEARCH_DEPTH = 2;
const NO_SITE = /^(?:\.|node_modules$|vendor$|dist$|build$|examples?$|tests?$|themes$|templates?$|fixtures$)/;
const SUFFIX_PATTERN = '**/*.{locale}.md';

const setting = (config: string, key: string): string | undefined =>
  new RegExp(`\\b${key}["']? *[:=] *["']?([\\w./-]+)`, 'i').exec(config)?.[1];

/** The folders that may hold a generator's pages, relative to its config. */
const CONTENT: Record<GeneratorName, (config: string) => (string | undefined)[]> = {
  Docusaurus: () => [],
  Starlight: () => ['src/content/docs'],
  VitePress: (config) => [setting(config, 'srcDir') ?? '.'],
  Hugo: (config) => ['content', setting(config, 'contentDir')],
  MkDocs: (config) => [setting(config, 'docs_dir') ?? 'docs'],
};

/** `root: { label: 'English', lang: 'en' }`. */
const ROOT_LANGUAGE = /\broot["']?: *\{[^{}]{0,500}?\blang["']?: *["']([\w-]+)/;
const YAML_LIST_ITEM = /^ *- /m;

/** `- locale: en` above `default: true`. */
const markedDefault = (config: string): string | undefined =>
  setting(config.split(YAML_LIST_ITEM).find((item) => /^ *default: *true/m.test(item)) ?? '', 'locale');

function namedLocale(config: string): string | undefined {
  const named = setting(config, '(?:defaultContentLanguage|defaultLocale|default_language)');
  return (
    (named === 'root' ? undefined : named) ?? markedDefault(config) ?? ROOT_LANGUAGE.exec(config)?.[1]?.split('-')[0]
  );
}

/** The ways in which a folder's pages may be translated, as the canonical path and the pattern. */
function arrangements({ root }: Generator, content: string, locale: string): [string, string][] {
  const besideConfig = posix.basename(root) === locale;
  const within = posix.relative(root, content);
  return [
    [posix.join(content, locale), posix.join(content, '{locale}')],
    [content, posix.join(content, '{locale}')],
    [content, posix.join(content, SUFFIX_PATTERN)],
    // Each locale is a site of its own, or has a folder with its code after the original's name.
    [content, besideConfig ? posix.join(root, '..', '{locale}', within) : `${content}.{locale}`],
  ];
}

const translatedPages = ({ pages }: Inventory): number =>
  pages.reduce((count, { translations }) => count + translations.size, 0);

function layoutsOf(dir: string, generator: Generator, named: string[], knownDefault?: string): FoundLayout[] {
  const { name, root, config } = generator;
  const locale = knownDefault ?? namedLocale(config) ?? 'en';
  const folders = CONTENT[name](config).flatMap((folder) => (folder ? posix.join(root, folder) : []));
  return folders
    .flatMap((content) => arrangements(generator, content, locale))
    .filter(([canonical]) => isFolder(join(dir, canonical)))
    .map(([canonical, translations]) => {
      const found = findPagesByPattern(dir, { canonical, translations }, named, locale);
      return { ...found, defaultLocale: found.defaultLocale ?? locale, generator, canonical, translations };
    });
}

/** The translated site in a folder or just below it. Of several, the one with the most translations is taken. */
export function findLayout(dir: string, named: string[], knownDefault?: string): FoundLayout | undefined {
  let roots = [''];
  for (let depth = 0; depth <= SEARCH_DEPTH; depth++) {
    const layouts = roots
      .flatMap((root) => generatorIn(dir, root) ?? [])
      .flatMap((generator) => layoutsOf(dir, generator, named, knownDefault));
    const [best] = layouts.sort((one, other) => translatedPages(other) - translatedPages(one));
    if (best && translatedPages(best) > 0) return best;
    roots = roots.flatMap((root) =>
      listNames(join(dir, root))
        .filter((name) => !NO_SITE.test(name) && isFolder(join(dir, root, name)))
        .map((name) => posix.join(root, name)),
    );
  }
  return undefined;
}
