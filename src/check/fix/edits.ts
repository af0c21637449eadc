import type { Range } from '../languages/token.ts';

export interface Edit extends Range {
  text: string;
}

/** The text with the edits, unless two of them overlap. */
export function applyEdits(text: string, edits: Edit[]): string | undefined {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((one, other) => one.start - other.start || one.end - other.end)) {
    if (edit.start < copied) return undefined;
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';
