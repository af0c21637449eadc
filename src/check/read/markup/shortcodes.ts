import { asWritten, matchesIn, perPage, proseOf, type Piece } from './prose.ts';

/** A Hugo shortcode, a template's tag or variable, or a line that includes a file. */
export interface Shortcode extends Piece {
  /** That of a closing one starts with `/`. */
  name: string;
  arguments: string;
}

/** The name of `{{ site.version }}`, whose argument is the variable. */
export const VARIABLE = '{{';

const FORMS = [
  /\{\{[<%]-? *(\/? ?[^\s>%*/][^\s>%]{0,99})(?![^\s>%])((?:(?!\{\{)[^]){0,2000}?)\/?-?[>%]\}\}/, // {{< figure src="a.png" >}}
  /\{%-? *([^\s%]{1,99})(?![^\s%])([^\n]{0,500}?)-?%\}/, // {% include a.md %}
  /\{\{(#[^\s}]{1,99})(?![^\s}])([^\n}]{0,500})\}\}/, // {{#include a.rs}}
  /(\{\{)(?<![=$]..) *([\p{L}_$][\p{L}\d_$.]*) *\}\}/u, // {{ site.version }}
  /\{(\*) ([^\n]{1,500}?) \*\}/, // {* a.py hl[1] *}
  /\{(!){1,3}>? *([^\n!]{1,500})!+\}/, // {!a.py!}
  /(-{1,9}8<-+) +([^\n]+)/, // --8<-- "a.md"
  /(<<<) +([^\n]+)/, // <<< @/a.js
  /\[(!INCLUDE) *\[[^\]\n]*\]\(([^)\n]*)\)\]/, // [!INCLUDE [a](a.md)]
];
const SHORTCODE = new RegExp(FORMS.map(({ source }) => source).join('|'), 'gu');
const ANY_OPENER = /\{[{%*!]|8<-|<<< |\[!INCLUDE|@include/;
/** `<!--@include: ./a.md-->`. */
const INCLUDING_COMMENT = /^<!-- *(@include):(.*?)-->$/;

export const shortcodesOf = perPage((page): Shortcode[] => {
  if (!ANY_OPENER.test(page.text)) return [];
  const written = matchesIn(page, SHORTCODE).map((match) => {
    const [name = '', masked = ''] = match.slice(1).filter((group) => group !== undefined);
    const piece = { offset: match.index, text: match[0] };
    const text = /[`\\]/.test(masked) ? asWritten(page, piece) : piece.text;
    const start = piece.text.lastIndexOf(masked);
    return { ...piece, text, name: name.replace(' ', ''), arguments: text.slice(start, start + masked.length).trim() };
  });
  const inComments = proseOf(page).comments.flatMap((comment) => {
    const [, name, path = ''] = INCLUDING_COMMENT.exec(comment.text) ?? [];
    return name ? { ...comment, name, arguments: path.trim() } : [];
  });
  return [...written, ...inComments];
});
