import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { openNotebook } from './open-notebook.ts';

const SET_UP = `
val host = "radiolake.dfs.core.windows.net"
val file = s"abfss://radio-data@$host/small_radio_json.json"
val oauth = Map(
  "fs.azure.account.auth.type" -> "OAuth",
  "fs.azure.account.oauth.provider.type" -> "org.apache.hadoop.fs.azurebfs.oauth2.ClientCredsTokenProvider",
  "fs.azure.account.oauth2.client.id" -> "aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee",
  "fs.azure.account.oauth2.client.secret" -> dbutils.secrets.get("radio-etl", "client-secret"),
  "fs.azure.account.oauth2.client.endpoint" ->
    "https://login.microsoftonline.com/11111111-2222-4333-8444-555555555555/oauth2/token")
def read(path: String, changes: (String, String)*) = spark.read.options(oauth ++ changes).text(path).count()
val url = "jdbc:sqlserver://radio-sql.database.windows.net:1433;database=radiopool"
val password = dbutils.secrets.get("radio-etl", "password")
val login = Map("url" -> url, "user" -> "radioadmin", "password" -> password, "dbtable" -> "SampleTable")
spark.conf.set("fs.azure.account.key.radiostaging.dfs.core.windows.net", dbutils.secrets.get("radio-etl", "access-key"))
val staging = "abfss://staging@radiostaging.dfs.core.windows.net/tmp"
val rows = Seq("one", "three").toDF("word")
def sqldw(changes: (String, String)*) = rows.write.format("sqldw").mode("overwrite").options(login)
  .option("tempDir", staging).option("forwardSparkAzureStorageCredentials", "true").options(changes.toMap)
def jdbc(changes: (String, String)*) = rows.write.format("jdbc").mode("overwrite").options(login ++ changes)`;

const REFUSALS = [
  ['a read with no credentials', 'spark.read.text(file)', /fs\.azure\.account\.key/],
  ['another account', 'read(file.replace("radiolake", "other"))', /no storage account at other\./],
  ['another container', 'read(file.replace("radio-data", "other"))', /container other does not exist/],
  ['another file', 'read(file + "l")', /PATH_NOT_FOUND/],
  ['an address with no container', 'read(s"abfss://$host/x")', /does not have the form/],
  ['OAuth on the staging account', 'read(staging)', /AuthorizationPermissionMismatch/],
  ['another application', 'read(file, "fs.azure.account.oauth2.client.id" -> "x")', /no application x/],
  ['another tenant', 'read(file, "fs.azure.account.oauth2.client.endpoint" -> "x")', /token endpoint is/],
  ['a misspelt provider', 'read(file, "fs.azure.account.oauth.provider.type" -> "Creds")', /Class Creds not found/],
  [
    "the other route's staging account",
    'read("wasbs://staging@radioblobs.blob.core.windows.net/x")',
    /no storage account/,
  ],
  [
    'WASB with a hierarchical namespace',
    'read("wasbs://staging@radiostaging.blob.core.windows.net/x")',
    /has a hierarchical/,
  ],
  ['another secret scope', 'dbutils.secrets.get("other", "password")', /No secret has the scope other/],
  ['a widget that was never made', 'dbutils.widgets.get("password")', /No input widget named password/],
  ['mount settings in third place', 'dbutils.fs.mount(file, "/mnt/a", oauth)', /type mismatch/],
  ['a mount outside /mnt', 'dbutils.fs.mount(file, "/a", extraConfigs = oauth)', /within \/mnt/],
  ['a path that is not mounted', 'read("/mnt/none/small_radio_json.json")', /PATH_NOT_FOUND/],
  ['no authentication flag', 'sqldw("forwardSparkAzureStorageCredentials" -> "false").save()', /Exactly one/],
  ['two authentication flags', 'sqldw("useAzureMSI" -> "true").save()', /Exactly one/],
  ['staging with no key to forward', 'sqldw("tempDir" -> file).save()', /no account key to forward/],
  ['a login given twice', 'sqldw("url" -> s"$url;user=radioadmin").save()', /not both/],
  ['a string longer than maxStrLength', 'sqldw("maxStrLength" -> "4").save()', /Value too long/],
  ['an unknown table option', 'sqldw("tableOptions" -> "HEEP").save()', /Incorrect syntax near 'HEEP'/],
  ['another password', 'jdbc("password" -> "x").save()', /Login failed for user 'radioadmin'/],
  ['another login', 'jdbc("user" -> "x").save()', /Login failed for user 'x'/],
  ['another database', 'jdbc("url" -> (url + "2")).save()', /Cannot open database "radiopool2"/],
  ['an unencrypted connection', 'jdbc("url" -> s"$url;encrypt=false").save()', /must be encrypted/],
  ['a schema that is not dbo', 'sqldw("dbtable" -> "radio.Words").save()', /only the schema dbo/],
  ['an uninterpolated host', 'jdbc("url" -> "jdbc:sqlserver://$server:1433").save()', /host \$server, port 1433/],
  ['NVARCHAR(MAX) in a columnstore table', 'jdbc().save()', /cannot participate in a columnstore index/],
];

