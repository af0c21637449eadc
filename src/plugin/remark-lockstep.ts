import { relative } from 'node:path';
import type { Parent, Root, RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';
import type { Declaration } from '../template/declaration.ts';
import type { Outline } from '../template/outline.ts';
import { fenceOption } from '../template/vocabulary.ts';
import { assertWellAuthored } from '../tutorial/authoring-problems.ts';
import { buildOutline } from '../tutorial/build-outline.ts';
import { componentUse, noteImportedTags } from '../tutorial/component-use.ts';
import { parsePage } from '../tutorial/parse-page.ts';
import { readText } from '../tutorial/read-text.ts';
import { expandChecklist } from './checklist-items.ts';
import { itemCondition, restoreParagraphs } from './inline-conditions.ts';
import { attribute, element, jsonValue, lazyJson } from './jsx-nodes.ts';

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
    // The outline comes from the file, as it does for `lockstep notebook`, so that both write the same bytes.
    const outline = (): Outline => buildOutline(parsePage(readText(path), file));
    for (const [node, index, parent] of places.reverse()) parent.children[index] = transform(node, outline);
  };
}

function notebookAttributes(outline: Outline): MdxJsxAttribute[] {
  const languages = new Set(outline.parts.flatMap((part) => (part.kind === 'cell' ? part.language : [])));
  return [attribute('loadOutline', lazyJson(outline)), attribute('languages', jsonValue([...languages]))];
}

function transform(node: RootContent, outline: () => Outline): RootContent {
  if (node.type === 'listItem') {
    const when = itemCondition(node);
    return when ? { ...node, data: { hName: 'WhenItem', hProperties: { when: JSON.stringify(when) } } } : node;
  }
  if (node.type === 'code') {
    const id = fenceOption(node.meta, 'cell');
    if (id) return element('CellStep', { id, language: node.lang ?? '' }, [element('NotebookCell', { id }, [node])]);
    const cell = fenceOption(node.meta, 'output');
    return cell ? element('CellOutput', { cell, output: node.value }, [node]) : node;
  }
  const use = componentUse(node);
  if (!use || !('children' in node)) return node;
  const isTag = node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
  const component = isTag ? node : element(use.spec.tag, use.attributes, node.children);
  if (use.spec.name === 'notebook') component.attributes.push(...notebookAttributes(outline()));
  if (component.type === 'mdxJsxFlowElement' && use.spec.name === 'checklist') expandChecklist(component);
  if (component.type === 'mdxJsxTextElement' && use.spec.name === 'when') {
    component.attributes.push(attribute('isInline', null));
  }
  return component;
}
