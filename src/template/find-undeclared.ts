import type { Declaration } from './declaration.ts';
import { withoutLookalikes } from './lookalikes/lookalikes.ts';
import { isMarkup } from './lookalikes/tags.ts';
import { nearest } from './nearest.ts';

export interface Undeclared {
  name: string;
  start: number;
  end: number;
  nearest?: string;
}

/** Names in angle brackets that look like placeholders but are not declared. Generics and tags do not count. */
export function findUndeclared(code: string, language: string, declaration: Declaration): Undeclared[] {
  const names = declaration.placeholders.map(({ name }) => name);
  if (names.length === 0) return [];
  const bracketed = Array.from(code.matchAll(/<(\p{L}[\p{L}\p{N}_-]*)>/gu));
  const suspects = bracketed.flatMap(({ 0: text, 1: name = '', index: start }) => {
    if (names.includes(name) || code.includes(`</${name}>`)) return [];
    const near = nearest(name, names);
    const isGeneric = !name.includes('-') && /[\w$]/.test(code[start - 1] ?? '');
    const suspect = near ? !isGeneric : name.includes('-') && !isMarkup(language);
    return suspect ? [{ name, start, end: start + text.length, nearest: near }] : [];
  });
  return withoutLookalikes(suspects, code, language);
}
