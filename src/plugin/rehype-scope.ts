import type { ElementContent, Root, RootContent } from 'hast';
import { attribute, ownTag } from './jsx-nodes.ts';
import { pageSetting, type SiteSetting } from './page-setting.ts';

const isModule = ({ type }: RootContent): boolean => type === 'mdxjsEsm';
const isShown = (node: RootContent): boolean => !isModule(node) && !(node.type === 'text' && !node.value.trim());

/**
 * Says to a page's code, and to that of its partials, whether placeholders are filled in. Only at this late stage does
 * the tree hold the footnotes, and the spaces between blocks that the page must keep.
 */
export function rehypeScope(site: SiteSetting) {
  return (tree: Root, { path, value }: { path: string; value: unknown }): void => {
    const { isPartial, isFilled, isFilledByDefault } = pageSetting(site, { path, text: String(value) });
    if (isPartial || isFilled === isFilledByDefault) return;
    const content = tree.children.slice(tree.children.findIndex(isShown), tree.children.findLastIndex(isShown) + 1);
    const scope: ElementContent = {
      type: 'mdxJsxFlowElement',
      name: ownTag('PlaceholderScope'),
      attributes: isFilled ? [attribute('isFilled', null)] : [],
      children: content.filter((node) => !isModule(node)) as ElementContent[],
    };
    tree.children = [...tree.children.filter(isModule), scope];
  };
}
