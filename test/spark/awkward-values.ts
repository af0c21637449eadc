import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { problemsOf } from '../../src/runner/problems.ts';
import { runVariants } from '../../src/runner/run-variants.ts';
import { ROOT, SAMPLE, testFolder, variant } from '../runner/tutorial-copy.ts';
import { openNotebook } from './open-notebook.ts';

const AWKWARD = {
  'client-secret': String.raw`a"b\c$d${'${e}'};{f}\u0022Жук'"""\\`,
  password: String.raw` p";}{=\u0022 \n пароль $$ "+sys.exit(3)+" `,
  'user-name': String.raw`Иван";sys.exit(4);"\u0022$x{}`,
  'database-name': 'пул;password=x}}{ "$y" ${sys.exit(5)}',
  'table-name': 'dbo.слушатели$#@1',
};

const AWKWARD_NAMES = {
  'catalog-name': `my-каталог'";--#%41`,
  'schema-name': `select"+exit(3)+"(é)😀`,
  'volume-name': `том'%20#;=&"`,
  'delta-table-name': `2026-слушатели,"';`,
  'credential-name': `cred-'";)--é`,
  'location-name': `url-'";--ж`,
};

// The stand-ins hold the values as given and compare them exactly, so a load succeeds only if they arrive unchanged.
export function awkwardValues(shared) {
  it.each([
    { language: 'scala', secrets: 'inline', access: 'session', load: 'synapse' },
    {
      language: 'scala',
      secrets: 'inline',
      access: 'mount',
      load: 'jdbc',
      'database-server-domain': 'sql.azuresynapse.net',
    },
    { language: 'scala', secrets: 'widgets', access: 'session', load: 'synapse-blob' },
    { language: 'python', secrets: 'inline', access: 'session', load: 'synapse' },
    { language: 'python', secrets: 'scope', access: 'mount', load: 'jdbc' },
    { language: 'python', secrets: 'widgets', access: 'catalog', load: 'jdbc' },
  ])('arrive unchanged in $language with secrets=$secrets access=$access load=$load', async (choices) => {
    const awkward = variant(ROOT, { ...AWKWARD, ...AWKWARD_NAMES, ...choices });
    expect(awkward.values).toMatchObject(AWKWARD);
    const [run] = await runVariants(shared.spark, [awkward], SAMPLE);
    expect(problemsOf(run, true)).toEqual([]);
    expect(run.results.at(-1).loaded).toMatchObject({ table: AWKWARD['table-name'], rows: 25 });
  });

  it.each(['python', 'scala'])(
    'arrive unchanged as names in Unity Catalog, through %s and Spark SQL',
    async (language) => {
      const awkward = variant(ROOT, { preset: 'quick', language, ...AWKWARD_NAMES });
      expect(awkward.values).toMatchObject(AWKWARD_NAMES);
      const [run] = await runVariants(shared.spark, [awkward], SAMPLE);
      expect(problemsOf(run, true)).toEqual([]);
      const table = ['catalog-name', 'schema-name', 'delta-table-name'].map((name) => AWKWARD_NAMES[name]).join('.');
      expect(run.results.at(-2).loaded).toMatchObject({ table, rows: 25, format: 'delta' });
    },
  );

  it.each([
    ['client-secret', { language: 'scala', load: 'jdbc' }, /AADSTS7000215/],
    ['password', { language: 'python', load: 'jdbc' }, /Login failed/],
    ['credential-name', { preset: 'warehouse' }, /storage credential .* does not exist/],
    ['catalog-name', { preset: 'quick' }, /catalog .* was not found/],
  ])('are refused if one character of %s is lost on the way', async (name, route, message) => {
    const reader = variant(ROOT, { ...AWKWARD, ...AWKWARD_NAMES, ...route, secrets: 'inline' });
    const values = { ...reader.values, [name]: reader.values[name].replace('"', '') };
    const [run] = await runVariants(shared.spark, [{ ...reader, values }], SAMPLE);
    expect(run.results.at(-1).failure.message).toMatch(message);
  });

  it.each([
    ['scala', 'new java.io.File("MARKER").createNewFile()'],
    ['python', 'str(open("MARKER", "w"))'],
  ])('run nothing in %s', async (language, code) => {
    const marker = path.join(testFolder(), 'ran');
    const password = `" + ${code.replace('MARKER', marker)} + "`;
    const [run] = await runVariants(shared.spark, [variant(ROOT, { language, secrets: 'inline', password })], SAMPLE);
    expect(run.results.at(-1).loaded.rows).toBe(25);
    expect(existsSync(marker)).toBe(false);
  });

  it('may give every account and every container the same name', async () => {
    const same = { 'storage-account-name': 'one', 'staging-account-name': 'one', 'blob-storage-account-name': 'one' };
    const settings = { ...same, 'file-system-name': 'data', 'staging-container-name': 'data' };
    const [run] = await runVariants(shared.spark, [variant(ROOT, settings)], SAMPLE);
    expect(problemsOf(run, true)).toEqual([]);
  });

  it('stay out of output and errors when they are secret', async () => {
    const notebook = await openNotebook(shared, { ...AWKWARD, 'client-secret': 'Tiger8Q~Walrus.otter' });
    onTestFinished(notebook.close);
    const printed = await notebook.scala(`val secret = dbutils.secrets.get("radio-etl", "password")
      println(secret); println(java.net.URLEncoder.encode(secret, "UTF-8")); sys.error("was " + secret + ".")`);
    expect(printed).toEqual({
      output: '[REDACTED]\n[REDACTED]',
      failure: { message: 'RuntimeException: was [REDACTED].', line: 2 },
    });
    const unquoted = await notebook.scala('val clientSecret = Tiger8Q~Walrus.otter');
    expect(unquoted.failure.message).toBe('not found: value [REDACTED]');
  });

  it("stay out of Python's output, errors and tracebacks when they are secret", async () => {
    const settings = { ...AWKWARD, language: 'python', 'client-secret': 'Tiger8Q-Walrus.otter' };
    const notebook = await openNotebook(shared, settings);
    onTestFinished(notebook.close);
    await notebook.python('import traceback; secret = dbutils.secrets.get("radio-etl", "password")');
    expect(await notebook.python('print(secret, ascii(secret), secret.encode())\n{}[secret]')).toEqual({
      output: "[REDACTED] '[REDACTED]' b'[REDACTED]'",
      failure: { message: "KeyError: '[REDACTED]'", line: 2 },
    });
    const traced = await notebook.python('try: spark.conf.get(secret)\nexcept Exception: traceback.print_exc()');
    expect(traced.output).toMatch(/^Traceback[^]*\[REDACTED\]/);
    expect(traced.output).not.toContain('пароль');
    const unquoted = await notebook.python('client_secret = Tiger8Q-Walrus.otter');
    expect(unquoted.failure.message).toBe("NameError: name '[REDACTED]' is not defined");
    expect((await notebook.python('client_secret = "Tiger8Q-Walrus.otter')).failure.message).not.toContain('Walrus');
  });
}
