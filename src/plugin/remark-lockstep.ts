import { relative } from 'node:path';
import type { Parent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Declaration } from '../template/declaration.ts';
import { assertWellAuthored } from '../tutorial/authoring-problems.ts';
import { componentUse, noteImportedTags } from '../tutorial/component-use.ts';
import { cellNode, notebookAttributes, type PagePlace } from './cell-nodes.ts';
import { expandChecklist } from './checklist-items.ts';
import { itemCondition, restoreParagraphs } from './inline-conditions.ts';
import { attribute, element } from './jsx-nodes.ts';

export interface RemarkOptions {
  siteDir: string;
  declaration: () => Declaration;
  /** Directives that Docusaurus or another plugin handles. */
  otherDirectives: string[];
}

/** Fails on a name that Lockstep does not know, then turns directives and marked fences into components. */
export function remarkLockstep({ siteDir, declaration, otherDirectives }: RemarkOptions) {
  return (tree: Root, { path }: { path: string }): void => {
    const file = relative(siteDir, path).replaceAll('\\', '/');
    noteImportedTags(tree);
    assertWellAuthored(tree, file, declaration(), otherDirectives);
    restoreParagraphs(tree);
    // Deepest first, so that each node has its final children when it is replaced.
    const places: [RootContent, number, Parent][] = [];
    visit(tree, (node, index, parent) => {
      if (parent && index !== undefined) places.push([node as RootContent, index, parent]);
    });
    for (const [node, index, parent] of places.reverse()) parent.children[index] = transform(node, { path, siteDir });
  };
}

function transform(node: RootContent, page: PagePlace): RootContent {
  if (node.type === 'listItem') {
    const when = itemCondition(node);
    return when ? { ...node, data: { hName: 'WhenItem', hProperties: { when: JSON.stringify(when) } } } : node;
  }
  if (node.type === 'code') return cellNode(node);
  const use = componentUse(node);
  if (!use || !('children' in node)) return node;
  const isTag = node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
  const component = isTag ? node : element(use.spec.tag, use.attributes, node.children);
  if (use.spec.name === 'notebook') component.attributes.push(...notebookAttributes(page));
  if (component.type === 'mdxJsxFlowElement' && use.spec.name === 'checklist') expandChecklist(component);
  if (component.type === 'mdxJsxTextElement' && use.spec.name === 'when') {
    component.attributes.push(attribute('isInline', null));
  }
  return component;
}
