import { findMistyping } from '../../compare/foreign-characters.ts';
import { isStandIn } from '../../languages/wording/stand-in.ts';
import { isCoinedWordRenamed } from './coined-words.ts';
import type { Scope } from './own-names.ts';

/** `+351 21 000 0000`. */
const PHONE_NUMBER = /^(?:tel: ?)?\+\d[\d ()-]{6,}$/;

function isTimeZone(timeZone: string): boolean {
  if (!/^(?:UTC$|[A-Z]\w+\/[A-Z])/.test(timeZone)) return false;
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** Whether two values are of one kind that differs from one country to the next. */
export const isLocalValue = (from: string, to: string): boolean =>
  [from, to].every(isTimeZone) || [from, to].every((value) => PHONE_NUMBER.test(value));

/** A `<placeholder>`, or a run of letters with the signs that join a name. */
const PART = /(<[^<>]+>|[\p{L}\p{M}\d_]+(?:-[\p{L}\p{M}\d_]+)*)/u;
/** `/home/` or `C:\Users\`, before a user's name. */
const HOME_FOLDER = /^(?:[A-Z]:|\/mnt\/\w)?[/\\]+(?:home|Users)[/\\]+$/;
/** `YOUR_TOKEN_HERE`, and not `$MY_TOKEN`. */
const SHOUTED_GAP = /^(?:[A-Z]+_)*(?:YOUR_[A-Z_]+|[A-Z]+_HERE)$/;

/** Whether a path or string differs only in parts that are the reader's to choose. */
export function differsInFreeParts(scope: Scope, from: string, to: string): boolean {
  const [theirs, ours] = [from.split(PART), to.split(PART)];
  const isFree = (part: string, index: number): boolean => {
    const own = ours[index] ?? '';
    if (part === own) return true;
    const before = theirs.slice(0, index).join('');
    const isSign = index % 2 === 0;
    if (isSign || findMistyping(own, part) || /[${]$/.test(before)) return false;
    const isGap = SHOUTED_GAP.test(part) || (part.startsWith('<') && own.startsWith('<') && isStandIn(part));
    return isGap || HOME_FOLDER.test(before) || (theirs.length > 3 && isCoinedWordRenamed(scope, part, own));
  };
  return from !== to && theirs.length === ours.length && theirs.every(isFree);
}
