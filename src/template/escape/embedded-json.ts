import { never, verbatim, type Escaper } from './escaper.ts';
import { inJsonString, jsonValue } from './languages/json.ts';
import type { Layer } from './places.ts';

/** `{"`, `["` or `[{"`, perhaps after the name of an option or a form field: `--data={"`. */
const JSON_START = /^([\w.-]+:?=)?\s*(\[\s*)*[[{]\s*(?=")/;
const STRING = /"(?:\\.?|[^"\\])*(")?/g;
/** What JSON has between its strings, with the host language's variables; then the string that is still open. */
const SKELETON = /^([\s\w{}[\]:,.+$%\ue000-]*)("[^]*)?$/;

/** The escaping that JSON asks for when it is the text of a string or of a shell word. */
export function embeddedJsonEscaper({ stretch, grammar, said }: Layer): Escaper {
  const isString = stretch ? [undefined, 'document'].includes(stretch.region.kind) : grammar.joinsStrings;
  const start = isString ? JSON_START.exec(said) : null;
  const skeleton = start && SKELETON.exec(withoutWholeStrings(said.slice(start[0].length)));
  if (!skeleton) return verbatim;
  const [, outside = '', openString] = skeleton;
  if (openString) return /(?<!\\)(\\\\)*\\$/.test(openString) ? never : inJsonString;
  return /[:,[]\s*$/.test(outside) ? jsonValue : verbatim;
}

function withoutWholeStrings(json: string): string {
  return json.replace(STRING, (string, closed?: string) => (closed ? '' : string));
}
