import type { Declaration, Values } from '../template/declaration.ts';

const REDACTED = '[REDACTED]';
const SHORT_ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '\b': 'b', '\f': 'f' };

export interface Redactor {
  text(text: string): string;
  /** With a quote missing, a secret in `code` is read as code, and the error may name single words of it. */
  compilerMessage(message: string, code: string): string;
}

export function redactor(declaration: Declaration, values: Values): Redactor {
  const secrets = declaration.placeholders
    .flatMap(({ name, secret }) => (secret && values[name]) || [])
    .sort((a, b) => b.length - a.length)
    .map((value) => ({ value, pattern: patternFor(value) }));
  const anySecret = new RegExp(secrets.map(({ pattern }) => pattern).join('|'), 'giu');
  const text = (input: string): string => (secrets.length > 0 ? input.replace(anySecret, REDACTED) : input);

  return {
    text,
    compilerMessage(message, code) {
      const word = /[\p{L}\p{N}_]{3,}/gu;
      const inCode = secrets.filter(({ pattern }) => new RegExp(pattern, 'iu').test(code));
      const words = new Set(inCode.flatMap(({ value }) => value.match(word) ?? []));
      return text(message).replace(word, (found) => (words.has(found) ? REDACTED : found));
    },
  };
}

/** Matches the secret as it is, and after any mix of Scala, Python, JSON, JDBC, SQL and URL escaping. */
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
  const bytes = [...Buffer.from(character)].map((byte) => `(?:%|\\\\{1,4}x)${hex(byte, 2)}`);
  // Python's repr() and ascii() write \xe9 and \U0001f600.
  const inPython = `\\\\{1,4}${code < 0x100 ? `x${hex(code, 2)}` : `U${hex(code, 8)}`}`;
  const escaped = /["'/]/.test(character) ? itself : SHORT_ESCAPES[character];
  return [
    units.join(''),
    bytes.join(''),
    ...(code < 0x80 ? [] : [inPython]),
    ...(escaped ? [`\\\\{1,7}${escaped}`] : []),
    ...(character === ' ' ? ['\\+'] : []),
    itself,
  ];
}
