import type { Declaration, Values } from '../template/declaration.ts';

const REDACTED = '[REDACTED]';
/** Shorter pieces of Base64 occur by chance. */
const SHORTEST_BASE64 = 8;
/** Base64 for URLs has two other digits. */
const BASE64_DIGITS: Record<string, string> = { '+': '[+\\-]', '/': '[/_]' };
/** No escape makes a character longer than this. */
const LONGEST_ESCAPE = 32;
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };
/** How a shell writes a single quote inside single quotes: `'\''` or `'"'"'`. */
const SHELL_QUOTES = [String.raw`'\\{1,4}''`, `'"'"'`];
const SHORT_ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '\b': 'b', '\f': 'f' };

export interface Redactor {
  text(text: string): string;
  /** With a quote missing, a secret in `code` is read as code, and the error may name single words of it. */
  compilerMessage(message: string, code: string): string;
  /** Redacted text that was cut off, without the start of a secret in which it may end. */
  cutEnd(text: string): string;
}

export function redactor(declaration: Declaration, values: Values): Redactor {
  const secrets = declaration.placeholders
    .flatMap(({ name, secret }) => (secret && values[name]) || [])
    .sort((a, b) => b.length - a.length)
    .map((value) => ({ value, pattern: patternFor(value) }));
  const patterns = secrets.flatMap(({ value, pattern }) => [pattern, ...base64Patterns(value)]);
  const anySecret = new RegExp(patterns.join('|'), 'giu');
  const text = (input: string): string => (secrets.length > 0 ? input.replace(anySecret, REDACTED) : input);

  return {
    text,
    cutEnd(input) {
      const reach = (secrets[0]?.value.length ?? 0) * LONGEST_ESCAPE;
      // No secret holds a line end.
      return input.slice(0, Math.max(input.lastIndexOf('\n') + 1, input.length - reach));
    },
    compilerMessage(message, code) {
      const word = /[\p{L}\p{N}_]{3,}/gu;
      const inCode = secrets.filter(({ pattern }) => new RegExp(pattern, 'iu').test(code));
      const words = new Set(inCode.flatMap(({ value }) => value.match(word) ?? []));
      return text(message).replace(word, (found) => (words.has(found) ? REDACTED : found));
    },
  };
}

/** What the secret alone decides of Base64 that holds it, as an HTTP header does: at three offsets, and wrapped. */
function base64Patterns(secret: string): string[] {
  const bytes = Buffer.from(secret);
  return [0, 1, 2]
    .map((offset) =>
      Buffer.concat([Buffer.alloc(offset), bytes])
        .toString('base64')
        .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
    )
    .filter((encoded) => encoded.length >= SHORTEST_BASE64)
    .map((encoded) => Array.from(encoded, (digit) => BASE64_DIGITS[digit] ?? digit).join('\\n?'));
}

/** Matches the secret as it is, and after any mix of Scala, Python, shell, JSON, JDBC, SQL, HTML and URL escaping. */
function patternFor(secret: string): string {
  // A run of one character becomes one term, which keeps a row of backslashes from backtracking without end.
  return [...secret.matchAll(/(.)\1*/gsu)]
    .map(([run, character = '']) => {
      const count = [...run].length;
      const mayBeDoubled = /[\\${}'"`]/.test(character);
      return `(?:${formsOf(character).join('|')}){${count},${mayBeDoubled ? count * 8 : count}}`;
    })
    .join('');
}

function formsOf(character: string): string[] {
  const hex = (number: number, digits: number): string => number.toString(16).padStart(digits, '0');
  const code = character.codePointAt(0) ?? 0;
  const itself = `\\u{${hex(code, 1)}}`;
  const units = character.split('').map((unit) => `\\\\{1,4}u${hex(unit.charCodeAt(0), 4)}`);
  const bytes = [...Buffer.from(character)].map(
    (byte) => `(?:(?:%|\\\\{1,4}x)${hex(byte, 2)}|\\\\{1,4}${byte.toString(8).padStart(3, '0')})`,
  );
  // Python's repr() and ascii() write \xe9 and \U0001f600.
  const inPython = `\\\\{1,4}${code < 0x100 ? `x${hex(code, 2)}` : `U${hex(code, 8)}`}`;
  const escaped = /[^\w\\\p{Cc}]/u.test(character) ? itself : SHORT_ESCAPES[character];
  return [
    units.join(''),
    bytes.join(''),
    `&(?:#0*${code}|#x0*${hex(code, 1)}${character in ENTITIES ? `|${ENTITIES[character]}` : ''});`,
    ...(character === "'" ? SHELL_QUOTES : []),
    ...(code < 0x80 ? [] : [inPython]),
    ...(escaped ? [`\\\\{1,7}${escaped}`] : []),
    ...(character === ' ' ? ['\\+'] : []),
    itself,
  ];
}
