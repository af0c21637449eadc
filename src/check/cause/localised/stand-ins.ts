import { findMistyping } from '../../compare/foreign-characters.ts';
import { isTagOf } from '../../languages/wording/literals.ts';
import { isStandIn, SOME_PATH } from '../../languages/wording/stand-in.ts';
import { withoutUsualComments } from '../../pair/likeness.ts';
import { isLeftInProse, type Scope } from './own-names.ts';
import { mentions } from './page-code.ts';

/** The scheme of an address, and the rest. */
const ADDRESS = /^([a-z][a-z\d+.-]*:\/\/)(\S*)$/i;
const EMAIL = /^[\p{L}\d._+-]+@[\p{L}\d.-]+\.\p{L}+$/u;
const EXAMPLE_HOST = /^(?:[\w*-]+\.)*example\.[a-z]+\.?$/;
const ANY_TAG = /^[a-z]{2}(?:[-_][A-Za-z]{2})?$/;
const HOST = /^(?:[\p{L}\d*-]+\.)+\p{L}+\.?$/u;
/** What a word may be made of and still be one name or path. */
const PLAIN_WORD = /^[\p{L}\p{M}\p{N}_.:/@~+%#?=&'-]+$/u;

/** The end of an address that the reader fills in: `…@my-branch`. */
const READERS_OWN = /(?<=:\/\/.*[/@])(?:my|your)[-_][\w-]+$/;
/** A file that a reader writes and then runs, whatever its name. */
const SCRIPT_FILE = /^(?:test|script|program)\.(?:py|rb|js|ts|sh|php|go|rs|c|cpp|java|exs)$/;

const extensionOf = (path: string): string =>
  /\.[a-z\d]{1,3}$|\.(?:json|yaml|html|toml|java|dart)$/.exec(path)?.[0] ?? '';

/** `en` for `de`, `en-US` for `de-DE`, or an address with one for the other. */
export function switchesLanguage({ pair }: Scope, from: string, to: string): boolean {
  const [theirs, ours] = [from, to].map((text) => text.split(/[/.=?&]/)) as [string[], string[]];
  const isTheirs = (part: string): boolean => isTagOf(pair.original.locale, part);
  const isOurs = (part: string): boolean => isTagOf(pair.translation.locale, part);
  if (!ours.some(isOurs)) return false;
  const isTagForOurs = (part: string, index: number): boolean => ANY_TAG.test(part) && isOurs(ours[index] ?? '');
  if (theirs.length === ours.length && theirs.every((part, index) => part === ours[index] || isTagForOurs(part, index)))
    return true;
  // An article has another title in each edition.
  if (from.includes('wikipedia.org/') && to.includes('wikipedia.org/')) return true;
  return theirs.filter((part) => !isTheirs(part)).join() === ours.filter((part) => !isOurs(part)).join();
}

/** An address at which nothing is meant to answer. */
export function isExampleAddress(from: string, to: string): boolean {
  if (EMAIL.test(from)) return EMAIL.test(to);
  if (EXAMPLE_HOST.test(from)) return HOST.test(to) && !findMistyping(to, from);
  const [theirs, ours] = [ADDRESS.exec(from), ADDRESS.exec(to)];
  const host = theirs?.[2]?.split('/')[0] ?? '';
  return isStandIn(host) && theirs?.[1] === ours?.[1] && PLAIN_WORD.test(to) && !findMistyping(to, from);
}

const holds = ({ pair }: Scope, side: 'original' | 'translation', test: (text: string) => boolean): boolean =>
  pair[side].page.blocks.some(({ meta }) => test(meta)) || pair[side].inlineCode().some(({ text }) => test(text));

/** A file, folder or placeholder that the reader makes or fills in, under a new name everywhere on the page. */
export function isOwnWordRenamed(scope: Scope, from: string, to: string): boolean {
  const bracketed = /<[^<>/]+>|(?<!\$)\{[^{}/]*[-_][^{}/]*\}/g;
  if (READERS_OWN.test(from) && to.startsWith(from.replace(READERS_OWN, '')) && PLAIN_WORD.test(to)) return true;
  const isPlaceholder = from !== to && from.replace(bracketed, '<>') === to.replace(bracketed, '<>');
  if (
    !isPlaceholder &&
    (!PLAIN_WORD.test(to) || ADDRESS.test(from) || from.startsWith('-') || extensionOf(from) !== extensionOf(to))
  )
    return false;
  const losesOnlyWords = (to.match(/\p{L}+/gu) ?? []).every((word) => from.includes(word));
  if (findMistyping(to, from) || losesOnlyWords) return false;
  const [theirs, ours] = [from.split('/'), to.split('/')];
  if (SOME_PATH.test(from) || (theirs.length > 1 && isStandIn(theirs[0] ?? '') && theirs.length === ours.length))
    return true;
  if (theirs.length !== ours.length) return false;
  return theirs.every((name, index) => {
    const newName = ours[index] ?? '';
    if (name === newName) return true;
    const stem = (file: string): string => file.slice(0, file.length - extensionOf(file).length);
    const { original, translation } = scope.pair;
    const isTitled = (): boolean =>
      original.page.blocks.some(({ meta }) => mentions(meta, stem(name))) &&
      translation.page.blocks.some(({ meta }) => mentions(meta, stem(newName)));
    const isInProse =
      name.includes('.') &&
      holds(scope, 'original', (text) => text.includes(name)) &&
      holds(scope, 'translation', (text) => text.includes(newName));
    // A placeholder is filled in anew at each step, and a file stays.
    const isLeftOver = (): boolean =>
      translation.page.blocks
        .filter(({ section }) => !isPlaceholder || section === scope.block.section)
        .some(({ code, meta }) => mentions(meta, name) || mentions(withoutUsualComments(code), name));
    const hasSameDigits = name.replace(/\D/g, '') === newName.replace(/\D/g, '');
    return (
      hasSameDigits &&
      (isPlaceholder || isStandIn(name) || SCRIPT_FILE.test(name) || isInProse || isTitled()) &&
      !isLeftOver() &&
      !isLeftInProse(scope, name)
    );
  });
}
