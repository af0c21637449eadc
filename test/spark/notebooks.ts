import { afterAll, beforeAll, expect, it } from 'vitest';
import { openNotebook } from './open-notebook.ts';

export function notebooks(shared) {
  let first, second;
  beforeAll(async () => {
    first = await openNotebook(shared);
    second = await openNotebook(shared);
  });
  afterAll(() => Promise.all([first.close(), second.close()]));

  it('share no variable, setting or view', async () => {
    const settings =
      'println((spark.conf.getOption("a"), sc.hadoopConfiguration.get("b"), spark.catalog.tableExists("v")))';
    await first.scala('val mine = 1; spark.conf.set("a", "1"); sc.hadoopConfiguration.set("b", "2")');
    await first.scala('spark.range(1).createTempView("v")');
    expect((await second.scala('mine')).failure.message).toBe('not found: value mine');
    expect(await second.scala(settings)).toEqual({ output: '(None,null,false)' });
    expect(await first.scala(settings)).toEqual({ output: '(Some(1),2,true)' });
  });

  it("run each one's own functions in Spark's tasks", async () => {
    const sum = (factor) => `println(sc.parallelize(1 to 3).map(_ * ${factor}).sum())`;
    expect(await first.scala(sum(2))).toEqual({ output: '12.0' });
    expect(await second.scala(sum(3))).toEqual({ output: '18.0' });
  });

  it('take a cell of nothing but a comment', async () => {
    expect(await first.scala('// nothing')).toEqual({ output: '' });
  });

  it('report an unfinished cell at its last line', async () => {
    expect((await first.scala('if (true) {\n  println(1)')).failure).toMatchObject({ line: 2 });
  });

  it('report an error at the line of this cell that called an earlier one', async () => {
    await first.scala('\n\n\n\ndef fail(): Int = sys.error("no")');
    expect((await first.scala('val a = 1\nfail()\nval b = 2')).failure).toEqual({
      message: 'RuntimeException: no',
      line: 2,
    });
  });

  it('tell code apart by what the compiler parses', async () => {
    const codes = [
      'f("a") // one',
      '/* eins */ f( "a" )',
      'f("a // one")',
      'f(1)',
      'f(1L)',
      'f("a) // x',
      'f("a) // y',
    ];
    const [plain, commented, ...others] = await shared.spark.fingerprints('scala', codes);
    expect(commented).toBe(plain);
    expect(new Set([plain, ...others]).size).toBe(codes.length - 1);
  });

  // This asks the guards, and opens no connection.
  it('know no host name but this machine, and may open no socket elsewhere', async () => {
    const hosts = await first.scala('print(scala.io.Source.fromFile(sys.props("jdk.net.hosts.file")).mkString)');
    expect(hosts.output).toMatch(/^127\.0\.0\.1 localhost \S+$/);
    const asked = await first.scala(
      'java.net.ProxySelector.getDefault.select(new java.net.URI("socket://a.invalid:1"))',
    );
    expect(asked.failure.message).toMatch(/stays on this machine/);
    const drivers = await first.scala(
      'java.sql.DriverManager.drivers().forEach(each => println(each.getClass.getName))',
    );
    expect(drivers.output).toContain('lockstep.azure.SqlServerDriver');
    expect(drivers.output).not.toContain('com.microsoft');
  });
}
