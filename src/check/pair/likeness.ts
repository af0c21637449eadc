import type { CodeBlock } from '../../markdown/page.ts';

const COMMENT = /(?:^|[ \t])(?:#|\/\/).*|\/\*[^]{0,2000}?\*\/|<!--[^]{0,2000}?-->/gm;

const identities = new WeakMap<CodeBlock, string>();
const vocabularies = new WeakMap<CodeBlock, Set<string>>();

/** The code without whitespace and the usual comments. That is rough, but it only has to tell blocks apart. */
export function identityOf(block: CodeBlock): string {
  let identity = identities.get(block);
  if (identity === undefined) identities.set(block, (identity = block.code.replace(COMMENT, '').replace(/\s+/g, '')));
  return identity;
}

export function wordsOf(block: CodeBlock): Set<string> {
  let words = vocabularies.get(block);
  if (!words)
    vocabularies.set(
      block,
      (words = new Set(
        block.code
          .replace(COMMENT, '')
          .toLowerCase()
          .match(/[\p{L}\d]+/gu),
      )),
    );
  return words;
}

/** From 0 to 1: the share of words that two blocks have in common. Only the same code reaches 1. */
export function likeness(one: CodeBlock, other: CodeBlock): number {
  if (identityOf(one) === identityOf(other)) return 1;
  const [left, right] = [wordsOf(one), wordsOf(other)];
  let shared = 0;
  for (const word of left) if (right.has(word)) shared++;
  return shared === 0 ? 0 : (0.95 * 2 * shared) / (left.size + right.size);
}
