import { only, plainWord, verbatim, type Escaper } from './escaper.ts';
import type { Layer } from './places.ts';

// Microsoft's driver reads a value in braces literally, with "}}" for "}".
const inBraces = (value: string): string => value.replaceAll('}', '}}');
const asProperty: Escaper = (value) => (/^[\w.-]+$/.test(value) ? value : `{${inBraces(value)}}`);

/** `https://host/?q=`, `<api-url>/find?a=1&amp;q=` or `GET /find?q=`. */
const UP_TO_QUERY_VALUE = /(\w:\/\/|\ue000\/|^[A-Z]{3,7} \/)[^\s?]*\?(\S*&(amp;)?)?[\w.-]+=$/;

/** The escaping that a JDBC or web address asks for, before that of the language around it. */
export function addressEscaper({ before, after }: Layer, earlierCode: string): Escaper {
  // A long URL is often joined from several strings, of which only the first names the driver.
  const continuesUrl = earlierCode.includes('jdbc:sqlserver:') && /^;?(\w+=[^;]*;)*\w+=\{?$/.test(before);
  const jdbc = /jdbc:sqlserver:(.*)$/.exec(before)?.[1] ?? (continuesUrl ? `;${before}` : undefined);
  if (jdbc !== undefined) {
    if (!jdbc.includes(';')) return plainWord;
    if (/=\s*\{([^}]|\}\})*$/.test(jdbc)) return inBraces;
    return /;\s*\w+\s*=$/.test(jdbc) && /^([;"'`\n]|$)/.test(after) ? asProperty : only(/^(?! )[^;{}]*(?<! )$/);
  }
  const isPassword = /\w:\/\/[^\s/@:]*:$/.test(before) && after.startsWith('@');
  const isQueryValue = UP_TO_QUERY_VALUE.test(before);
  return isPassword || isQueryValue ? encodeURIComponent : verbatim;
}
