import type { Nodes } from 'mdast';
import type { Declaration } from '../template/declaration.ts';
import { findDeclaredNames, findPlaceholders, type Occurrence } from '../template/find-placeholders.ts';
import { isPersonalAddress } from '../template/render-link.ts';
import { blockOptsOut } from '../template/scope.ts';
import { fenceTitle } from '../template/vocabulary.ts';
import { isTag, literalAttributes } from './component-use.ts';

/** A text into which the reader's values go. */
export interface ValuePlace {
  kind: 'block' | 'inline' | 'address';
  text: string;
  language: string;
  /** The line on which the text starts. */
  line: number;
}

/** By the time of the build's checks, a link whose address has a placeholder has become a component. */
function addressOf(node: Nodes): string | undefined {
  if (node.type === 'link' || node.type === 'definition') return node.url;
  if (!isTag(node) || !/^(a|(Lockstep)?PersonalLink)$/.test(node.name ?? '')) return undefined;
  return literalAttributes(node).href;
}

export function valuePlaces(node: Nodes): ValuePlace[] {
  const line = node.position?.start.line ?? 1;
  if (node.type === 'inlineCode') return [{ kind: 'inline', text: node.value, language: '', line }];
  if (node.type === 'code') {
    if (blockOptsOut(node.meta)) return [];
    return [
      { kind: 'inline', text: fenceTitle(node.meta), language: '', line },
      { kind: 'block', text: node.value, language: node.lang ?? '', line: line + 1 },
    ];
  }
  const address = addressOf(node);
  return address ? [{ kind: 'address', text: address, language: '', line }] : [];
}

export function placeholdersIn({ kind, text, language }: ValuePlace, declaration: Declaration): Occurrence[] {
  if (kind !== 'address') return findPlaceholders(text, declaration, language);
  return isPersonalAddress(text, declaration) ? findDeclaredNames(text, declaration) : [];
}
