import { coded, plainPath, plainWord, replacing, without, type Escaper } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';

const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39' };
const entities = (special: RegExp): Escaper => replacing(special, (character) => `&${ENTITIES[character]};`);
const OPEN_ENTITY = /&#?\w*$/;

const attribute: Region = {
  open: /["']/y,
  close: (opening) => new RegExp(opening[0], 'y'),
  escape: entities(/[&<>"']/),
};
const tag: Region = {
  open: /<[?/]?(?=[\w\ue000])/y,
  close: />/y,
  kind: 'other',
  inside: [attribute],
  escape: plainWord,
};
const comment: Region = { open: /<!--/y, close: /-->/y, kind: 'comment', escape: without(/-(-|$)|(?<=-)-|(?<=^|-)>/) };

/** The section is closed and opened again in the middle of a `]]>`, or of what may become one. */
const inCharacterData = replacing(/\](?=\]>|[\]>]?\ue000)|(?<=[\]\ue000])\](?=>)|(?<=\]\])>/, (character) =>
  character === '>' ? ']]><![CDATA[>' : ']]]><![CDATA[',
);

export const xml: Grammar = {
  swallows: OPEN_ENTITY,
  regions: [comment, { open: /<!\[CDATA\[/y, close: /\]\]>/y, escape: inCharacterData }, tag],
  bare: entities(/[&<>]/),
};

/** An element whose text has no entities, and ends at its closing tag wherever that stands. */
function rawText(name: string, escape: Escaper, language?: string): Region {
  const open = new RegExp(`(?<=>)(?<=<${name}\\b[^<>]*>)`, 'iy');
  return { open, close: new RegExp(`</${name}`, 'iy'), kind: 'other', languages: () => [language], escape };
}

const handler: Region = { ...attribute, open: /(?<=\son\w+=)["']/y, languages: () => ['js'] };

export const html: Grammar = {
  ...xml,
  regions: [
    rawText('script', coded(/<(?=[/!\ue000]|$)/), 'js'),
    rawText('style', plainPath),
    comment,
    { ...tag, inside: [handler, attribute] },
  ],
};
