import type { ListItem } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import type { Condition } from '../template/declaration.ts';
import { checklistItemId } from '../tutorial/component-use.ts';
import { itemCondition } from './inline-conditions.ts';
import { attribute, element, jsonValue } from './jsx-nodes.ts';

/** Turns the list in a checklist into tickable items, and tells the checklist their ids and conditions. */
export function expandChecklist(checklist: MdxJsxFlowElement): void {
  const items: { id: string; when?: Condition }[] = [];
  const expand = (item: ListItem): MdxJsxFlowElement => {
    const id = checklistItemId(item) ?? String(items.length + 1);
    const index = items.push({ id, when: itemCondition(item) }) - 1;
    const [first, ...blocks] = item.children;
    const label = first?.type === 'paragraph' ? first.children : [];
    return element('ChecklistItem', { index: String(index) }, [
      element('span', {}, label),
      ...(label.length > 0 ? blocks : item.children),
    ]);
  };
  checklist.children = checklist.children.map((child) =>
    child.type === 'list' ? element('ol', {}, child.children.map(expand)) : child,
  );
  checklist.attributes.push(attribute('items', jsonValue(items)));
}
