import { shortestEdit } from '../../compare/shortest-edit.ts';

/** A line in pieces. The second, the fourth and so on are marked. */
export type Pieces = string[];

/** A word, a run of spaces, or any other character. */
const TOKEN = /[\p{L}\p{M}\d_]+|[^\S\n]+|[^]/gu;
/** Texts that are further apart have too little in common for marks to help. */
const MAX_EDITS = 200;

function toLines(tokens: string[], changed: { start: number; end: number }[]): Pieces[] {
  const marks = tokens.map(() => false);
  for (const { start, end } of changed) marks.fill(true, start, end);
  const lines: Pieces[] = [['']];
  tokens.forEach((token, index) => {
    if (token === '\n') return void lines.push(['']);
    const pieces = lines.at(-1) as Pieces;
    const joinsTwoMarks = token === ' ' && marks[index - 1] && marks[index + 1];
    const isMarked = Boolean(marks[index] || joinsTwoMarks);
    const endsMarked = pieces.length % 2 === 0;
    pieces.push(isMarked === endsMarked ? pieces.pop() + token : token);
  });
  return lines;
}

/** The lines of two texts, with the words that differ marked. */
export function markWords(original: string, translation: string): [Pieces[], Pieces[]] {
  const [theirs, ours] = [original.match(TOKEN) ?? [], translation.match(TOKEN) ?? []];
  const changes = (original && translation && shortestEdit(theirs, ours, MAX_EDITS)) || [];
  const [removed, added] = [changes.map(({ removed }) => removed), changes.map(({ added }) => added)];
  return [original ? toLines(theirs, removed) : [], translation ? toLines(ours, added) : []];
}

/** A line with the first of these phrases that it holds marked. */
export function markPhrase(line: string, phrases: string[]): Pieces {
  const phrase = phrases.find((candidate) => candidate && line.includes(candidate));
  if (!phrase) return [line];
  const start = line.indexOf(phrase);
  return [line.slice(0, start), phrase, line.slice(start + phrase.length)];
}

/** A line with a mark from this index to the next space. */
export function markAt(line: string, index: number): Pieces {
  const end = index + line.slice(index).search(/\s|$/);
  return end > index ? [line.slice(0, index), line.slice(index, end), line.slice(end)] : [line];
}
