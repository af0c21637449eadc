import type { Declaration, Placeholder } from './declaration.ts';
import { withoutLookalikes } from './lookalikes/lookalikes.ts';
import { declaredPlaceholder } from './lookup.ts';

export interface Occurrence {
  placeholder: Placeholder;
  start: number;
  end: number;
}

/** Where `code` names a declared placeholder. Tags, type parameters and all else in angle brackets are ordinary code. */
export function findPlaceholders(code: string, declaration: Declaration, language = ''): Occurrence[] {
  return withoutLookalikes(findDeclaredNames(code, declaration), code, language);
}

/** Every declared name in angle brackets, for text that has no tags or types, such as an address. */
export function findDeclaredNames(text: string, declaration: Declaration): Occurrence[] {
  return Array.from(text.matchAll(/<([a-z][a-z0-9-]*)>/g)).flatMap((match) => {
    const placeholder = declaredPlaceholder(declaration, match[1] ?? '');
    return placeholder ? [{ placeholder, start: match.index, end: match.index + match[0].length }] : [];
  });
}

export { findUndeclared } from './find-undeclared.ts';
