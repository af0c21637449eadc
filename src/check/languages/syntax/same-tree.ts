import type { ParserPlugin } from '@babel/parser';
import { dependency } from '../dependency.ts';

/** Positions, comments, and how something was written. Values are compared as tokens. */
const NOT_STRUCTURE = /^(?:start|end|loc|range|extra|value|errors|\w*[cC]omments)$/;
const MAX_PARSED = 20_000;

function treeOf(code: string, plugins: ParserPlugin[]): string | undefined {
  const { parse } = dependency('@babel/parser') as typeof import('@babel/parser');
  const structure = (key: string, value: unknown): unknown =>
    NOT_STRUCTURE.test(key) && !(key === 'value' && typeof value === 'object' && value && 'type' in value)
      ? undefined
      : value;
  try {
    return JSON.stringify(parse(code, { sourceType: 'module', attachComment: false, plugins }).program, structure);
  } catch {
    return undefined;
  }
}

/** Whether two scripts parse to the same tree, as they do when only a formatter has been at one. */
export const sameScriptTree =
  (plugins: ParserPlugin[]) =>
  (one: string, other: string): boolean => {
    const tree = one.length < MAX_PARSED ? treeOf(one, plugins) : undefined;
    return tree !== undefined && tree === treeOf(other, plugins);
  };
