import type { ListItem, Nodes, Paragraph, PhrasingContent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { parseCondition } from '../template/choices.ts';
import type { Condition } from '../template/declaration.ts';
import { componentUse } from '../tutorial/component-use.ts';

const PHRASING: readonly string[] = [
  ...['text', 'emphasis', 'strong', 'delete', 'inlineCode', 'link', 'linkReference', 'image'],
  ...['mdxJsxTextElement', 'mdxTextExpression', 'textDirective'],
];

export function conditionOf(node: Nodes): Condition | undefined {
  const use = componentUse(node);
  return use?.spec.name === 'when' ? parseCondition(use.attributes) : undefined;
}

function wasInParagraph(node: RootContent): boolean {
  const holdsText = node.type === 'mdxJsxFlowElement' && PHRASING.includes(node.children[0]?.type ?? '');
  return holdsText || node.type === 'mdxFlowExpression';
}

function continues(before: RootContent | undefined, node: RootContent): boolean {
  if (!before?.position || !node.position) return false;
  const isAfterBlankLine = node.position.start.line > before.position.end.line + 1;
  return wasInParagraph(before) && wasInParagraph(node) && !isAfterBlankLine;
}

function paragraphOf(nodes: RootContent[]): Paragraph {
  const children = nodes.flatMap((node, index) => {
    const inline = { ...node, type: node.type === 'mdxFlowExpression' ? 'mdxTextExpression' : 'mdxJsxTextElement' };
    const isAfterSpace = index > 0 && nodes[index - 1]?.position?.end.offset !== node.position?.start.offset;
    return isAfterSpace ? [{ type: 'text', value: ' ' }, inline] : [inline];
  });
  return { type: 'paragraph', children: children as PhrasingContent[] };
}

/** MDX turns a paragraph that holds only tags into blocks. One made of `<When>` sentences is still a paragraph. */
export function restoreParagraphs(tree: Root): void {
  visit(tree, (parent) => {
    if (!('children' in parent)) return;
    const runs: RootContent[][] = [];
    for (const node of parent.children) {
      const run = runs.at(-1);
      if (run && continues(run.at(-1), node)) run.push(node);
      else runs.push([node]);
    }
    const isSentence = (node: RootContent): boolean => wasInParagraph(node) && conditionOf(node) !== undefined;
    (parent.children as RootContent[]) = runs.flatMap((run) => (run.some(isSentence) ? paragraphOf(run) : run));
  });
}

/** The condition of an item whose whole text is one `<When>`. Comments may follow it. */
export function itemCondition({ children: [first, ...blocks] }: ListItem): Condition | undefined {
  if (first?.type !== 'paragraph' || blocks.length > 0) return undefined;
  const isUnseen = (node: PhrasingContent): boolean =>
    (node.type === 'text' && !node.value.trim()) ||
    (node.type === 'mdxTextExpression' && node.value.trim().startsWith('/*'));
  const [only, ...others] = first.children.filter((node) => !isUnseen(node));
  return only && others.length === 0 ? conditionOf(only) : undefined;
}
