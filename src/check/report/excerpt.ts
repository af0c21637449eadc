import { commonPrefixLength } from '../compare/differences.ts';
import type { Finding } from '../types.ts';
import { printable } from './printable.ts';
import { count, sinceWhen } from './wording.ts';

const WIDTH = 100;
const LEAD = 30;
const MAX_LINES = 3;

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
export function excerpt({ expected = '', actual = '' }: Finding): string[] {
  const sides = [expected, actual].map((text) => (text ? text.split('\n') : []));
  const filled = sides.flatMap((lines) => lines.slice(0, MAX_LINES)).filter((line) => line.trim());
  const indent = Math.min(...filled.map((line) => line.search(/[^ \t]/)));
  const [theirs = '', ours = ''] = sides.map(([first]) => first?.slice(indent));
  const shared = commonPrefixLength(theirs, ours);
  const from = Math.max(theirs.length, ours.length) > WIDTH && shared > LEAD * 2 ? shared - LEAD : 0;
  return sides.flatMap((lines, side) => {
    const shown = lines.slice(0, MAX_LINES).map((line, index) => {
      const rest = line.slice(indent + (index === 0 ? from : 0));
      return `${index === 0 && from > 0 ? '…' : ''}${rest.slice(0, WIDTH)}${rest.length > WIDTH ? '…' : ''}`;
    });
    if (lines.length > MAX_LINES) shown.push(`… and ${count(lines.length - MAX_LINES, 'more line')}`);
    return shown.map((line) => `${side === 0 ? '-' : '+'} ${printable(line)}`);
  });
}
