import type { Lexer } from './lexer.ts';
import type { Layout } from './traits.ts';
import { compactJson, isJson } from './wording/data-in-strings.ts';

/** A comment inside a here-document or a block scalar. */
export const COMMENT_IN_SCRIPT = /(?:^|[ \t])(?:#|\/\/) .*/gm;
/** `|` or `|-` before a YAML value, whose line ends are then kept. */
const LITERAL_STYLE = /\|[-+]?\s*$/;
const IGNORES_INDENT: Layout[] = ['free', 'script', 'preprocessed'];
/** `` html`<p>…</p>` ``, which a formatter lays out anew. */
const MARKUP_TEMPLATE = /^(?:html)?`\s*<[^]*>\s*`$/;
const LOOK_BACK = 80;

/** What must be equal in two strings. One that spans lines may be indented as a whole. */
export function stringKey(text: string, start: number, code: string, { traits, genre, mode }: Lexer): string {
  const isMarkup = mode === 'ordinary' && traits.family === 'script' && MARKUP_TEMPLATE.test(text);
  if (isMarkup) return text.replace(/\s+/g, ' ').replace(/ ?([<>`]) ?/g, '$1');
  if (text.startsWith("'") && isJson(text.slice(1))) return compactJson(text);
  if (!text.includes('\n')) return text;
  const { foldsValues, layout = 'free' } = traits;
  const isFolded = foldsValues && !LITERAL_STYLE.test(code.slice(Math.max(0, start - LOOK_BACK), start));
  if (isFolded) return text.replace(/[ \t\n]+/g, ' ');
  const holdsScript = genre === 'shell' || foldsValues;
  const lines = (holdsScript ? text.replace(COMMENT_IN_SCRIPT, '') : text).split('\n');
  const [first = '', ...rest] = lines.map((line) => line.trimEnd());
  const filled = rest.filter(Boolean);
  const indent = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const dedented = filled.map((line) => (IGNORES_INDENT.includes(layout) ? line.trimStart() : line.slice(indent)));
  return [first, ...dedented].join('\n');
}
