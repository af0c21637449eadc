import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Code, Nodes, Root, RootContent } from 'mdast';
import { InputError } from '../template/input-error.ts';
import { isDisowned, isTag } from './component-use.ts';
import { definitionsIn, withoutReference } from './link-addresses.ts';
import { parsePage } from './parse-page.ts';
import { readText } from './read-text.ts';

/** One Markdown file as it is written. `file` is relative to the site, with forward slashes. */
export interface PageFile {
  file: string;
  tree: Root;
}

export interface WholePage {
  /** The page, with the content of each partial in the place of its tag. */
  tree: Root;
  /** The page, and then its partials. */
  files: [PageFile, ...PageFile[]];
}

export interface SiteFolders {
  /** What files are relative to. */
  dir: string;
  /** What `@site` stands for, if that is another folder. */
  aliasDir?: string;
}

interface Import {
  specifier: string;
  line: number;
}

const MARKDOWN_FILE = /\.mdx?$/i;
const SITE_ALIAS = '@site/';
const partialsOfBlocks = new WeakMap<Code, string>();

/** The partial from which a block of a whole page comes, if it comes from one. */
export const partialOf = (block: Code): string | undefined => partialsOfBlocks.get(block);

/** By the tag that shows it, each Markdown file that a page imports. */
function importsOf({ children }: Root): Map<string, Import> {
  const statements = children.flatMap((node) => (node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : []));
  const imports = new Map<string, Import>();
  for (const statement of statements) {
    if (statement.type !== 'ImportDeclaration') continue;
    const specifier = String(statement.source.value);
    // With a `!`, a loader reads the file as something other than a page.
    if (!MARKDOWN_FILE.test(specifier) || specifier.includes('!')) continue;
    const content = statement.specifiers.find(
      (name) =>
        name.type === 'ImportDefaultSpecifier' ||
        (name.type === 'ImportSpecifier' && 'name' in name.imported && name.imported.name === 'default'),
    );
    if (content) imports.set(content.local.name, { specifier, line: statement.loc?.start.line ?? 1 });
  }
  return imports;
}

/** As the bundler does it. So a translation has a translated partial only where it imports one. */
function resolveImport({ dir, aliasDir = dir }: SiteFolders, importer: string, { specifier, line }: Import): string {
  const from = resolve(dir, importer);
  let path: string | undefined;
  if (specifier.startsWith(SITE_ALIAS)) path = resolve(aliasDir, specifier.slice(SITE_ALIAS.length));
  else if (/^[./]/.test(specifier)) path = resolve(dirname(from), specifier);
  else {
    const packageFolders = createRequire(from).resolve.paths(specifier) ?? [];
    path = packageFolders.map((folder) => resolve(folder, specifier)).find(existsSync);
  }
  if (path && existsSync(path)) return relative(dir, path).replaceAll(sep, '/');
  throw new InputError(`${importer}:${line}: The partial ${specifier} does not exist.`);
}

const showsChildren = (node: Nodes): boolean =>
  (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') && node.value.trim() === 'props.children';

/** Reads a page and the partials that it shows, to any depth. */
export function readWholePage(site: SiteFolders, page: string): WholePage {
  const read = new Map<string, PageFile>();

  function readOnce(file: string): PageFile {
    const known = read.get(file) ?? { file, tree: parsePage(readText(resolve(site.dir, file)), file) };
    read.set(file, known);
    return known;
  }

  /** `shownBy` are the files that lead to this one, and `given` is what stands between its tags. */
  function contentOf(file: string, shownBy: string[], given: RootContent[]): RootContent[] {
    const { tree } = readOnce(file);
    const imports = importsOf(tree);
    const definitions = definitionsIn(tree);
    const chain = [...shownBy, file];

    function expand(written: RootContent): RootContent[] {
      // A definition serves only its own file, and in a notebook it would serve only its own cell.
      if (written.type === 'definition') return [];
      const node = withoutReference(written, definitions);
      if (node.type === 'code' && file !== page) partialsOfBlocks.set(node, file);
      if (showsChildren(node)) return given;
      if (!('children' in node)) return [node];
      const children = node.children.flatMap(expand);
      const imported = isTag(node) && imports.get(node.name ?? '');
      if (!imported) return [copyWith(node, children)];
      const partial = resolveImport(site, file, imported);
      if (chain.includes(partial)) {
        const cycle = [...chain.slice(chain.indexOf(partial)), partial].join(' → ');
        throw new InputError(`${file}:${imported.line}: These files import each other in a cycle: ${cycle}.`);
      }
      const content = contentOf(partial, chain, children).filter(({ type }) => type !== 'yaml' && type !== 'mdxjsEsm');
      const [only] = content;
      const isPhrase = node.type === 'mdxJsxTextElement' && content.length === 1 && only?.type === 'paragraph';
      return isPhrase ? only.children : content;
    }
    return tree.children.flatMap(expand);
  }

  const children = contentOf(page, [], []);
  return { tree: { type: 'root', children }, files: [...read.values()] as WholePage['files'] };
}

/** A copy would not be known as a tag that its page imports, so such a tag loses its name. */
function copyWith(node: RootContent, children: RootContent[]): RootContent {
  return { ...node, children, ...(isTag(node) && isDisowned(node) && { name: null }) } as RootContent;
}
