import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Declaration } from '../template/declaration.ts';
import { findUnsafeSlots } from '../template/escape/unsafe-slots.ts';
import { findUndeclared } from '../template/find-undeclared.ts';
import { suggest } from '../template/nearest.ts';
import { placeholdersIn, valuePlaces, type ValuePlace } from './value-places.ts';

export interface Problem {
  line: number;
  message: string;
  /** The directive or tag that is wrong. */
  node?: Nodes;
  /** It is no mistake if the site has a directive or tag of this name. */
  mayBeSitesOwn?: boolean;
  /** Its name is nothing like one of ours. */
  isUnrelated?: boolean;
  /** It is worth saying, and fails nothing. */
  isWarning?: boolean;
}

const WAIVER = /lockstep-ignore\b.*\bplaceholder-undeclared\b/;

/** Placeholders that are not declared, and places that cannot hold their values. */
export function codeProblems(tree: Root, declaration: Declaration): Problem[] {
  const names = declaration.placeholders.map(({ name }) => name);
  if (names.length === 0) return [];
  const places: (ValuePlace & { isWaived: boolean })[] = [];
  const waived = new Set<Nodes>();
  visit(tree, (node, index = 0, parent) => {
    places.push(...valuePlaces(node).map((place) => ({ ...place, isWaived: waived.has(node) })));
    const next = parent?.children[index + 1];
    const isWaiver = node.type !== 'code' && 'value' in node && WAIVER.test(node.value);
    if (next && isWaiver) visit(next, (inner) => void waived.add(inner));
  });
  // On a page without personal code, `<some-name>` is just the usual way to write an argument.
  const isPersonal = places.some((place) => placeholdersIn(place, declaration).length > 0);

  return places.flatMap(({ kind, text, language, line, isWaived }) => {
    const at = (offset: number, message: string): Problem => ({
      line: line + text.slice(0, offset).split('\n').length - 1,
      message,
    });
    const undeclared = isWaived ? [] : findUndeclared(text, language, declaration);
    const unsafe = kind === 'block' ? findUnsafeSlots(text, language, declaration) : [];
    return [
      ...undeclared
        .filter(({ nearest }) => isPersonal || nearest)
        .map(({ name, start }) => at(start, `There is no placeholder <${name}>. ${suggest(name, names)}`)),
      ...unsafe.map(({ start, message, isWarning }) => ({ ...at(start, message), isWarning })),
    ];
  });
}
