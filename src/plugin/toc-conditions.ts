import type { ObjectExpression } from 'estree';
import type { Nodes, Root } from 'mdast';
import { both } from '../template/choices.ts';
import type { Condition } from '../template/declaration.ts';
import { conditionOf } from './inline-conditions.ts';
import { property } from './jsx-nodes.ts';

function conditionalHeadings(node: Nodes, outer?: Condition): [string, Condition][] {
  if (node.type === 'heading') return outer ? [[String((node.data as { id?: string }).id), outer]] : [];
  if (!('children' in node)) return [];
  const own = conditionOf(node);
  return node.children.flatMap((child) => conditionalHeadings(child, own ? both(outer ?? {}, own) : outer));
}

/** The entries in `export const toc = [{ value, id, level }]`. */
function tocEntries(tree: Root): ObjectExpression[] {
  return tree.children
    .flatMap((node) => (node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : []))
    .flatMap((statement) => (statement.type === 'ExportNamedDeclaration' ? (statement.declaration ?? []) : []))
    .flatMap((exported) => (exported.type === 'VariableDeclaration' ? exported.declarations : []))
    .filter(({ id }) => id.type === 'Identifier' && id.name === 'toc')
    .flatMap(({ init }) => (init?.type === 'ArrayExpression' ? init.elements : []))
    .filter((entry) => entry?.type === 'ObjectExpression');
}

function idOf({ properties }: ObjectExpression): unknown {
  const entry = properties
    .filter((entry) => entry.type === 'Property')
    .find(({ key }) => ('name' in key ? key.name : 'value' in key && key.value) === 'id');
  return entry?.value.type === 'Literal' ? entry.value.value : undefined;
}

/** Adds `when` to the entry of each heading that has a condition, in the list that Docusaurus has made of them. */
export function addTocConditions(tree: Root): void {
  const conditions = new Map<unknown, Condition>(conditionalHeadings(tree));
  for (const entry of tocEntries(tree)) {
    const condition = conditions.get(idOf(entry));
    if (condition) entry.properties.push(property('when', condition));
  }
}