export function standIns(shared) {
  let notebook;
  beforeAll(async () => {
    notebook = await openNotebook(shared);
    expect(await notebook.scala(SET_UP)).toEqual({ output: '' });
  });
  afterAll(() => notebook.close());

  it('let the right credentials read the file', async () => {
    expect(await notebook.scala('println(read(file))')).toEqual({ output: '25' });
  });

  it.each(REFUSALS)('refuse %s', async (_, code, message) => {
    expect((await notebook.scala(code)).failure?.message).toMatch(message);
  });

  it('mount a container once, until it is unmounted', async () => {
    const mount =
      'dbutils.fs.mount(source = s"abfss://radio-data@$host/", mountPoint = "/mnt/a", extraConfigs = oauth)';
    const listed = await notebook.scala(`${mount}; dbutils.fs.ls("/mnt/a").foreach(file => println(file.path))`);
    expect(listed).toEqual({ output: 'dbfs:/mnt/a/small_radio_json.json' });
    expect((await notebook.scala(mount)).failure.message).toMatch(/already mounted/);
    expect(await notebook.scala(`dbutils.fs.unmount("/mnt/a"); ${mount}`)).toEqual({ output: '' });
  });

  it('give Blob storage a key and no hierarchical namespace', async () => {
    const blobs = await openNotebook(shared, { language: 'python', load: 'synapse-blob' });
    onTestFinished(blobs.close);
    const list = async (address) => (await blobs.python(`dbutils.fs.ls("${address}")`)).failure.message;
    expect(await list('wasbs://staging@radioblobs.blob.core.windows.net/')).toMatch(/No credentials/);
    expect(await list('abfss://staging@radioblobs.dfs.core.windows.net/')).toMatch(/has no hierarchical namespace/);
  });

  it('let a mount keep its old secret until it is unmounted, as the page says', async () => {
    const reader = await openNotebook(shared, { language: 'python', access: 'mount' });
    onTestFinished(reader.close);
    const connectAndRead = async () => {
      for (const id of ['scope-secrets', 'connect-mount']) expect(await reader.cell(id)).toEqual({ output: '' });
      return (await reader.cell('read-sample')).failure?.message;
    };
    expect(await connectAndRead()).toBeUndefined();
    await reader.python('spark._jvm.lockstep.azure.Azure.current().renewClientSecret("a new client secret")');
    expect(await connectAndRead()).toMatch(/AADSTS7000222/);
    await reader.python('dbutils.fs.unmount("/mnt/radio")');
    expect(await connectAndRead()).toBeUndefined();
  });

  it('leave the staged Parquet files behind, and honour the save modes', async () => {
    expect((await notebook.scala('dbutils.fs.rm(staging, true); sqldw().save()')).loaded.rows).toBe(2);
    const staged = 'println(spark.read.option("recursiveFileLookup", true).parquet(staging).count())';
    expect(await notebook.scala(staged)).toEqual({ output: '2' });
    expect((await notebook.scala('sqldw().mode("append").save()')).loaded.rows).toBe(4);
    expect(await notebook.scala('sqldw().mode("ignore").save()')).toEqual({ output: '' });
    expect((await notebook.scala('sqldw().mode("error").save()')).failure.message).toMatch(/already exists/);
    expect((await notebook.scala('jdbc("createTableOptions" -> "WITH (HEAP)").save()')).loaded.rows).toBe(2);
  });
}
