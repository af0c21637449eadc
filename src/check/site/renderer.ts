import { dirname, join } from 'node:path';
import type { GeneratorName } from '../types.ts';
import { stat } from './files.ts';
import { readSmallFile, type Generator } from './generator.ts';

/** The syntax that a site's MDX parser reads. What is `undefined` is not known, and either way passes. */
export interface MdxSyntax {
  comments: boolean;
  headingIds: boolean;
  /** `:::note Title`. */
  admonitionTitles: boolean;
  math?: boolean;
}

/** What a site's generator makes of Markdown, as far as its config shows. */
export interface Renderer {
  name?: GeneratorName;
  /** The pages that it compiles as MDX 3. */
  compiles: 'all' | 'mdx files' | 'none';
  mdx: MdxSyntax;
  /** Whether the ids of headings are made in the generator's usual way. */
  usualIds: boolean;
  /** Whether emphasis follows CommonMark's rules about punctuation. */
  strictEmphasis: boolean;
  /** Whether a space may follow the colons that open a box. */
  spacedBoxes: boolean;
}

const LENIENT: MdxSyntax = { comments: true, headingIds: true, admonitionTitles: true };
const OLD_DOCUSAURUS = /"(?:@docusaurus\/core|docusaurus)": *"[\^~]?[12]\./;
/** Before 3.10, `future.v4` left MDX 1's syntax on. */
const ALWAYS_COMPATIBLE = /"@docusaurus\/core": *"[\^~]?3\.\d\./;
const OWN_IDS = /slugify|maintainCase|autoHeadingID|autoIDType|blackfriday/i;
const RELAXED_EMPHASIS = /cjk-?friendly/i;
/** Hugging Face's builder names its pages `.mdx`, and reads them as Svelte. */
const HUGGING_FACE = '_toctree.yml';
const JEKYLL = '_config.yml';
/** GitBook and Gatsby's Markdown plugin, whose parsers are older than CommonMark's rules for emphasis. */
const GITBOOK = 'book.json';
const OLD_REMARK = 'gatsby-transformer-remark';
const VUEPRESS = '.vuepress';

function docusaurusSyntax(config: string, packageJson: string): MdxSyntax {
  const flag = (name: string): boolean | undefined => {
    const value = new RegExp(`\\b${name}["']?: *(true|false)`).exec(config)?.[1];
    return value === undefined ? undefined : value === 'true';
  };
  const isCompatible = ALWAYS_COMPATIBLE.test(packageJson) || !(flag('mdx1CompatDisabledByDefault') ?? flag('v4'));
  return {
    comments: flag('comments') ?? isCompatible,
    headingIds: flag('headingIds') ?? isCompatible,
    admonitionTitles: flag('admonitions') ?? isCompatible,
    math: config.includes('remark-math') || undefined,
  };
}

/** `pageFolder` holds the originals. */
export function rendererOf(dir: string, generator: Generator | undefined, pageFolder = ''): Renderer {
  const { name, root = '', config = '' } = generator ?? {};
  const isDocusaurus = name === 'Docusaurus';
  const packageJson = isDocusaurus ? readSmallFile(join(dir, root, 'package.json')) : '';
  const hasOtherBuilder = !name && [join(dir, pageFolder, HUGGING_FACE), join(dir, JEKYLL)].some((file) => stat(file));
  const hasOtherParser =
    OLD_DOCUSAURUS.test(packageJson) || hasOtherBuilder || ['VitePress', 'Hugo', 'MkDocs'].includes(name ?? '');
  const compilesAll = isDocusaurus && !/\bformat["']?: *["'](?:detect|md)["']/.test(config);
  const starlight = { comments: false, headingIds: false, admonitionTitles: false };
  const isVuePress =
    !name && ['.', pageFolder, dirname(pageFolder)].some((folder) => stat(join(dir, folder, VUEPRESS)));
  const hasOldParser =
    !name && (stat(join(dir, GITBOOK)) !== undefined || readSmallFile(join(dir, 'package.json')).includes(OLD_REMARK));
  return {
    name,
    compiles: hasOtherParser ? 'none' : compilesAll ? 'all' : 'mdx files',
    mdx: isDocusaurus ? docusaurusSyntax(config, packageJson) : name === 'Starlight' ? starlight : LENIENT,
    usualIds: name !== undefined && !OWN_IDS.test(config),
    strictEmphasis: name !== 'MkDocs' && !hasOtherBuilder && !hasOldParser && !RELAXED_EMPHASIS.test(config),
    spacedBoxes: name === 'VitePress' || isVuePress,
  };
}
