import { findMistyping } from '../../compare/foreign-characters.ts';
import { isStandIn } from '../../languages/wording/stand-in.ts';
import { isCoinedWordRenamed } from './coined-words.ts';
import type { Scope } from './own-names.ts';

/** Kinds of value that differ from one country to the next. */
const LOCAL_VALUES = [
  /^(?:UTC|(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/[A-Z][\w/-]+)$/, // Europe/Lisbon
  /^(?:tel: ?)?\+\d[\d ()-]{6,}$/, // +351 21 000 0000
];

export const isLocalValue = (from: string, to: string): boolean =>
  LOCAL_VALUES.some((kind) => kind.test(from) && kind.test(to));

/** A `<placeholder>`, or a run of letters with the signs that join a name. */
const PART = /(<[^<>]+>|[\p{L}\p{M}\d_]+(?:-[\p{L}\p{M}\d_]+)*)/u;
/** `/home/` or `C:\Users\`, before a user's name. */
const HOME_FOLDER = /[/\\](?:home|Users)[/\\]+$/;
/** `YOUR_TOKEN_HERE`, and not `$MY_TOKEN`. */
const SHOUTED_GAP = /^(?:[A-Z]+_)*(?:YOUR_[A-Z_]+|[A-Z]+_HERE)$/;

/** Whether a path or string differs only in parts that are the reader's to choose. */
export function differsInFreeParts(scope: Scope, from: string, to: string): boolean {
  const [theirs, ours] = [from.split(PART), to.split(PART)];
  const isFree = (part: string, index: number): boolean => {
    const [own = '', before] = [ours[index], theirs.slice(0, index).join('')];
    if (part === own) return true;
    const isSign = index % 2 === 0;
    if (isSign || findMistyping(own, part) || /[${]$/.test(before)) return false;
    const isGap = SHOUTED_GAP.test(part) || (part.startsWith('<') && own.startsWith('<') && isStandIn(part));
    return isGap || HOME_FOLDER.test(before) || (theirs.length > 3 && isCoinedWordRenamed(scope, part, own));
  };
  return from !== to && theirs.length === ours.length && theirs.every(isFree);
}
