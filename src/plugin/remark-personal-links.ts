import type { Definition, Nodes, Root } from 'mdast';
import type { MdxJsxAttribute, MdxJsxTextElement } from 'mdast-util-mdx';
import type { Processor } from 'unified';
import { visit } from 'unist-util-visit';
import type { Declaration } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import { linkProblems } from '../template/link-problems.ts';
import { declaredPlaceholder } from '../template/lookup.ts';
import { isPersonalAddress } from '../template/render-link.ts';
import { definitionsIn, parseWithAddresses, writtenAddress } from '../tutorial/link-addresses.ts';
import { attribute } from './jsx-nodes.ts';

export interface LinkOptions {
  /** The page's name in messages, and its declaration: one without placeholders where the page takes none. */
  pageAt: (path: string, text: string) => { file: string; declaration: Declaration };
}

/** Turns each link whose address has a placeholder into a component, before Docusaurus looks for the link's target. */
export function remarkPersonalLinks(this: Processor, { pageAt }: LinkOptions) {
  const { parser } = this;
  this.parser = (text, source) =>
    parseWithAddresses(
      text,
      (masked) => parser?.(masked, source) as Root,
      (name) => declaredPlaceholder(pageAt(source.path, text).declaration, name) !== undefined,
    );

  return (tree: Root, source: { path: string; toString: () => string }): void => {
    const { file, declaration } = pageAt(source.path, source.toString());
    const problems = personaliseLinks(tree, declaration);
    if (problems.length > 0) throw new InputError(problems.map((problem) => `${file}:${problem}`).join('\n'));
  };
}

/** Gives the problems, each after its line number. */
function personaliseLinks(tree: Root, declaration: Declaration): string[] {
  const problems: string[] = [];
  const isPersonal = (address: string): boolean => isPersonalAddress(address, declaration);
  const definitions = definitionsIn(tree);
  visit(tree, 'definition', (node) => {
    // Docusaurus would look for the file that it names.
    if (isPersonal(writtenAddress(node))) node.url = '#';
  });

  visit(tree, (node, index, parent) => {
    const link = asTag(node, definitions);
    const href = link?.attributes.find(isHref)?.value;
    if (!link || !parent || index === undefined || typeof href !== 'string' || !isPersonal(href)) return;
    problems.push(...linkProblems(href, declaration).map((problem) => `${node.position?.start.line ?? 1}: ${problem}`));
    const attributes = [...link.attributes, attribute('codeInText', codeIn(node))];
    parent.children[index] = { ...link, name: 'PersonalLink', attributes, position: node.position };
  });
  return problems;
}

const isHref = (entry: MdxJsxTextElement['attributes'][number]): entry is MdxJsxAttribute =>
  entry.type === 'mdxJsxAttribute' && entry.name === 'href';

/** A link of any form, as `<a href="…">`. */
function asTag(node: Nodes, definitions: Map<string, Definition>): MdxJsxTextElement | undefined {
  const isTag = node.type === 'mdxJsxTextElement' || node.type === 'mdxJsxFlowElement';
  if (isTag) return node.name === 'a' ? (node as MdxJsxTextElement) : undefined;
  if (node.type !== 'link' && node.type !== 'linkReference') return undefined;
  const target = node.type === 'link' ? node : definitions.get(node.identifier);
  if (!target) return undefined;
  const attributes = [attribute('href', writtenAddress(target))];
  if (target.title) attributes.push(attribute('title', target.title));
  return { type: 'mdxJsxTextElement', name: 'a', attributes, children: node.children };
}

function codeIn(link: Nodes): string {
  const spans: string[] = [];
  visit(link, 'inlineCode', ({ value }) => void spans.push(value));
  return spans.join(' ');
}
