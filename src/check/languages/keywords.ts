import { prismId, tokenize } from './regions/load-prism.ts';

/** Whether a language keeps a word for itself. */
export function isKeyword(language: string, word: string): boolean {
  const id = prismId(language);
  const [first] = id ? tokenize(word, id) : [];
  return typeof first === 'object' && first.type === 'keyword';
}
