/// <reference types="remark-directive" />
/// <reference types="remark-mdx" />
import type { ListItem, Nodes, Root } from 'mdast';
import type { MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';
import { DIRECTIVES, type DirectiveSpec } from '../template/vocabulary.ts';

export interface ComponentUse {
  spec: DirectiveSpec;
  attributes: Record<string, string>;
  /** Whether a tag has attributes that are expressions, which only the browser can read. */
  computed: boolean;
}

const notOurs = new WeakSet<Nodes>();

/** From now on the node is left as it is, whatever its name. */
export const disown = (node: Nodes): void => void notOurs.add(node);

export const isDisowned = (node: Nodes): boolean => notOurs.has(node);

export const isTag = (node: Nodes): node is MdxJsxFlowElement | MdxJsxTextElement =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

const isDirective = (node: Nodes): node is Nodes & { name: string } => node.type.endsWith('Directive');

/** Some remark plugins turn every directive into an element of the same name. That is no claim to one of them. */
export const isCaughtByAnother = (node: Nodes): boolean =>
  isDirective(node) && (node.data as { hName?: string } | undefined)?.hName === node.name;

/** Notes the directives that another remark plugin has handled, and the directives and tags with these names. */
export function noteSitesOwn(page: Root, names: readonly string[]): void {
  visit(page, (node) => {
    const isHandled = isDirective(node) && node.data !== undefined && !isCaughtByAnother(node);
    const isNamed = (isDirective(node) || isTag(node)) && names.includes(node.name ?? '');
    if (isHandled || isNamed) disown(node);
  });
}

/** Notes the tags that a page imports or defines itself: its own `<Download>` is not ours. */
export function noteImportedTags(page: Root): void {
  const modules = page.children.map((node) => (node.type === 'mdxjsEsm' ? node.value : '')).join('\n');
  const names = new Set(modules.replace(/(['"]).*?\1/g, '').match(/\w+/g));
  visit(page, (node) => {
    if (isTag(node) && names.has(node.name ?? '')) disown(node);
  });
}

const isLiteral = (
  attribute: MdxJsxFlowElement['attributes'][number],
): attribute is MdxJsxAttribute & { value: string } =>
  attribute.type === 'mdxJsxAttribute' && typeof attribute.value === 'string';

/** Those of a tag's attributes that are written as text. */
export const literalAttributes = ({ attributes }: MdxJsxFlowElement | MdxJsxTextElement): Record<string, string> =>
  Object.fromEntries(attributes.filter(isLiteral).map(({ name, value }) => [name, value]));

/** The Lockstep component that a node stands for, whether written as a directive or as an MDX tag. */
export function componentUse(node: Nodes): ComponentUse | undefined {
  if (isDisowned(node)) return undefined;
  if (node.type === 'containerDirective' || node.type === 'leafDirective') {
    const spec = DIRECTIVES.find(({ name }) => name === node.name);
    const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => [name, value ?? '']);
    return spec && { spec, attributes: Object.fromEntries(attributes), computed: false };
  }
  if (isTag(node)) {
    const spec = DIRECTIVES.find(({ tag }) => tag === node.name);
    return spec && { spec, attributes: literalAttributes(node), computed: !node.attributes.every(isLiteral) };
  }
  return undefined;
}

/** Whether a node is the `[label]` of a container directive. */
export function isDirectiveLabel(node: Nodes | undefined): boolean {
  return node?.type === 'paragraph' && node.data?.directiveLabel === true;
}

/** The id in a comment at the end of a checklist item. With one, a tick stays on its item when the list changes. */
export function checklistItemId({ children: [label] }: ListItem): string | undefined {
  const last = label?.type === 'paragraph' ? label.children.at(-1) : undefined;
  return last?.type === 'mdxTextExpression' ? /^\s*\/\*\s*#([\w-]+)\s*\*\/\s*$/.exec(last.value)?.[1] : undefined;
}
