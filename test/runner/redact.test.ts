import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { redactor } from '../../src/runner/redact.ts';
import { renderCode } from '../../src/template/render.ts';
import { ROOT, variant } from './tutorial-copy.ts';

const { declaration } = variant(ROOT);
const awkward = fc
  .string({ unit: fc.constantFrom(...'ab"\'\\/$;{}% Жé😀u0'), minLength: 1 })
  .map((text) => `X${text}Y`);
const inString = (text) => JSON.stringify(text).slice(1, -1);
const inCode = (language, code, password) => /X.*Y/.exec(renderCode(code, language, { password }, declaration).text)[0];
const hex = (number, digits) => number.toString(16).padStart(digits, '0');
const asBytes = (text) => [...Buffer.from(text)].map((byte) => `\\x${hex(byte, 2)}`).join('');
const asAscii = (letter, code = letter.codePointAt(0)) =>
  code < 0x100 ? `\\x${hex(code, 2)}` : code < 0x10000 ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;

describe('redaction', () => {
  it.each([
    ['as it is', (secret) => secret],
    ['in JSON', inString],
    ['in JSON twice', (secret) => inString(inString(secret))],
    ['in a URL', encodeURIComponent],
    ['in a Scala string', (secret) => inCode('scala', '"<password>"', secret)],
    ['in an interpolated Scala string', (secret) => inCode('scala', 's"<password>"', secret)],
    ['in a Python f-string', (secret) => inCode('python', 'f"<password>"', secret)],
    ["in Python's bytes", (secret) => secret.replace(/[^ -~]/gu, asBytes)],
    ["in Python's ascii()", (secret) => secret.replace(/[^ -~]/gu, (letter) => asAscii(letter))],
    ['in JDBC braces', (secret) => secret.replaceAll('}', '}}')],
    ['in SQL quotes', (secret) => secret.replaceAll("'", "''")],
  ])('hides a secret %s', (_, escape) => {
    const property = fc.property(awkward, (password) => {
      expect(redactor(declaration, { password }).text(`(${escape(password)})`)).toBe('([REDACTED])');
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it('hides the whole of a secret that starts with another', () => {
    expect(redactor(declaration, { password: 'abc', 'client-secret': 'abcdef' }).text('abcdef')).toBe('[REDACTED]');
  });

  it('leaves other values alone', () => {
    expect(redactor(declaration, { 'user-name': 'admin' }).text('admin')).toBe('admin');
  });

  it('finishes on a row of backslashes that almost matches', () => {
    const text = '\\'.repeat(500);
    expect(redactor(declaration, { password: `${'\\'.repeat(60)}x` }).text(text)).toBe(text);
  });

  it("hides a secret's words from the compiler's messages only where the code holds the secret", () => {
    const { compilerMessage } = redactor(declaration, { password: 'events-2026' });
    expect(compilerMessage('not found: events', 'val p = events-2026')).toBe('not found: [REDACTED]');
    expect(compilerMessage('not found: events', 'events.show()')).toBe('not found: events');
  });
});
