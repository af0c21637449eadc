import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differsOnlyInPlainComments } from '../../src/check/languages/plain-comments.ts';
import { compareCode } from '../../src/check/compare/compare-code.ts';
import { lex } from '../../src/check/languages/lex.ts';
import { lexerFor } from '../../src/check/languages/lexer.ts';
import { fence, GERMAN, makeSite, ORIGINAL } from './site.ts';

const RUNS = { seed: 20_260_101, numRuns: 300 };

/** Tokens are written apart, so that no lexer of ours decides what one is. `¶` stands for a comment's words. */
const PROGRAMS = Object.entries({
  scala: ['// ¶', 'val df = spark . read . json ( "data/in.json" ) // ¶', '/* ¶ */', 'df . show ( 10 )'],
  python: ['# ¶', 'def load ( path , n = 3 ) :', '    return open ( path , "rb" ) . read ( n ) # ¶'],
  ts: ['/** ¶ */', 'const port : number = config [ "http.port" ] ?? 80 // ¶', 'await listen ( port )'],
  bash: ['# ¶', 'curl --retry 3 https://host/a.tgz | tar -xz # ¶', 'export MODE=fast'],
  yaml: ['# ¶', 'image: nginx:1.25 # ¶', 'ports: [ 80 , 443 ]'],
  go: ['// ¶', 'if err := run ( ctx ) ; err != nil {', '  return err // ¶', '}'],
  sql: ['-- ¶', 'SELECT id , name FROM users WHERE age > 18 -- ¶'],
  rust: ['/// ¶', 'fn add ( a : i32 ) -> i32 { a + 1 } // ¶'],
}).map(([language, lines]) => ({ language, code: lines.join('\n') }));

const program = fc.constantFrom(...PROGRAMS);
const words = fc
  .array(fc.constantFrom('Größe', "l'été", '"so', '设置', 'да', '(', '}', '`x', '$y', '„a“', '—', '<b>', '\u00A0'), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => parts.join(' '));
const commented = (code: string, comment: string) => code.replaceAll('¶', () => comment);

const EDITS: ((token: string) => string)[] = [
  () => '',
  (token) => `${token} ${token}`,
  (token) => `${token.slice(0, 1)}q${token.slice(1)}`,
  (token) => (/\w/.test(token) ? token.replace(/\w/, 'ж') : '@'),
];

function changeToken(code: string, choice: number, edit: (token: string) => string) {
  const masked = code.replace(/(?:\/\/+|#|--|\/\*+) ¶.*/g, (comment) => ' '.repeat(comment.length));
  const tokens = [...masked.matchAll(/\S+/g)];
  const { index, 0: token } = tokens[choice % tokens.length]!;
  return code.slice(0, index) + edit(token) + code.slice(index + token.length);
}

const slip = fc.tuple(fc.nat(), fc.constantFrom(...EDITS));

function checker() {
  const site = makeSite();
  const write = (language: string, original: string, translation: string) =>
    site.write({ [ORIGINAL]: fence(language, original), [GERMAN]: fence(language, translation) });
  return write;
}

test('any change to one code token is an error', async () => {
  const write = checker();
  const property = fc.asyncProperty(program, slip, words, async ({ language, code }, [choice, edit], comment) => {
    const site = write(language, commented(code, 'A note'), commented(changeToken(code, choice, edit), comment));
    expect((await site.check()).summary.errors).toBeGreaterThan(0);
  });
  await fc.assert(property, RUNS);
});

test('no change to comments alone is a finding, whether or not the lexer is asked', async () => {
  const write = checker();
  const property = fc.asyncProperty(program, words, async ({ language, code }, comment) => {
    const [original, translation] = [commented(code, 'A note'), commented(code, comment)];
    expect(await write(language, original, translation).findings()).toEqual([]);
    const lexer = lexerFor({ language, meta: '', code: original }, 'tutorial');
    expect(compareCode(lex(original, lexer), lex(translation, lexer), lexer, 'de')).toMatchObject({
      changes: [],
      rewordings: [],
    });
  });
  await fc.assert(property, RUNS);
});

test('the short cut past the lexer never lets changed code through', () => {
  const property = fc.property(program, slip, words, ({ language, code }, [choice, edit], comment) => {
    const translation = commented(changeToken(code, choice, edit), comment);
    expect(differsOnlyInPlainComments(commented(code, 'A note'), translation, language)).toBe(false);
  });
  fc.assert(property, RUNS);
});

test('after a fix, no fixable finding is left, the comments are kept, and a second fix changes nothing', async () => {
  const write = checker();
  let fixed = 0;
  const slips = fc.array(slip, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(program, slips, words, async ({ language, code }, edits, comment) => {
    const damaged = commented(
      edits.reduce((text, [choice, edit]) => changeToken(text, choice, edit), code),
      comment,
    );
    const site = write(language, commented(code, 'A note'), damaged);
    const { summary } = await site.check({ fix: true });
    const after = site.read(GERMAN);
    fixed += Math.sign(summary.fixed);
    expect(summary.fixable).toBe(0);
    expect(after.split(` ${comment}`).length).toBeGreaterThanOrEqual(code.split('¶').length);
    await site.check({ fix: true });
    expect(site.read(GERMAN)).toBe(after);
  });
  await fc.assert(property, { ...RUNS, numRuns: 150 });
  expect(fixed).toBeGreaterThan(100);
});

test('no pair of pages crashes the check or the fix, and every finding lies within its file', async () => {
  const site = makeSite();
  const piece = fc.oneof(
    fc.constantFrom(
      '```',
      '````',
      '``',
      '~~~',
      'js',
      'yaml',
      'sh',
      'html',
      'mermaid',
      'constructor',
      'mdx-code-block',
      ' ',
      '\t',
      '    ',
    ),
    fc.constantFrom('\n', '\n', '\n\n', '\r\n', '\n```\n', '\n```python\n', '\n```scala\n'),
    fc.constantFrom(
      '> ',
      '- ',
      '1. ',
      '# ',
      '{#a}',
      '](#%',
      '<!--',
      '-->',
      ':::when',
      ':::',
      '`',
      '"',
      '<a-b>',
      '$x',
      'go(1)',
    ),
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  );
  const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
  const property = fc.asyncProperty(text, text, fc.boolean(), async (shared, own, mdx) => {
    const name = mdx ? 'mdx' : 'md';
    site.write({ [`en.${name}`]: shared, [`de.${name}`]: shared.slice(0, shared.length / 2).toWellFormed() + own });
    for (const { file, line, column } of await site.findings({
      canonical: `en.${name}`,
      translations: `{locale}.${name}`,
      fix: true,
    })) {
      expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
      expect(line).toBeLessThanOrEqual(site.read(file).split(/\r\n?|\n/).length);
    }
  });
  await fc.assert(property, RUNS);
});
