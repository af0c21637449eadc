import type { Code, InlineCode, Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Declaration } from '../template/declaration.ts';
import { findUnsafeSlots } from '../template/escape/unsafe-slots.ts';
import { findPlaceholders, type Occurrence } from '../template/find-placeholders.ts';
import { findUndeclared } from '../template/find-undeclared.ts';
import { suggest } from '../template/nearest.ts';
import { blockOptsOut } from '../template/scope.ts';

export interface Problem {
  line: number;
  message: string;
  /** The directive or tag that is wrong. */
  node?: Nodes;
  /** It is no mistake if the site has a directive or tag of this name. */
  mayBeSitesOwn?: boolean;
  /** Its name is nothing like one of ours. */
  isUnrelated?: boolean;
}

const WAIVER = /lockstep-ignore\b.*\bplaceholder-undeclared\b/;

const languageOf = (piece: Code | InlineCode): string => (piece.type === 'code' ? (piece.lang ?? '') : '');

export const placeholdersIn = (piece: Code | InlineCode, declaration: Declaration): Occurrence[] =>
  findPlaceholders(piece.value, declaration, languageOf(piece));

/** Placeholders that are not declared, and places that cannot hold their values. */
export function codeProblems(tree: Root, declaration: Declaration): Problem[] {
  const pieces: (Code | InlineCode)[] = [];
  const waived = new Set<Code | InlineCode>();
  visit(tree, (node, index = 0, parent) => {
    if (node.type === 'inlineCode' || (node.type === 'code' && !blockOptsOut(node.meta))) pieces.push(node);
    const next = parent?.children[index + 1];
    if (!next || node.type === 'code' || !('value' in node) || !WAIVER.test(node.value)) return;
    visit(next, ['code', 'inlineCode'], (piece) => void waived.add(piece as Code | InlineCode));
  });
  // On a page without personal code, `<some-name>` is just the usual way to write an argument.
  const isPersonal = pieces.some((piece) => placeholdersIn(piece, declaration).length > 0);
  const names = declaration.placeholders.map(({ name }) => name);

  return pieces.flatMap((piece) => {
    const language = languageOf(piece);
    const at = (offset: number, message: string): Problem => {
      const below = piece.type === 'code' ? piece.value.slice(0, offset).split('\n').length : 0;
      return { line: (piece.position?.start.line ?? 1) + below, message };
    };
    const undeclared = waived.has(piece) ? [] : findUndeclared(piece.value, language, declaration);
    return [
      ...undeclared
        .filter(({ nearest }) => isPersonal || nearest)
        .map(({ name, start }) => at(start, `There is no placeholder <${name}>. ${suggest(name, names)}`)),
      ...findUnsafeSlots(piece.value, language, declaration).map(({ start, message }) => at(start, message)),
    ];
  });
}
