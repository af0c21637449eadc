/** In an output block, this stands for any text, of any number of lines or none. */
export const WILDCARD = '...';

/** Editors strip spaces at the ends of lines, so those do not count. */
export function linesOf(output: string): string[] {
  return output.trim()
    ? output
        .trimEnd()
        .split(/\r?\n/)
        .map((line) => line.trimEnd())
    : [];
}

export const isWildcardLine = (line: string): boolean => line.trim() === WILDCARD;

/** Whether a cell has printed what a block shows. */
export function matchesOutput(block: string, printed: string): boolean {
  // Each line has a line end of its own on both sides, so that a wildcard between two lines can stand for none.
  const framed = (line: string): string => `\n${line}\r`;
  const text = linesOf(printed).map(framed).join('');
  const pattern = linesOf(block).map((line) => (isWildcardLine(line) ? WILDCARD : framed(line)));
  const [first = '', ...rest] = pattern.join('').split(WILDCARD);
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const piece of rest) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.slice(position).endsWith(last);
}
