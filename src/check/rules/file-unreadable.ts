import type { Unreadable } from '../read/document.ts';
import type { FileDraft, Rule } from './rule.ts';

export const fileUnreadable: Rule = {
  name: 'file-unreadable',
  severity: 'error',
  cause: 'damaged',
  summary: 'A page is not Unicode text, or is past a limit.',
  advice: 'The page was not checked.',
};

export function describeUnreadable({ file, locale, line, obstacle, ruleset }: Unreadable): FileDraft {
  return { file, locale, line, column: 1, message: `${file} ${obstacle}`, subject: 'unreadable', ruleset };
}
