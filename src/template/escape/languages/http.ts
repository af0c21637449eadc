import { replacing, verbatim } from '../escaper.ts';
import type { Grammar } from '../grammar.ts';
import { LINE_END } from '../regions.ts';

const inTarget = replacing(/\s/, encodeURIComponent);
const NEXT_MESSAGE = /(?=\n(###|HTTP\/|[A-Z]{3,} ))/y;

/** Requests and responses. A header holds any value as it is. */
export const http: Grammar = {
  regions: [
    {
      open: /(?<=^|\n)(?=(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) )/y,
      close: LINE_END,
      kind: 'other',
      escape: inTarget,
    },
    {
      open: /(?<=\n\n)(?=[[{<])/y,
      close: NEXT_MESSAGE,
      kind: 'other',
      languages: (line) => [line.startsWith('<') ? 'xml' : 'json'],
      escape: verbatim,
    },
    { open: /(?<=\n\n)(?=[\w.[\]-]+=)/y, close: NEXT_MESSAGE, kind: 'other', escape: encodeURIComponent },
  ],
  bare: verbatim,
};
