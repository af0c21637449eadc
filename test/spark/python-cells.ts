import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { PYSPARK_VERSION } from '../../src/runner/languages/pyspark.ts';
import { ROOT, variant } from '../runner/tutorial-copy.ts';
import { openNotebook } from './open-notebook.ts';
import { PRINT_PIDS, socketAddresses } from './processes.ts';

export function pythonCells(shared) {
  let first, second;
  beforeAll(async () => {
    first = await openNotebook(shared, { preset: 'warehouse' });
    second = await openNotebook(shared, { preset: 'warehouse' });
  });
  afterAll(() => Promise.all([first.close(), second.close()]));

  it('run the PySpark that belongs to the Spark', async () => {
    const { output } = await first.python('import pyspark; print(pyspark.__version__, spark.version)');
    expect(output).toBe(`${PYSPARK_VERSION} ${PYSPARK_VERSION}`);
  });

  it("share a session with their own SQL cells, and nothing with another notebook's", async () => {
    await first.python('mine = 1; spark.conf.set("a", "1"); spark.range(7).createTempView("v")');
    const settings = 'print(spark.conf.get("a", None), spark.catalog.tableExists("v"))';
    expect((await second.python('mine')).failure.message).toBe("NameError: name 'mine' is not defined");
    expect(await second.python(settings)).toEqual({ output: 'None False' });
    expect(await first.python(settings)).toEqual({ output: '1 True' });
    expect((await first.sql('SELECT count(*) AS n FROM v')).output).toContain('|  7|');
  });

  it("run their own functions in Spark's tasks", async () => {
    const code =
      'from pyspark.sql.functions import udf\nprint(spark.range(2, 3, 1, 1).select(udf(lambda n: n * 21)("id")).first()[0])';
    expect(await first.python(code)).toEqual({ output: '42' });
  });

  it.each([
    ['a syntax error', 'a = 1\nb = "open\nc = 3', /^SyntaxError: unterminated string/, 2],
    ['lost indentation', 'if True:\nprint(1)', /^IndentationError/, 2],
    ["an error of Spark's", '\nspark.range(1).select("no")', /^\w*AnalysisException: \[UNRESOLVED_COLUMN[^\n]*$/, 2],
    ["Scala's name for an argument", 'dbutils.fs.mount("a", mountPoint="/mnt/a")', /^TypeError.*mountPoint/, 1],
    ['an exit', 'import sys\nsys.exit(3)', /^SystemExit: 3/, 2],
    ['a question to the terminal', 'input()', /^EOFError/, 1],
  ])('report %s at its line, and go on', async (_, code, message, line) => {
    expect((await first.python(code)).failure).toEqual({ message: expect.stringMatching(message), line });
    expect(await first.python('# nothing')).toEqual({ output: '' });
  });

  it('report an error at the line of this cell that called an earlier one', async () => {
    await first.python('\n\n\n\ndef fail(): raise ValueError("no")');
    expect(await first.python('print("before")\nfail()')).toEqual({
      output: 'before',
      failure: { message: 'ValueError: no', line: 2 },
    });
  });

  it('cut long output at a line end', async () => {
    expect((await first.python('print("word\\n" * 300_000)')).output).toMatch(/\nword\n\[output cut at 1 MB\]$/);
  });

  it('tell code apart by what Python parses', async () => {
    const codes = ['f("a")  # one', "# eins\nf( 'a' )", 'f("a # one")', 'f(1)', 'f(1.0)', 'f("a) # x', 'f("a) # y'];
    const [plain, commented, ...others] = await shared.spark.fingerprints('python', codes);
    expect(commented).toBe(plain);
    expect(new Set([plain, ...others]).size).toBe(codes.length - 1);
  });

  // This asks the guard, and opens no connection.
  it('may open no socket elsewhere', async () => {
    const asked = await first.python('import sys; sys.audit("socket.connect", None, ("a.invalid", 1))');
    expect(asked.failure.message).toMatch(/stays on this machine/);
  });

  it('are refused by their own gateway without its token', async () => {
    const { failure } = await first.python(`from py4j.java_gateway import GatewayParameters, JavaGateway
JavaGateway(gateway_parameters=GatewayParameters(port=sc._gateway.gateway_parameters.port)).entry_point.spark()`);
    expect(failure.message).toMatch(/^Py4J\w*Error[^]*Authentication error/);
  });

  it.runIf(process.platform === 'linux')(
    'hold only loopback sockets, and no secret in argv or the environment',
    async () => {
      await first.cell('scope-password');
      const token = (await first.python('print(sc._gateway.gateway_parameters.auth_token)')).output;
      const [jvm, python, child] = (await first.python(PRINT_PIDS)).output.split(' ').slice(1);
      for (const pid of [jvm, python]) {
        expect(new Set(socketAddresses(pid).map((address) => address.split(':')[0]))).toEqual(new Set(['0100007F']));
      }
      for (const pid of [jvm, python, child]) {
        const visible = readFileSync(`/proc/${pid}/cmdline`, 'utf8') + readFileSync(`/proc/${pid}/environ`, 'utf8');
        expect([token, variant(ROOT).values.password].some((secret) => visible.includes(secret))).toBe(false);
      }
    },
  );

  it('say so when Python dies, and leave the other notebooks running', async () => {
    await expect(second.python('import os; os._exit(3)')).rejects.toThrow('Python ended with code 3.');
    expect(await first.python('print(spark.range(2).count())')).toEqual({ output: '2' });
  });
}
