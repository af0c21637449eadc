import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { splitNames } from '../template/choices.ts';
import type { Declaration } from '../template/declaration.ts';
import { nearest } from '../template/nearest.ts';
import { fenceOption } from '../template/vocabulary.ts';
import { componentUse, isCaughtByAnother, isTag, type ComponentUse } from './component-use.ts';
import { placeholdersIn, valuePlaces } from './value-places.ts';

/** The place that shows that a page uses Lockstep. */
export interface Sign {
  line: number;
  /** As the author would look for it: `::fields`, `<port>`. */
  text: string;
  isPlaceholder: boolean;
}

/** Whether a form or a condition has a name that is declared, or nearly. No other site's component would. */
function namesDeclared({ spec, attributes }: ComponentUse, { placeholders, choices, derived }: Declaration): boolean {
  const isAmong = (names: string[], declared: { name: string }[]): boolean =>
    names.some((name) =>
      nearest(
        name,
        declared.map((entry) => entry.name),
      ),
    );
  if (spec.name === 'fields') return isAmong(splitNames(attributes.names ?? ''), placeholders);
  if (spec.name === 'choice') return isAmong(splitNames(attributes.name ?? ''), choices);
  return spec.name === 'when' && isAmong(Object.keys(attributes), [...choices, ...derived]);
}

/** Whether it has the colons and the attributes of our directive of that name. */
function hasOurShape(node: Nodes, { spec, attributes }: ComponentUse): boolean {
  const hasOurAttributes = Object.keys(attributes).sort().join() === [...spec.attributes].sort().join();
  return node.type === `${spec.kind}Directive` && spec.name !== 'when' && hasOurAttributes;
}

/** Whether something that bears one of our names is surely meant as ours. A site may have its own `<Download>`. */
export function isSurelyOurs(node: Nodes, use: ComponentUse, declaration: Declaration): boolean {
  return namesDeclared(use, declaration) || (hasOurShape(node, use) && !isCaughtByAnother(node));
}

/** A page uses Lockstep if it has one of its components, a cell, or a placeholder that is filled in. */
export function findSign(tree: Root, declaration: Declaration, isFilled: boolean): Sign | undefined {
  const signs: Sign[] = [];
  visit(tree, (node) => {
    const add = (text: string, isPlaceholder = false): void =>
      void signs.push({ line: node.position?.start.line ?? 1, text, isPlaceholder });
    const use = componentUse(node);
    if (use && isSurelyOurs(node, use, declaration)) {
      add(isTag(node) ? `<${use.spec.tag}>` : `${use.spec.kind === 'leaf' ? '::' : ':::'}${use.spec.name}`);
    }
    if (node.type === 'code' && fenceOption(node.meta, 'cell')) add('cell=');
    const [first] = isFilled ? valuePlaces(node).flatMap((place) => placeholdersIn(place, declaration)) : [];
    if (first) add(`<${first.placeholder.name}>`, true);
  });
  return signs.find(({ isPlaceholder }) => !isPlaceholder) ?? signs[0];
}
