import type { CodeBlock } from '../../markdown/page.ts';
import { memory, once, perObject } from '../read/remember.ts';

type Code = Pick<CodeBlock, 'code'>;

const COMMENT = /(?:^|[ \t])(?:#|\/\/).*|\/\*[^]{0,2000}?\*\/|<!--[^]{0,2000}?-->/gm;
const COMMENT_SIGN = /#|\/[/*]|<!--/;
const NON_ASCII = /[^\0-~]/;

interface Profile {
  bare: string;
  identity: string;
  /** Worked out on first use. */
  words: () => Set<string>;
}

const profiles = memory<Profile>();

function readProfile(code: string): Profile {
  const bare = COMMENT_SIGN.test(code) ? code.replace(COMMENT, '') : code;
  const words = once(() => new Set(bare.toLowerCase().match(NON_ASCII.test(bare) ? /[\p{L}\d]+/gu : /[a-z\d]+/g)));
  return { bare, identity: bare.replace(/\s+/g, ''), words };
}

/** The code without the usual comments. That is rough, but it only has to tell blocks apart. */
export const withoutUsualComments = (code: string): string => profiles(code, () => readProfile(code)).bare;

const profileOf = perObject(({ code }: Code) => profiles(code, () => readProfile(code)));

export const identityOf = (block: Code): string => profileOf(block).identity;
export const wordsOf = (block: Code): Set<string> => profileOf(block).words();

const likenesses = perObject<Profile, Map<Profile, number>>(() => new Map());

function measure(one: Profile, other: Profile): number {
  if (one.identity === other.identity) return 1;
  const left = one.words();
  const right = other.words();
  if (left.size > right.size) return measure(other, one);
  let shared = 0;
  left.forEach((word) => (shared += Number(right.has(word))));
  return shared === 0 ? 0 : (0.95 * 2 * shared) / (left.size + right.size);
}

/** From 0 to 1: the share of words that two blocks have in common. Only the same code reaches 1. */
export function likeness(one: Code, other: Code): number {
  const left = profileOf(one);
  const right = profileOf(other);
  const known = likenesses(left);
  let share = known.get(right);
  if (share === undefined) known.set(right, (share = measure(left, right)));
  return share;
}
