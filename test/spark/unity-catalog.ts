import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { openNotebook } from './open-notebook.ts';

const LAKE = 'abfss://radio-data@radiolake.dfs.core.windows.net';
const location = (name, url, credential = 'radio_credential') =>
  `CREATE EXTERNAL LOCATION ${name} URL '${url}' WITH (STORAGE CREDENTIAL ${credential})`;

const REFUSALS = [
  ['another credential', location('a', LAKE, 'other'), /credential `other` does not exist/],
  ['a location in another container', location('a', LAKE.replace('radio-data', 'other')), /container other does not/],
  ['a location that is no abfss:// address', location('a', 'dbfs:/a'), /needs an abfss:\/\/ address/],
  ['a location with no credential', `CREATE EXTERNAL LOCATION a URL '${LAKE}'`, /expected WITH \( STORAGE CREDENTIAL/],
  ['a hyphen outside backticks', 'CREATE VOLUME my-volume', /Syntax error at '-'/],
  ['a volume in another schema', 'CREATE VOLUME workspace.other.a', /The catalog has: default, sales\./],
  ['a volume that exists', 'CREATE VOLUME twice; CREATE VOLUME WORKSPACE.default.twice', /already exists/],
  ['a table that was never saved', 'SELECT * FROM workspace.sales.nothing', /TABLE_OR_VIEW_NOT_FOUND/],
  ['a query in another catalog', 'SELECT * FROM main.default.subscriptions', /catalog `main` was not found/],
  ['a managed table that is not Delta', 'CREATE TABLE a (n INT) USING csv', /must be Delta/],
];

export function unityCatalog(shared) {
  let notebook;
  beforeAll(async () => {
    notebook = await openNotebook(shared, { preset: 'warehouse', load: 'delta', 'schema-name': 'sales' });
  });
  afterAll(() => notebook.close());

  it.each(REFUSALS)('refuses %s', async (_, code, message) => {
    expect((await notebook.sql(code)).failure?.message).toMatch(message);
  });

  it('opens the lake only once an external location covers it', async () => {
    const read = `print(spark.read.text("${LAKE}/small_radio_json.json").count())`;
    expect((await notebook.python(read)).failure.message).toMatch(/fs\.azure\.account\.key/);
    expect(await notebook.python(`spark.sql("${location('a', LAKE)}")\n${read}`)).toEqual({ output: '25' });
    expect((await notebook.sql(location('b', `${LAKE}/raw`))).failure.message).toMatch(
      /overlaps the external location `a`/,
    );
  });

  it("puts the sample into the reader's volume once that is created, and into no other", async () => {
    const quick = await openNotebook(shared, { preset: 'quick' });
    onTestFinished(quick.close);
    const list = (name) =>
      quick.python(`print([file.name for file in dbutils.fs.ls("/Volumes/workspace/default/${name}")])`);
    expect((await list('radio')).failure.message).toMatch(/volume .* does not exist/);
    await quick.sql('CREATE VOLUME other; CREATE VOLUME radio; CREATE VOLUME IF NOT EXISTS radio');
    expect([await list('radio'), await list('other')]).toEqual([
      { output: "['small_radio_json.json']" },
      { output: '[]' },
    ]);
  });

  it("keeps real Delta tables, and reads the reader's back after each commit", async () => {
    const save = (rows, mode) =>
      notebook.python(`spark.range(${rows}).write.mode("${mode}").saveAsTable("sales.subscriptions")`);
    expect((await save(2, 'overwrite')).loaded).toMatchObject({ table: 'workspace.sales.subscriptions', rows: 2 });
    expect((await save(1, 'error')).failure.message).toMatch(/TABLE_OR_VIEW_ALREADY_EXISTS/);
    expect((await save(150, 'overwrite')).loaded).toMatchObject({
      rows: 150,
      output: expect.stringMatching(/top 100 rows$/),
    });
    expect((await save(1, 'append')).loaded.rows).toBe(151);
    expect(await notebook.sql('SELECT count(*) AS n FROM sales.subscriptions VERSION AS OF 0')).toEqual({
      output: expect.stringContaining('|  2|'),
    });
    const { output } = await notebook.sql('CREATE TABLE sales.empty (n INT); SHOW TABLES IN sales');
    expect(output.match(/empty|subscriptions/g)).toEqual(['empty', 'subscriptions']);
    expect((await notebook.sql('DROP TABLE sales.subscriptions; TABLE sales.subscriptions')).failure.message).toMatch(
      /NOT_FOUND/,
    );
  });
}
