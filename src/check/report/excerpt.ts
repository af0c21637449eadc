import { commonPrefixLength } from '../compare/differences.ts';
import type { Finding } from '../types.ts';
import { printable } from './printable.ts';
import { count, sinceWhen } from './wording.ts';

const LEAD = 30;
const CODE = { width: 100, maxLines: 3 };
/** These quote an interface string in two languages, so comparing the two does not find the part that matters. */
const RULES_OF_WHOLE_STRINGS = ['section-stale', 'ui-string-missing'];
const WHOLE_STRING = { width: 2000, maxLines: 20 };

/** What was found, where the original has it, and why it has its cause. */
export function messageWithSource({ message, canonical, reason, outdatedSince }: Finding): string {
  const located = canonical
    ? message.replace(/\.(?= [A-Z]|$)/, () => ` (${canonical.file}:${canonical.line}).`)
    : message;
  const age = outdatedSince && `Outdated since ${sinceWhen(outdatedSince)}.`;
  return printable([located, reason, age].filter(Boolean).join(' '));
}

export function fixNote({ fixable, notFixedBecause }: Finding): string | undefined {
  if (fixable) return '`lockstep check --fix` mends it and keeps what you translated.';
  return notFixedBecause && printable(`Not for --fix: ${notFixedBecause}`);
}

export const adviceFor = (finding: Finding): string =>
  [printable(finding.advice), fixNote(finding)].filter(Boolean).join(' ');

/** The original's lines after `-` and the translation's after `+`, cut down to the part that differs. */
export function excerpt({ rule, expected = '', actual = '' }: Finding): string[] {
  const { width, maxLines } = RULES_OF_WHOLE_STRINGS.includes(rule) ? WHOLE_STRING : CODE;
  const sides = [expected, actual].map((text) => (text ? text.split('\n') : []));
  const filled = sides.flatMap((lines) => lines.slice(0, maxLines)).filter((line) => line.trim());
  const indent = Math.min(...filled.map((line) => line.search(/[^ \t]/)));
  const [theirs = '', ours = ''] = sides.map(([first]) => first?.slice(indent));
  const shared = commonPrefixLength(theirs, ours);
  const from = Math.max(theirs.length, ours.length) > width && shared > LEAD * 2 ? shared - LEAD : 0;
  return sides.flatMap((lines, side) => {
    const shown = lines.slice(0, maxLines).map((line, index) => {
      const rest = line.slice(indent + (index === 0 ? from : 0));
      return `${index === 0 && from > 0 ? '…' : ''}${rest.slice(0, width)}${rest.length > width ? '…' : ''}`;
    });
    if (lines.length > maxLines) shown.push(`… and ${count(lines.length - maxLines, 'more line')}`);
    return shown.map((line) => `${side === 0 ? '-' : '+'} ${printable(line)}`);
  });
}
