import { expect, it } from 'vitest';
import { problemsOf } from '../../src/runner/problems.ts';
import { runVariants } from '../../src/runner/run-variants.ts';
import { edited, editedCell, lineOf, PAGE, SAMPLE, tutorialCopy, variant } from '../runner/tutorial-copy.ts';

const FAULTS = [
  {
    name: 'a missing quote',
    edit: ['scala', 'connect-session', '"org.apache.hadoop.fs.azurebfs', 'org.apache.hadoop.fs.azurebfs'],
    cell: 'connect-session',
    at: '  org.apache.hadoop.fs.azurebfs',
    message: /string literal/,
  },
  {
    name: 'a misspelt OAuth key',
    edit: ['scala', 'connect-session', 'oauth2.client.id.', 'oauth.client.id.'],
    cell: 'read-sample',
    at: 'spark.read.json(',
    message: /fs\.azure\.account\.oauth2\.client\.id/,
  },
  {
    name: 'a misspelt OAuth key of a mount',
    settings: { access: 'mount' },
    edit: [
      'scala',
      'connect-mount',
      '"fs.azure.account.oauth2.client.secret"',
      '"fs.azure.account.oauth2.client.secrets"',
    ],
    cell: 'connect-mount',
    message: /fs\.azure\.account\.oauth2\.client\.secret/,
  },
  {
    name: 'a wrong column',
    edit: ['scala', 'select-columns', 'select("firstname"', 'select("imie"'],
    cell: 'select-columns',
    at: 'select("imie"',
    message: /UNRESOLVED_COLUMN.*`imie`/,
  },
  {
    name: 'abfs:// staging',
    edit: ['scala', 'stage-in-lake', 'abfss://<staging-container-name>', 'abfs://<staging-container-name>'],
    cell: 'load-connector',
    at: 'subscriptions.write',
    message: /tempDir must be an abfss:\/\/ or wasbs:\/\/ address/,
  },
  {
    name: 'an uninterpolated $name in the JDBC URL',
    edit: ['scala', 'pool-address', 'loginTimeout=30"', 'loginTimeout=30;$extraOptions"'],
    cell: 'load-connector',
    message: /SQLServerException: The connection string contains a badly formed name or value/,
  },
  {
    name: 'a doubled server suffix',
    settings: { load: 'jdbc' },
    edit: [
      'scala',
      'pool-address',
      '<database-server-domain>:1433',
      '<database-server-domain>.database.windows.net:1433',
    ],
    cell: 'load-jdbc',
    message: /host radio-sql\.database\.windows\.net\.database\.windows\.net, port 1433 has failed/,
  },
  {
    name: 'a missing staging container',
    settings: { load: 'synapse-blob' },
    edit: ['scala', 'stage-in-blob', 'wasbs://<blob-container-name>', 'wasbs://elsewhere'],
    cell: 'load-connector',
    message: /container elsewhere does not exist/,
  },
  {
    name: 'a wrong catalog for the volume',
    settings: { preset: 'quick' },
    edit: ['sparksql', 'create-volume', '<catalog-name>', 'main'],
    cell: 'create-volume',
    message: /\[stand-in\] The catalog `main` was not found/,
  },
  {
    name: 'a wrong catalog for the table',
    settings: { preset: 'quick' },
    edit: ['python', 'load-delta', '<catalog-name>', 'main'],
    cell: 'load-delta',
    at: 'saveAsTable',
    message: /\[stand-in\] The catalog `main` was not found/,
  },
  {
    name: 'a wrong volume',
    settings: { preset: 'quick' },
    edit: ['python', 'read-sample', '<volume-name>', 'other'],
    cell: 'read-sample',
    message: /The volume `workspace`.`default`.`other` does not exist/,
  },
  {
    name: 'a missing schema in Unity Catalog',
    settings: { preset: 'quick' },
    edit: ['python', 'load-delta', '<schema-name>', 'sales'],
    cell: 'load-delta',
    message: /The schema `workspace`.`sales` was not found/,
  },
  {
    name: 'a missing schema in the pool',
    settings: { preset: 'warehouse', 'table-name': 'sales.Listeners' },
    cell: 'load-jdbc',
    message: /Schema "sales" not found. A new pool has only the schema dbo/,
  },
  {
    name: 'a storage key on serverless compute',
    settings: { preset: 'quick' },
    edit: [
      'python',
      'read-sample',
      'events.show',
      'spark.conf.set("fs.azure.account.key.a.dfs.core.windows.net", "k")\nevents.show',
    ],
    cell: 'read-sample',
    at: 'spark.conf.set',
    message: /CONFIG_NOT_AVAILABLE.*fs\.azure\.account\.key/,
  },
  {
    name: 'the wrong staging account',
    settings: { language: 'python' },
    edit: ['python', 'stage-in-lake', '<staging-account-name>', '<blob-storage-account-name>'],
    cell: 'load-connector',
    message: /no storage account at radioblobs\.dfs/,
  },
  {
    name: 'the lake as the staging account',
    settings: { language: 'python', load: 'synapse-blob' },
    edit: ['python', 'stage-in-blob', '<blob-storage-account-name>', '<storage-account-name>'],
    cell: 'load-connector',
    message: /radiolake has a hierarchical namespace/,
  },
  {
    name: 'an external location for a folder that does not hold the sample',
    settings: { preset: 'warehouse' },
    edit: ['sparksql', 'create-location', "windows.net/'", "windows.net/raw'"],
    cell: 'read-sample',
    message: /fs\.azure\.account\.key/,
  },
];

