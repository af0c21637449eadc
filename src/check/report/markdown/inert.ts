// GitHub finds mentions, references and emoji after it has parsed Markdown, so a backslash does not stop them.
// It leaves only code alone.
import { clip } from '../overview-wording.ts';
import { printable } from '../printable.ts';

const MAX_PROSE = 400;

/** A word, with any stretch between backticks that it holds: (`a b`), */
const WORD = /(?:(?<!`)`[^`]+`(?!`)|\S)+/g;
/** The same, cut into what opens it, the word itself and what closes it. */
const PUNCTUATED = /^([("]?)(.*?)([)"]?[.,:;]?)$/;
const QUOTED = /^`([^`]+)`$/;
/** Such as: original's, look-alike, 12 */
const PLAIN = /^(?:[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*|\d+|\d{4}-\d\d-\d\d|…|)$/u;
/** GitHub links these to a commit: deadbee, 1234567 */
const COMMIT_ID = /\b[\da-f]{7,}\b/i;

function ticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const shown = printable(text) || ' ';
  const ticks = ticksFor(shown, 1);
  const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() ? ' ' : '';
  return ticks + padding + shown + padding + ticks;
}

/** A pipe ends a table's cell even in code, and parsers disagree on the backslashes before it. */
export const codeInCell = (text: string): string => code(text.replaceAll('|', '<U+007C>'));

export function codeBlock(language: string, lines: string[]): string[] {
  const ticks = ticksFor(lines.join('\n'), 3);
  return [ticks + language, ...lines.map(printable), ticks];
}

/** A sentence that may hold text of a page. Whatever is no plain word becomes code. It must not start a line. */
export function prose(text: string): string {
  return clip(printable(text), MAX_PROSE).replace(WORD, (whole) => {
    const [, opening = '', word = '', closing = ''] = PUNCTUATED.exec(whole) ?? [];
    const isPlain = PLAIN.test(word) && !COMMIT_ID.test(word);
    return opening + (isPlain ? word : code(QUOTED.exec(word)?.[1] ?? word)) + closing;
  });
}

export function link(label: string, address: string | undefined): string {
  return address ? `[${label}](${address.replaceAll('(', '%28').replaceAll(')', '%29')})` : label;
}
