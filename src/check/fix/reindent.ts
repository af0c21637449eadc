import type { Comparison } from '../compare/compare-code.ts';
import { linesAround, type Lexed, type Token } from '../languages/token.ts';
import { matchTokens, notesOf } from './counterparts.ts';
import { applyEdits, indentOf, type Edit } from './edits.ts';

/** The smallest step by which a block indents. */
export function indentStep(code: string): string | undefined {
  const indents = code
    .split('\n')
    .filter((line) => /^[ \t]+[^\s*]/.test(line))
    .map(indentOf);
  return indents.sort((one, other) => one.length - other.length)[0];
}

function marginOf({ code }: Lexed, { start }: Pick<Token, 'start'>): Edit | undefined {
  const lineStart = linesAround(code, { start, end: start }).start;
  const text = code.slice(lineStart, start);
  return text.trim() === '' ? { start: lineStart, end: start, text } : undefined;
}

/** The translated code with each line, and the comment above it, as deep as in the original. */
export function reindent(comparison: Comparison): string | undefined {
  const { original, translated } = comparison;
  const comments = new Map(
    notesOf(translated)
      .filter(({ ownLine }) => ownLine)
      .map((note) => [note.next, note]),
  );
  const edits = [...matchTokens(comparison)].flatMap(([theirs, ours]): Edit[] => {
    const [left, right] = [original.tokens[theirs], translated.tokens[ours]];
    const [wanted, margin] = [
      left && left.start < left.end && marginOf(original, left),
      right && marginOf(translated, right),
    ];
    if (!wanted || !margin || wanted.text === margin.text) return [];
    const comment = comments.get(ours);
    const above = comment && marginOf(translated, comment);
    const moved =
      above?.text === margin.text && comment
        ? [
            {
              start: above.start,
              end: comment.end,
              text: wanted.text + comment.text.replaceAll(`\n${margin.text}`, `\n${wanted.text}`),
            },
          ]
        : [];
    return [...moved, { ...margin, text: wanted.text }];
  });
  return applyEdits(translated.code, edits);
}