export function faults(shared) {
  async function problemsIn(page, settings) {
    const [run] = await runVariants(shared.spark, [variant(tutorialCopy({ en: page }), settings)], SAMPLE);
    return { run, problems: problemsOf(run, true) };
  }

  it.each(FAULTS)('fails on $name, at $cell', async ({ edit, settings, cell, at, message }) => {
    const page = edit ? editedCell(...edit) : PAGE;
    const { run, problems } = await problemsIn(page, settings);
    expect(problems).toMatchObject([{ kind: 'cell-failed', file: 'docs/index.mdx', cell }]);
    expect(problems[0].message).toMatch(message);
    const { line, code } = run.variant.cells.find(({ id }) => id === cell);
    expect(problems[0].line).toBeGreaterThanOrEqual(line);
    expect(problems[0].line).toBeLessThan(line + code.split('\n').length);
    if (at) expect(problems[0].line).toBe(line + lineOf(code, at) - 1);
  });

  it('fails on an edited output table, at the edited line', async () => {
    const page = edited('|subscription_type|', '|  typ_subskrypcji|');
    const { problems } = await problemsIn(page);
    expect(problems).toMatchObject([
      { kind: 'output-differs', cell: 'rename-column', line: lineOf(page, 'typ_subskrypcji') },
    ]);
    expect(problems[0].message).toMatch(/page .*typ_subskrypcji\|\nSpark .*subscription_type\|/);
  });

  it("fails when the rows go to another table than the reader's", async () => {
    const { problems } = await problemsIn(editedCell('scala', 'load-connector', '<table-name>', 'Other'));
    expect(problems).toMatchObject([{ kind: 'nothing-loaded', cell: 'load-connector' }]);
  });

  it('runs translated comments as the same code, and a translated string as other code', async () => {
    const en = editedCell('scala', 'select-columns', '"firstname"', '"nothing"');
    const pl = editedCell('scala', 'read-sample', 'events.show(5)', 'events.show(5) /* pięć */ // wierszy', en);
    const de = edited('"nothing"', '"nichts"', en);
    const root = tutorialCopy({ en, pl, de });
    const runs = await runVariants(
      shared.spark,
      ['en', 'pl', 'de'].map((locale) => variant(root, {}, locale)),
      SAMPLE,
    );
    expect(runs.map(({ ranAs }) => ranAs.locale)).toEqual(['en', 'en', 'de']);
    expect(problemsOf(runs[1], true)).toMatchObject([
      { file: expect.stringContaining('i18n/pl/'), line: lineOf(pl, '"nothing"') },
    ]);
    expect(problemsOf(runs[2], true)[0].message).toContain('`nichts`');
  });

  it('runs translated comments in Python and SQL once, and finds the translation that broke a Python cell', async () => {
    const commented = editedCell('sparksql', 'create-location', '  URL', '  -- Adres kontenera;\n  /* główny */ URL');
    const pl = editedCell('python', 'read-sample', 'events.show(5)', '# Pięć\nevents.show(5)  # wierszy', commented);
    const de = editedCell('python', 'select-columns', 'listeners.show()', 'hörer.show()');
    const root = tutorialCopy({ en: PAGE, pl, de });
    const variants = ['en', 'pl', 'de'].map((locale) => variant(root, { preset: 'warehouse' }, locale));
    const runs = await runVariants(shared.spark, variants, SAMPLE);
    expect(runs.map(({ ranAs }) => ranAs.locale)).toEqual(['en', 'en', 'de']);
    expect(runs.flatMap((run) => problemsOf(run, true))).toMatchObject([
      {
        file: expect.stringContaining('i18n/de/'),
        cell: 'select-columns',
        line: lineOf(de, 'hörer'),
        message: "NameError: name 'hörer' is not defined",
      },
    ]);
  });
}
