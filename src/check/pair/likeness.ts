import type { CodeBlock } from '../../markdown/page.ts';
import { memory } from '../read/remember.ts';

type Code = Pick<CodeBlock, 'code'>;

const COMMENT = /(?:^|[ \t])(?:#|\/\/).*|\/\*[^]{0,2000}?\*\/|<!--[^]{0,2000}?-->/gm;

const [identities, vocabularies] = [memory<string>(), memory<Set<string>>()];

/** The code without the usual comments. That is rough, but it only has to tell blocks apart. */
export const withoutUsualComments = (code: string): string => code.replace(COMMENT, '');

export const identityOf = ({ code }: Code): string =>
  identities(code, () => withoutUsualComments(code).replace(/\s+/g, ''));

export const wordsOf = ({ code }: Code): Set<string> =>
  vocabularies(
    code,
    () =>
      new Set(
        withoutUsualComments(code)
          .toLowerCase()
          .match(/[\p{L}\d]+/gu),
      ),
  );

/** From 0 to 1: the share of words that two blocks have in common. Only the same code reaches 1. */
export function likeness(one: Code, other: Code): number {
  if (identityOf(one) === identityOf(other)) return 1;
  const [left, right] = [wordsOf(one), wordsOf(other)];
  let shared = 0;
  for (const word of left) if (right.has(word)) shared++;
  return shared === 0 ? 0 : (0.95 * 2 * shared) / (left.size + right.size);
}
