import { relative } from 'node:path';
import type { Code, RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { fenceOption } from '../template/vocabulary.ts';
import { buildOutline } from '../tutorial/build-outline.ts';
import { parsePage } from '../tutorial/parse-page.ts';
import { readText } from '../tutorial/read-text.ts';
import { attribute, element, jsonValue, lazyJson } from './jsx-nodes.ts';

export interface PagePlace {
  path: string;
  siteDir: string;
}

/** Wraps a cell, or what it prints, in its component. Other blocks stay as they are. */
export function cellNode(node: Code): RootContent {
  const id = fenceOption(node.meta, 'cell');
  if (id) return element('CellStep', { id, language: node.lang ?? '' }, [element('NotebookCell', { id }, [node])]);
  const cell = fenceOption(node.meta, 'output');
  return cell ? element('CellOutput', { cell, output: node.value }, [node]) : node;
}

export function notebookAttributes({ path, siteDir }: PagePlace): MdxJsxAttribute[] {
  // The outline comes from the file, as it does for `lockstep notebook`, so that both write the same bytes.
  const outline = buildOutline(parsePage(readText(path), relative(siteDir, path).replaceAll('\\', '/')));
  const languages = new Set(outline.parts.flatMap((part) => (part.kind === 'cell' ? part.language : [])));
  return [attribute('loadOutline', lazyJson(outline)), attribute('languages', jsonValue([...languages]))];
}
