import { memory } from '../../read/remember.ts';
import { tokenize, type PrismNode } from './load-prism.ts';
import type { Region } from '../token.ts';

const COMMENT = /^(?:.+-)?comment$|^doc$/;
const STRING = /^(?:.+-)?string(?:-literal|-interpolation)?$|^attr-value$/;

const kinds = new Map<string, Region['kind'] | 'code'>();

function kindOfName(name: string): Region['kind'] | 'code' {
  let kind = kinds.get(name);
  if (!kind) {
    kind = COMMENT.test(name) ? 'comment' : STRING.test(name) ? 'string' : name === 'plain-text' ? 'text' : 'code';
    kinds.set(name, kind);
  }
  return kind;
}

function kindOf(node: Exclude<PrismNode, string>): Region['kind'] | 'code' {
  const kind = kindOfName(node.type);
  if (kind !== 'code' || !node.alias) return kind;
  return (
    [node.alias]
      .flat()
      .map(kindOfName)
      .find((other) => other !== 'code') ?? 'code'
  );
}

/** A token's own `length` is not kept up by the hooks that merge tokens. */
function lengthOf(node: PrismNode | PrismNode[]): number {
  if (typeof node === 'string') return node.length;
  return Array.isArray(node) ? node.reduce((sum, child) => sum + lengthOf(child), 0) : lengthOf(node.content);
}

function findRegions(code: string, id: string): Region[] {
  const regions: Region[] = [];
  let offset = 0;
  const visit = (node: PrismNode, topLevel: boolean): void => {
    const betweenTags = topLevel && id === 'markup' && (typeof node === 'string' || node.type === 'entity');
    const kind = betweenTags ? 'text' : typeof node === 'string' ? 'code' : kindOf(node);
    if (kind === 'code' && typeof node !== 'string') {
      for (const child of Array.isArray(node.content) ? node.content : [node.content]) visit(child, false);
      return;
    }
    const start = kind === 'string' && code[offset] === '=' ? offset + 1 : offset;
    offset += lengthOf(node);
    if (kind !== 'code') regions.push({ kind, start, end: offset });
  };
  for (const node of tokenize(code, id)) visit(node, true);
  return regions;
}

const known = memory<Region[]>();

/** The comments, strings and text of code in a language that Prism knows. */
export const prismRegions = (code: string, id: string): Region[] => known(code, () => findRegions(code, id), id);
