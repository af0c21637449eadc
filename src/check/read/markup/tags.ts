import { matchesIn, perPage, type Piece } from './prose.ts';
import { allMatches } from '../../../markdown/matches.ts';

/** An opening tag, of a component or of HTML. */
export interface Tag extends Piece {
  name: string;
  /** Everything after its name. */
  attributes: string;
}

export interface Attribute extends Piece {
  name: string;
  /** Without its quotes. An expression keeps its braces. */
  value: string;
}

/** `{…}`, with braces up to four deep inside it. */
export const BRACED = [1, 2, 3, 4].reduce((inner) => `\\{(?:[^{}]|${inner})*\\}`, '\\{[^{}]*\\}');
/** `<Name a="b" c={d}>` or `<Name />`. */
const OPENING_TAG = new RegExp(
  `<(\\p{L}[\\p{L}\\d_.-]*)((?:\\s(?:[^<>"'{}]|"[^"<]*"|"[^"\\n]*"|'[^'\\n]*'|${BRACED}){0,2000}?)?)\\/?>`,
  'gu',
);
/** `a`, `a="b"`, `a={b}` or `{...a}`. */
const ATTRIBUTE = new RegExp(
  `([^\\s="'{}/]+)(?:\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(${BRACED}|[^\\s"']+)))?|${BRACED}`,
  'g',
);

const CLOSING_TAG = /<\/(\p{L}[\p{L}\d_.-]*) *>/gu;

/** The names that a page has a closing tag for. */
export const closedNamesOf = perPage((page) => new Set(matchesIn(page, CLOSING_TAG).map(([, name = '']) => name)));

export const tagsOf = perPage((page): Tag[] =>
  matchesIn(page, OPENING_TAG).map(({ index, 0: text, 1: name = '', 2: attributes = '' }) => ({
    offset: index,
    text,
    name,
    attributes,
  })),
);

/** JSX takes a name for HTML only if it starts with a small Latin letter. */
export const isComponent = ({ name }: Tag): boolean => !/^[a-z]/.test(name);

export const attributesOf = ({ offset, name: tag, attributes }: Tag): Attribute[] =>
  allMatches(attributes, ATTRIBUTE).flatMap(({ index, 0: text, 1: name, 2: double, 3: single, 4: bare }) =>
    name ? { offset: offset + 1 + tag.length + index, text, name, value: double ?? single ?? bare ?? '' } : [],
  );
