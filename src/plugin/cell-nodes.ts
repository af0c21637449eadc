import type { Code, RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { sitePath } from '../check/site/files.ts';
import { cellFlags } from '../template/cell-flags.ts';
import { interpreterOf } from '../template/cell-languages.ts';
import { languagesIn, type Outline } from '../template/outline.ts';
import { fenceOption } from '../template/vocabulary.ts';
import { buildOutline } from '../tutorial/build-outline.ts';
import { isSparkTutorial } from '../tutorial/load.ts';
import { notebookName } from '../tutorial/notebook-name.ts';
import { readWholePage } from '../tutorial/partials.ts';
import { attribute, element, jsonValue, lazyJson } from './jsx-nodes.ts';

export interface PagePlace {
  path: string;
  /** The same as `path`, unless the page is a translation. */
  original: string;
  siteDir: string;
}

/** Only this page has Run buttons. */
const runsOnSpark = ({ siteDir, original }: PagePlace): boolean =>
  isSparkTutorial(siteDir, sitePath(siteDir, original));

/** Wraps a cell, or what it prints, in its component, and drops a hidden cell. Other blocks stay as they are. */
export function cellNode(node: Code, page: PagePlace): RootContent {
  const [id, cell] = [fenceOption(node.meta, 'cell'), fenceOption(node.meta, 'output')];
  if (!id) return cell ? element('CellOutput', { cell, output: node.value }, [node]) : node;
  const { hidden, noRun, mustFail } = cellFlags(node.meta);
  if (hidden) return { type: 'text', value: '' };
  const shown = !noRun && runsOnSpark(page) ? element('NotebookCell', { id }, [node]) : node;
  const step = element('CellStep', { id, language: node.lang ?? '' }, [shown]);
  if (mustFail) step.attributes.push(attribute('mustFail', null));
  return step;
}

/** The outline comes from the files, as it does for `lockstep notebook`, so that both write the same bytes. */
function outlineOf({ path, siteDir }: PagePlace): Outline {
  return buildOutline(readWholePage({ dir: siteDir }, sitePath(siteDir, path)).tree);
}

export function notebookAttributes(page: PagePlace): MdxJsxAttribute[] {
  const outline = outlineOf(page);
  const cells = outline.parts.flatMap((part) =>
    part.kind === 'cell' && !part.noRun ? JSON.stringify({ language: part.language, when: part.when }) : [],
  );
  const name = runsOnSpark(page) ? 'tutorial' : notebookName(sitePath(page.siteDir, page.original), outline.title);
  return [
    attribute('loadOutline', lazyJson(outline)),
    attribute('cells', jsonValue([...new Set(cells)].map((cell) => JSON.parse(cell)))),
    attribute('fileName', name),
  ];
}

export function runAllAttributes(page: PagePlace): MdxJsxAttribute[] {
  if (runsOnSpark(page)) return [attribute('isOnSpark', null)];
  const languages = languagesIn(outlineOf(page).parts);
  const canRun = languages.length > 0 && languages.every(interpreterOf);
  return canRun ? [attribute('page', sitePath(page.siteDir, page.original))] : [];
}
