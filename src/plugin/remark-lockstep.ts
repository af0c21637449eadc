import type { Parent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import {
  componentUse,
  disown,
  isCaughtByAnother,
  isTag,
  noteImportedTags,
  noteSitesOwn,
} from '../tutorial/component-use.ts';
import { cellNode, notebookAttributes, runAllAttributes, type PagePlace } from './cell-nodes.ts';
import { expandChecklist } from './checklist-items.ts';
import { itemCondition, restoreParagraphs } from './inline-conditions.ts';
import { attribute, element, ownTag } from './jsx-nodes.ts';
import { judgePage } from './judge-page.ts';
import { pageSetting, type SiteSetting } from './page-setting.ts';
import { addTocConditions } from './toc-conditions.ts';
import { warn } from './warn.ts';

export interface RemarkOptions extends SiteSetting {
  /** Directives and tags that are the site's own. */
  otherNames: string[];
}

interface RemarkFile {
  path: string;
  value: unknown;
  data: { compilerName?: string };
}

/** Judges a page, then turns its directives and marked fences into components. */
export function remarkLockstep(options: RemarkOptions) {
  const { siteDir, otherNames } = options;
  return (tree: Root, { path, value, data: { compilerName } }: RemarkFile): void => {
    const setting = pageSetting(options, { path, text: String(value) });
    noteImportedTags(tree);
    noteSitesOwn(tree, otherNames);
    const { hasComponents, warnings } = judgePage(tree, setting);
    // A page is compiled for the server too.
    if (compilerName !== 'server') warnings.forEach(warn);
    if (!hasComponents) visit(tree, (node) => void (isCaughtByAnother(node) && disown(node)));

    addTocConditions(tree);
    restoreParagraphs(tree);
    // Deepest first, so that each node has its final children when it is replaced.
    const places: [RootContent, number, Parent][] = [];
    visit(tree, (node, index, parent) => {
      const isOthersBlock = node.type === 'code' && !hasComponents;
      if (parent && index !== undefined && !isOthersBlock) places.push([node as RootContent, index, parent]);
    });
    const page = { path, original: setting.original, siteDir };
    for (const [node, index, parent] of places.reverse()) parent.children[index] = transform(node, page);
  };
}

function transform(node: RootContent, page: PagePlace): RootContent {
  if (node.type === 'listItem') {
    const when = itemCondition(node);
    return when ? { ...node, data: { hName: ownTag('WhenItem'), hProperties: { when: JSON.stringify(when) } } } : node;
  }
  if (node.type === 'code') return cellNode(node, page);
  const use = componentUse(node);
  if (!use || !('children' in node)) return node;
  const component = isTag(node) ? node : element(use.spec.tag, use.attributes, node.children);
  if (use.spec.name === 'notebook') component.attributes.push(...notebookAttributes(page));
  if (use.spec.name === 'run-all') component.attributes.push(...runAllAttributes(page));
  if (component.type === 'mdxJsxFlowElement' && use.spec.name === 'checklist') expandChecklist(component);
  if (component.type === 'mdxJsxTextElement' && use.spec.name === 'when') {
    component.attributes.push(attribute('isInline', null));
  }
  return component;
}
