import { afterAll, beforeAll, expect, it } from 'vitest';
import { openNotebook } from './open-notebook.ts';

export function sqlCells(shared) {
  let notebook;
  beforeAll(async () => {
    notebook = await openNotebook(shared, { preset: 'quick' });
  });
  afterAll(() => notebook.close());

  it('run each statement, and show the result of the last', async () => {
    const code = "SELECT 1; -- 😀; it's\nCREATE TEMP VIEW v AS SELECT 'a;ß' AS `b;`;\nSELECT * FROM v; -- end";
    expect(await notebook.sql(code)).toEqual({ output: '+---+\n| b;|\n+---+\n|a;ß|\n+---+' });
  });

  it('may hold nothing but a comment', async () => {
    expect(await notebook.sql('-- nothing')).toEqual({ output: '' });
  });

  it.each([
    ['an unknown column', 'SELECT 1;\n-- two\nSELECT 1,\n  nothing', /UNRESOLVED_COLUMN/, 4],
    ['a comment in the manner of Python', '\n# one\nSELECT 1', /PARSE_SYNTAX_ERROR/, 2],
    ['a comment that is not closed', 'SELECT 1 /* one', /UNCLOSED_BRACKETED_COMMENT/, 1],
  ])('report %s at its line', async (_, code, message, line) => {
    expect((await notebook.sql(code)).failure).toEqual({ message: expect.stringMatching(message), line });
  });

  it("are told apart by what Spark's lexer reads", async () => {
    const codes = [
      "SELECT 'a' -- one",
      "/* eins */ SELECT\n  'a'",
      "SELECT 'A'",
      "SELECT 'a -- one'",
      "SELECT 'a' /* x",
      "SELECT /*+ X */ 'a'",
    ];
    const [plain, commented, ...others] = await shared.spark.fingerprints('sparksql', codes);
    expect(commented).toBe(plain);
    expect(new Set([plain, ...others]).size).toBe(codes.length - 1);
  });
}
