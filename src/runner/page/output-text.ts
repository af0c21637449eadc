import { stripVTControlCharacters } from 'node:util';
import { WILDCARD } from '../../template/output-pattern.ts';
import type { Redactor } from '../redact.ts';
import type { Scratch } from './scratch.ts';

/** All but the tab and the line end. No page can hold them. */
const CONTROL_CHARACTER = /[^\P{Cc}\t\n]/gu;

/** Text from a cell as a terminal would leave it, with no secret and no path that changes from run to run. */
export function outputText(raw: string, { root, work }: Scratch, redact: Redactor, isCut = false): string {
  const coloured = redact.text(raw.replaceAll(work, WILDCARD).replaceAll(root, WILDCARD));
  // Colours may lie inside a secret, and what looks like the start of one may swallow part of it.
  const plain = stripVTControlCharacters(coloured)
    .split('\n')
    .map((line) => line.split('\r').findLast(Boolean) ?? '')
    .join('\n');
  const redacted = plain === coloured ? plain : redact.text(plain);
  return (isCut ? redact.cutEnd(redacted) : redacted).replace(CONTROL_CHARACTER, '\uFFFD').trimEnd();
}
