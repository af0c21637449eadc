import { isWord, nestingOf } from './brackets.ts';
import { placesOf, type Piece } from './token.ts';

/** A tag, as indexes of its `<` and its `>`. */
export interface Tag {
  kind: 'opening' | 'closing' | 'empty';
  name: string;
  first: number;
  last: number;
}

const MAX_TAG_PIECES = 400;
const JOINS_NAME = ['.', '-', ':'];

function readTag(pieces: Piece[], first: number): Tag | undefined {
  const closing = pieces[first + 1]?.text === '/';
  let at = first + (closing ? 2 : 1);
  let name = '';
  for (let next; (next = pieces[at]) && !next.space && (isWord(next.text) || JOINS_NAME.includes(next.text)); at++)
    name += next.text;
  if (!name && pieces[at]?.text !== '>') return undefined;
  const { partner } = nestingOf(pieces);
  for (let steps = 0; steps < MAX_TAG_PIECES; at++, steps++) {
    const text = pieces[at]?.text;
    if (text === undefined || text === '<' || text === ';') return undefined;
    if (text === '{') at = Math.max(at, partner[at] ?? at);
    if (text !== '>') continue;
    return { kind: closing ? 'closing' : pieces[at - 1]?.text === '/' ? 'empty' : 'opening', name, first, last: at };
  }
  return undefined;
}

/** The tags of JSX, HTML or XML, in order. A type's arguments look like an opening tag that is never closed. */
export function findTags(pieces: Piece[]): Tag[] {
  return placesOf(pieces, '<')
    .map((index) => readTag(pieces, index))
    .filter((tag) => tag !== undefined);
}
