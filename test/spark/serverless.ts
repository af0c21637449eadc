import { afterAll, beforeAll, expect, it } from 'vitest';
import { openNotebook } from './open-notebook.ts';

const KEY = 'fs.azure.account.key.radiolake.dfs.core.windows.net';
const JDBC = '.option("url", "jdbc:sqlserver://radio-sql.database.windows.net").option("dbtable", "t").save()';

const REFUSALS = [
  ['a storage key', 'python', `spark.conf.set("${KEY}", "k")`, /CONFIG_NOT_AVAILABLE/],
  ['a storage key in SQL', 'sql', `SET ${KEY} = k`, /CONFIG_NOT_AVAILABLE/],
  [
    'a storage key for the builder',
    'python',
    `spark.builder.config("${KEY}", "k").getOrCreate()`,
    /CONFIG_NOT_AVAILABLE/,
  ],
  [
    "a storage key in Hadoop's settings",
    'python',
    `spark._jsc.hadoopConfiguration().set("${KEY}", "k")`,
    /SparkSession\._jsc/,
  ],
  ['a seventh setting', 'python', 'spark.conf.set("spark.sql.caseSensitive", "true")', /CONFIG_NOT_AVAILABLE/],
  ['a jdbc write', 'python', `spark.range(1).write.format("jdbc")${JDBC}`, /UNSUPPORTED_DATA_SOURCE_WRITE.*jdbc/],
  ['a sqldw write', 'python', `spark.range(1).write.format("sqldw")${JDBC}`, /UNSUPPORTED_DATA_SOURCE_WRITE.*sqldw/],
  ['a mount', 'python', 'dbutils.fs.mount("abfss://a@b.dfs.core.windows.net/", "/mnt/a")', /dbutils\.fs\.mount/],
  ['sparkContext', 'python', 'spark.sparkContext', /SparkSession\.sparkContext/],
  ['sc', 'python', 'sc.parallelize([1])', /sc\.parallelize/],
  ['an RDD', 'python', 'spark.range(1).rdd', /DataFrame\.rdd/],
];

export function serverless(shared) {
  let notebook;
  beforeAll(async () => {
    notebook = await openNotebook(shared, { preset: 'quick' });
  });
  afterAll(() => notebook.close());

  it.each(REFUSALS)('refuses %s', async (_, language, code, message) => {
    const { failure } = await notebook[language](code);
    expect(failure?.message).toMatch(message);
    expect(failure.message).toContain('[stand-in]');
  });

  it('allows its own settings, and the DataFrame API', async () => {
    const code = `from pyspark.sql import SparkSession, functions
spark.conf.set("spark.sql.session.timeZone", "Europe/Warsaw")
words = SparkSession.builder.getOrCreate().createDataFrame([("a",)], "word string")
print(words.select(functions.upper("word"), functions.current_timezone()).first()[:])`;
    expect(await notebook.python(code)).toEqual({ output: "('A', 'Europe/Warsaw')" });
  });
}
